package dev.borrowcheck.checks;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.borrowcheck.engine.bytecode.ClassFileBodies;
import dev.borrowcheck.engine.domain.Dependencies;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.library.Library;
import dev.borrowcheck.engine.source.Nest;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.source.SourceBodies;
import dev.borrowcheck.engine.summaries.Summaries;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.index.Abilities;
import dev.borrowcheck.module.index.ModuleIndex;
import dev.borrowcheck.module.index.StraySources;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs the checks over the files of one compilation. */
public final class Engine {
  /** Run between steps if the context has it; it may throw {@link CancellationException}. */
  public static final Context.Key<Runnable> CHECKPOINT = new Context.Key<>();

  /** As a javac flag after {@code -XD}, or a system property, has every routine analysed. */
  public static final String UNFILTERED = "borrowcheck.unfiltered";

  private record Pass(Program program, List<Check> checks, List<Hazard> hazards) {}

  private final Context javac;
  private final Dependencies dependencies;
  private final Settings settings;
  private final Library library;
  private final boolean filters;
  private final Map<Symbol, Throwable> failures = new LinkedHashMap<>();
  private @Nullable Program wholeProgram;

  /** Throws {@code BadInputException} if a model file is missing or malformed. */
  public Engine(Context javac, Settings settings) {
    this.javac = javac;
    this.dependencies = Dependencies.of(javac);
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
        new Abilities(library, source, summaries, index, filters),
        new StraySources(javac, source, classFiles, compiled));
  }

  /** Null under a compile policy that shows one file at a time. */
  public @Nullable Program wholeProgram() {
    return wholeProgram;
  }

  /**
   * Reads some top-level classes anew, after javac has been given other trees for them. Summaries
   * are kept, and the caller must discard those that rest on the old trees.
   */
  public void forget(List<ClassSymbol> edited) {
    Program before = Objects.requireNonNull(wholeProgram);
    SourceBodies source = before.source();
    Summaries summaries = before.summaries();
    edited.forEach(source::forget);
    library.types().forgetMembers();
    summaries.forgetDeclarations();
    ModuleIndex index = before.index().afresh();
    wholeProgram =
        new Program(
            library,
            source,
            summaries,
            index,
            new Abilities(library, source, summaries, index, filters),
            before.strays());
  }

  private void fail(Symbol declaration, Throwable failure) {
    if (failure instanceof CancellationException cancelled) {
      throw cancelled;
    }
    dependencies.ask(Question.FAILURE, null);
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
    Pass pass = pass(dependencies.areRecorded() ? program.afresh() : program, new ArrayList<>());
    List<Nest> nests = new ArrayList<>();
    for (Tree declaration : file.getTypeDecls()) {
      Nest nest =
          declaration instanceof JCTree.JCClassDecl type && type.sym != null
              ? program.source().nest(type.sym)
              : null;
      if (nest != null) {
        nests.add(nest);
        check(nest, pass);
      }
    }
    Reporter reporter = new Reporter(javac, pass.program, settings, file);
    List<Finding> findings = reporter.findings(pass.hazards, shown, this::fail);
    nests.forEach(program::forget);
    return new Report(findings, reporter.gaps(failures));
  }

  private Pass pass(Program program, List<Hazard> hazards) {
    List<Check> checks = new ArrayList<>();
    for (Rule rule : Rule.values()) {
      if (settings.severity(rule) != Severity.OFF) {
        checks.addAll(rule.checks(program, settings, hazards::add));
      }
    }
    return new Pass(program, checks, hazards);
  }

  private void check(Nest nest, Pass pass) {
    for (Routine routine : nest.routines()) {
      if (!routine.isErroneous()) {
        check(routine.symbol(), pass, (check, program) -> check(routine, check, program));
      }
    }
    for (ClassSymbol type : nest.classes()) {
      check(type, pass, (check, program) -> check.check(type));
    }
  }

  /** For a cache, a declaration shares no facts with others, so that it can be skipped alone. */
  private void check(Symbol declaration, Pass shared, BiConsumer<Check, Program> work) {
    if (dependencies.recall(Question.HAZARDS, declaration) == 0) {
      dependencies.ask(Question.HAZARDS, declaration);
    } else if (!dependencies.recordsEachDeclaration()) {
      contain(declaration, shared, work);
    } else {
      int before = shared.hazards.size();
      dependencies.ask(Question.HAZARDS, declaration);
      dependencies.begin(Question.HAZARDS, declaration);
      try {
        contain(declaration, pass(shared.program.afresh(), shared.hazards), work);
      } finally {
        dependencies.end();
      }
      int shown = 0;
      for (Hazard hazard : shared.hazards.subList(before, shared.hazards.size())) {
        shown += settings.hints() || hazard.proof.earned() != Severity.HINT ? 1 : 0;
      }
      dependencies.answer(Question.HAZARDS, declaration, shown);
    }
  }

  private void check(Routine routine, Check check, Program program) {
    Flow flow = !filters || check.concerns(routine) ? program.flow(routine.symbol()) : null;
    if (flow != null) {
      check.check(flow);
    }
  }

  /** Keeps a failure from spoiling more than one check of one declaration. */
  private void contain(Symbol declaration, Pass pass, BiConsumer<Check, Program> work) {
    Runnable checkpoint = javac.get(CHECKPOINT);
    if (checkpoint != null) {
      checkpoint.run();
    }
    for (Check check : pass.checks) {
      try {
        work.accept(check, pass.program);
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
        fail(declaration, failure);
      }
    }
  }
}
