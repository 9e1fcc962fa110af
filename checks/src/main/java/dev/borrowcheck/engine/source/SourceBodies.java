package dev.borrowcheck.engine.source;

import com.sun.source.tree.CompilationUnitTree;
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
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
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

  private static final int MAX_COMMENT = 20_000;

  private static final Pattern MARKUP = Pattern.compile("(?:<[^>]*>|[\\s*/]++)++");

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
    ClassSymbol outermost = member.outermostClass();
    if (outermost == null || (outermost.flags_field & Flags.TYPE_TRANSLATED) != 0) {
      return null;
    }
    Optional<Nest> nest = nests.get(outermost);
    if (nest == null) {
      nest = scan(outermost);
      nests.put(outermost, nest);
    }
    return nest.orElse(null);
  }

  private Optional<Nest> scan(ClassSymbol outermost) {
    Env<AttrContext> env = Enter.instance(javac).getEnv(outermost);
    if (env == null || !readable.test(env.toplevel)) {
      return Optional.empty();
    }
    if ((outermost.flags_field & Flags.UNATTRIBUTED) != 0) {
      attribute(env);
    }
    return Optional.of(NestScanner.of(env.toplevel, env.tree, types));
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

  /** The classes of all files of the compilation that javac has attributed. */
  public List<ClassSymbol> compiledClasses() {
    List<ClassSymbol> classes = new ArrayList<>();
    for (Env<AttrContext> scope : Enter.instance(javac).getEnvs()) {
      if (scope.tree instanceof JCTree.JCClassDecl type
          && type.sym != null
          && (type.sym.flags_field & Flags.UNATTRIBUTED) == 0) {
        classes.add(type.sym);
      }
    }
    return classes;
  }

  public @Nullable Routine routine(MethodSymbol symbol) {
    Nest nest = nest(symbol);
    return nest == null ? null : nest.routine(symbol);
  }

  public @Nullable TreePath declaration(Symbol symbol) {
    Nest nest = nest(symbol);
    return nest == null ? null : nest.declaration(symbol);
  }

  /**
   * The words of the doc comment or comment line before a declaration; empty if it has none. Read
   * from the text, since javac keeps comments only for some of its callers.
   */
  public String documentation(Symbol symbol) {
    TreePath declaration = declaration(symbol);
    int end = declaration == null ? -1 : TreeInfo.getStartPos((JCTree) declaration.getLeaf());
    if (declaration == null || end <= 0) {
      return "";
    }
    String text = text(declaration.getCompilationUnit());
    int limit = Math.min(end, text.length());
    while (limit > 0 && Character.isWhitespace(text.charAt(limit - 1))) {
      limit--;
    }
    String lastLine = text.substring(text.lastIndexOf('\n', limit - 1) + 1, limit).strip();
    if (lastLine.startsWith("//")) {
      return lastLine.substring(2).strip();
    }
    int start = text.startsWith("*/", limit - 2) ? text.lastIndexOf("/*", limit - 2) : -1;
    boolean isDocComment = text.startsWith("/**", start) && limit - start <= MAX_COMMENT;
    return isDocComment ? MARKUP.matcher(text.substring(start, limit)).replaceAll(" ").strip() : "";
  }

  /** The comments before the first word of code in a file. */
  public String header(CompilationUnitTree file) {
    List<JCTree> code = ((JCTree.JCCompilationUnit) file).defs;
    int end = code.isEmpty() ? 0 : TreeInfo.getStartPos(code.get(0));
    String text = text(file);
    return text.substring(0, Math.max(0, Math.min(end, text.length())));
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
    Nest nest = nest(outermost);
    return nest == null ? List.of() : nest.routines().stream().map(Routine::outline).toList();
  }

  @Override
  public @Nullable Outline outline(MethodSymbol symbol) {
    Routine routine = routine(symbol);
    return routine == null ? null : routine.outline();
  }

  @Override
  public @Nullable Body body(MethodSymbol symbol) {
    Nest nest = nest(symbol);
    Routine routine = nest == null ? null : nest.routine(symbol);
    if (nest == null || routine == null || routine.erroneous) {
      return null;
    }
    if (routine.size > MAX_TREES) {
      throw new OverBudgetException(
          "it has more than " + MAX_TREES + " syntax nodes or nests too deeply");
    }
    return new RoutineLowering(routine, nest, types).lower(graphs);
  }
}
