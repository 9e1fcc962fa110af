package dev.borrowcheck.checks;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.borrowcheck.engine.bytecode.ClassFileBodies;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.library.Library;
import dev.borrowcheck.engine.source.Nest;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.source.SourceBodies;
import dev.borrowcheck.engine.summaries.Summaries;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.index.Abilities;
import dev.borrowcheck.module.index.ModuleIndex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs the checks over the files of one compilation. */
public final class Engine {
  /** Run between steps if the context has it; it may throw {@link CancellationException}. */
  public static final Context.Key<Runnable> CHECKPOINT = new Context.Key<>();

  /** As a javac flag after {@code -XD}, or a system property, has every routine analysed. */
  public static final String UNFILTERED = "borrowcheck.unfiltered";

  private final Context javac;
  private final Settings settings;
  private final Library library;
  private final boolean filters;
  private final Map<Symbol, Throwable> failures = new LinkedHashMap<>();
  private final @Nullable Program wholeProgram;

  /** Throws {@code BadInputException} if a model file is missing or malformed. */
  public Engine(Context javac, Settings settings) {
    this.javac = javac;
    this.settings = settings;
    this.library = new Library(javac, settings.models());
    this.filters = !Options.instance(javac).isSet(UNFILTERED) && !Boolean.getBoolean(UNFILTERED);
    // Under other policies javac has already lowered some files, and which depends on their order.
    String policy = Options.instance(javac).get("compilePolicy");
    this.wholeProgram = policy == null || policy.equals("simple") ? program(file -> true) : null;
  }

  private Program program(Predicate<CompilationUnitTree> readable) {
    SourceBodies source = new SourceBodies(javac, library.types(), readable);
    List<ClassSymbol> compiled = source.compiledClasses();
    ClassFileBodies classFiles = new ClassFileBodies(javac, library.types(), compiled);
    Summaries summaries = new Summaries(library, List.of(source, classFiles), this::fail);
    ModuleIndex index = new ModuleIndex(library, source, classFiles, summaries, compiled);
    return new Program(
        library,
        source,
        summaries,
        index,
        new Abilities(library, source, summaries, index, filters));
  }

  /** Null under a compile policy that shows one file at a time. */
  public @Nullable Program wholeProgram() {
    return wholeProgram;
  }

  private void fail(Symbol declaration, Throwable failure) {
    if (failure instanceof CancellationException cancelled) {
      throw cancelled;
    }
    library.types().dependencies().ask(Question.FAILURE, null);
    failures.putIfAbsent(declaration, failure);
  }

  /**
   * Checks one attributed file that is not lowered yet. Suppressed findings are left out, and so
   * are bodies with compile errors. The gaps may lie in other files, whose methods this one calls.
   */
  public Report check(CompilationUnitTree file) {
    return check(file, UnaryOperator.identity());
  }

  /** The same, but only the findings that {@code shown} keeps get their fixes. */
  public Report check(CompilationUnitTree file, UnaryOperator<List<Finding>> shown) {

    Program program = wholeProgram != null ? wholeProgram : program(file::equals);
    if (library.types().dependencies().areRecorded()) {
      program = program.afresh();
    }
    List<Hazard> hazards = new ArrayList<>();
    List<Check> checks = new ArrayList<>();

    for (Rule rule : Rule.values()) {
      if (settings.severity(rule) != Severity.OFF) {
        checks.addAll(Checks.of(new Check.Setup(rule, program, settings, hazards::add)));
      }
    }
    List<Nest> nests = new ArrayList<>();
    for (Tree declaration : file.getTypeDecls()) {
      Nest nest =
          declaration instanceof JCTree.JCClassDecl type && type.sym != null
              ? program.source().nest(type.sym)
              : null;
      if (nest != null) {
        nests.add(nest);
        check(nest, checks, program);
      }
    }
    Reporter reporter = new Reporter(javac, program, settings, file);
    List<Finding> findings = reporter.findings(hazards, shown, this::fail);
    nests.forEach(program::forget);
    return new Report(findings, reporter.gaps(failures));
  }

  private void check(Nest nest, List<Check> checks, Program program) {
    for (Routine routine : nest.routines()) {
      if (!routine.isErroneous()) {
        contain(routine.symbol(), checks, check -> check(routine, check, program));
      }
    }
    for (ClassSymbol type : nest.classes()) {
      contain(type, checks, check -> check.check(type));
    }
  }

  private void check(Routine routine, Check check, Program program) {
    Flow flow = !filters || check.concerns(routine) ? program.flow(routine.symbol()) : null;
    if (flow != null) {
      check.check(flow);
    }
  }

  /** Keeps a failure from spoiling more than one check of one declaration. */
  private void contain(Symbol declaration, List<Check> checks, Consumer<Check> work) {
    Runnable checkpoint = javac.get(CHECKPOINT);
    if (checkpoint != null) {
      checkpoint.run();
    }
    for (Check check : checks) {
      try {
        work.accept(check);
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
        fail(declaration, failure);
      }
    }
  }
}
