package dev.borrowcheck.engine.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Bodies;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.OverBudgetException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** The code of the classes being compiled. */
public final class SourceBodies implements Bodies {
  /** The most tree nodes that one routine may have; about 15,000 lines. */
  private static final int MAX_TREES = 150_000;

  private final Context javac;
  private final TypeFacts types;
  private final Predicate<CompilationUnitTree> readable;
  private final Graphs graphs;
  private @Nullable CompilationUnitTree lastFile;
  private String lastText = "";
  private final Map<ClassSymbol, Optional<Nest>> nests = new HashMap<>();

  /** Reads only the files that pass {@code readable}; the classes of others are unknown. */
  public SourceBodies(Context javac, TypeFacts types, Predicate<CompilationUnitTree> readable) {
    this.javac = javac;
    this.types = types;
    this.readable = readable;
    this.graphs = new Graphs(javac);
  }

  /** The top-level class around a symbol, if its source is at hand. */
  public @Nullable Nest nest(Symbol member) {
    types.dependencies().ask(Question.TEXT, member);
    return nestOf(member);
  }

  /** Whether it has a {@link #nest}. No edit of its file changes that, so the file is not read. */
  public boolean covers(Symbol member) {
    ClassSymbol outermost = member.outermostClass();
    return outermost != null && !isLowered(outermost) && scopeOf(outermost) != null;
  }

  private static boolean isLowered(ClassSymbol outermost) {
    return (outermost.flags_field & Flags.TYPE_TRANSLATED) != 0;
  }

  private @Nullable Env<AttrContext> scopeOf(ClassSymbol outermost) {
    Env<AttrContext> scope = Enter.instance(javac).getEnv(outermost);
    return scope != null && readable.test(scope.toplevel) ? scope : null;
  }

  private @Nullable Nest nestOf(Symbol member) {
    ClassSymbol outermost = member.outermostClass();
    if (outermost == null || isLowered(outermost)) {
      return null;
    }
    Optional<Nest> nest = nests.get(outermost);
    if (nest == null) {
      nest = scan(outermost);
      nests.put(outermost, nest);
    }
    return nest.orElse(null);
  }

  public void forget(ClassSymbol outermost) {
    nests.remove(outermost);
  }

  private Optional<Nest> scan(ClassSymbol outermost) {
    Env<AttrContext> env = scopeOf(outermost);
    if (env == null) {
      return Optional.empty();
    }
    types.dependencies().attribute(outermost);
    if ((outermost.flags_field & Flags.UNATTRIBUTED) != 0) {
      attribute(env);
    }
    types.dependencies().begin(Question.ASIDE, null);
    try {
      Nest nest = NestScanner.of(env.toplevel, env.tree, types);
      types.dependencies().scanned(nest.classes());
      return Optional.of(nest);
    } finally {
      types.dependencies().end();
    }
  }

  /** A class on the source path is attributed only if someone asks. */
  private void attribute(Env<AttrContext> env) {
    Log log = Log.instance(javac);
    JavaFileObject previous = log.useSource(env.toplevel.getSourceFile());
    try {
      Attr.instance(javac).attrib(env);
    } finally {
      log.useSource(previous);
    }
  }

  /** The top-level classes that javac has attributed, and whose source may be read. */
  public List<ClassSymbol> compiledClasses() {
    types.dependencies().ask(Question.CLASSES, null);
    List<ClassSymbol> classes = new ArrayList<>();
    for (Env<AttrContext> scope : Enter.instance(javac).getEnvs()) {
      if (scope.tree instanceof JCTree.JCClassDecl type
          && type.sym != null
          && type.sym.owner instanceof Symbol.PackageSymbol
          && ((type.sym.flags_field & Flags.UNATTRIBUTED) == 0
              || types.dependencies().isCompiled(type.sym))
          && readable.test(scope.toplevel)) {
        classes.add(type.sym);
      }
    }
    return classes;
  }

  public @Nullable Routine routine(MethodSymbol symbol) {
    types.dependencies().ask(Question.BODY, symbol);
    return routineOf(symbol);
  }

  private @Nullable Routine routineOf(MethodSymbol symbol) {
    Nest nest = nestOf(symbol);
    return nest == null ? null : nest.routine(symbol);
  }

  public @Nullable TreePath declaration(Symbol symbol) {
    Nest nest = nest(symbol);
    return nest == null ? null : nest.declaration(symbol);
  }

  /**
   * The last step of a trace that is written inside a routine, which may be in one of its lambdas.
   */
  public Origin within(MethodSymbol routine, Trace trace) {
    Origin deepest = trace.origin();
    for (Trace at = trace.callee(); at != null; at = at.callee()) {
      if (at.origin().tree() != null && isInside(at.origin().routine(), routine)) {
        deepest = at.origin();
      }
    }
    return deepest;
  }

  /** Whether a routine is a lambda, or a method of a local class, written in another. */
  private boolean isInside(MethodSymbol inner, MethodSymbol outer) {
    Routine nested = inner.outermostClass().equals(outer.outermostClass()) ? routine(inner) : null;
    Routine around = routine(outer);
    if (nested != null && around != null) {
      for (Tree tree : nested.path().getParentPath()) {
        if (tree.equals(around.tree())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Where the name of a declaration starts. That of a class is the first after its modifiers. */
  public int nameOffset(CompilationUnitTree file, JCTree declaration, String name) {
    if (!(declaration instanceof JCTree.JCClassDecl) || name.isEmpty()) {
      return declaration.pos;
    }
    Matcher header =
        Pattern.compile("\\b(?:class|interface|enum|record)\\s+(" + Pattern.quote(name) + ")")
            .matcher(text(file));
    return header.find(Math.max(0, declaration.pos)) ? header.start(1) : declaration.pos;
  }

  private String text(CompilationUnitTree file) {
    try {
      if (!file.equals(lastFile)) {
        lastText = file.getSourceFile().getCharContent(true).toString();
        lastFile = file;
      }
      return lastText;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<Outline> outlines(ClassSymbol outermost) {
    types.dependencies().ask(Question.OUTLINES, outermost);
    Nest nest = nestOf(outermost);
    return nest == null ? List.of() : nest.routines().stream().map(Routine::outline).toList();
  }

  @Override
  public @Nullable Outline outline(MethodSymbol symbol) {
    types.dependencies().ask(Question.OUTLINE, symbol);
    Routine routine = routineOf(symbol);
    return routine == null ? null : routine.outline();
  }

  @Override
  public @Nullable Body body(MethodSymbol symbol, boolean withAssertions) {
    types.dependencies().ask(Question.BODY, symbol);
    Nest nest = nestOf(symbol);
    Routine routine = nest == null ? null : nest.routine(symbol);
    if (nest == null || routine == null || routine.erroneous) {
      return null;
    }
    if (routine.size > MAX_TREES) {
      throw new OverBudgetException(
          "it has more than " + MAX_TREES + " syntax nodes or nests too deeply");
    }
    return new RoutineLowering(routine, nest, types, withAssertions).lower(graphs);
  }
}
