package dev.borrowcheck.fixes.editing;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.code.Source;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.module.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The file to be fixed: its text and layout, and the compilation around it. */
public final class SourceFile {
  private static final Pattern REST_OF_LINE = Pattern.compile("[ \\t]*//[^\\r\\n]*");

  public final Context javac;
  public final Program program;
  public final TypeFacts types;
  public final JCTree.JCCompilationUnit unit;
  public final String text;
  private final SourcePositions positions;

  public SourceFile(Context javac, Program program, CompilationUnitTree unit) {
    this.javac = javac;
    this.program = program;
    this.types = program.types();
    this.unit = (JCTree.JCCompilationUnit) unit;
    this.positions = JavacTrees.instance(javac).getSourcePositions();
    try {
      this.text = unit.getSourceFile().getCharContent(true).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether the project's language level is at least that of a Java release. */
  public boolean allows(int release) {
    return Integer.parseInt(Source.instance(javac).name.replaceFirst("^1\\.", "")) >= release;
  }

  /** Where a class, field or routine is declared, which must be in this file. */
  public TreePath declaration(Symbol symbol) {
    TreePath path = NoFix.ifNull(program.source().declaration(symbol));
    NoFix.unless(path.getCompilationUnit().equals(unit));
    return path;
  }

  /** The path to a tree within a routine. */
  public TreePath path(MethodSymbol routine, @Nullable Tree tree) {
    return NoFix.ifNull(TreePath.getPath(declaration(routine), NoFix.ifNull(tree)));
  }

  /** The code that an instruction stands for. */
  public TreePath path(Flow flow, int instruction) {
    return path(flow.routine(), flow.body().node(instruction).origin().tree());
  }

  /** The instructions that stand for the code from one tree to another. */
  public IntPredicate instructions(Flow flow, Tree first, Tree last) {
    int start = start(first);
    int end = end(last);
    return at -> {
      Tree tree = flow.body().node(at).origin().tree();
      return tree != null
          && positions.getStartPosition(unit, tree) >= start
          && positions.getStartPosition(unit, tree) < end;
    };
  }

  /** Whether someone typed a tree; javac and Lombok add others. */
  public boolean isWritten(Tree tree) {
    long start = positions.getStartPosition(unit, tree);
    if (start < 0 || positions.getEndPosition(unit, tree) <= start) {
      return false;
    }
    if (tree instanceof JCTree.JCMethodDecl method) {
      Symbol named = method.sym.isConstructor() ? method.sym.owner : method.sym;
      return text.startsWith(named.name.toString(), method.pos);
    }
    return !(tree instanceof ClassTree type)
        || Pattern.compile(
                "(class|interface|enum|record)\\s+"
                    + Pattern.quote(type.getSimpleName().toString()))
            .matcher(text)
            .region((int) start, text.length())
            .find();
  }

  public int start(Tree tree) {
    NoFix.unless(isWritten(tree));
    return (int) positions.getStartPosition(unit, tree);
  }

  public int end(Tree tree) {
    NoFix.unless(isWritten(tree));
    return (int) positions.getEndPosition(unit, tree);
  }

  /** The end of a statement or member, past a comment on the rest of its line. */
  public int endWithComment(Tree tree) {
    Matcher comment = REST_OF_LINE.matcher(text).region(end(tree), text.length());
    return comment.lookingAt() ? comment.end() : end(tree);
  }

  public String textOf(Tree tree) {
    return text.substring(start(tree), end(tree));
  }

  public boolean startsLine(Tree tree) {
    return text.substring(lineStart(start(tree)), start(tree)).isBlank();
  }

  /** The indentation of the line on which a tree starts. */
  public String indentOf(Tree tree) {
    String line = text.substring(lineStart(start(tree)), start(tree));
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  private int lineStart(int offset) {
    int start = offset;
    while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
      start--;
    }
    return start;
  }

  /** One level of indentation, as the classes around a place indent their members. */
  String indentStep(TreePath place) {
    for (Tree tree : place) {
      if (tree instanceof ClassTree type && !type.getSimpleName().isEmpty() && isWritten(type)) {
        String outer = indentOf(type);
        for (Tree member : type.getMembers()) {
          String inner =
              isWritten(member) && !Syntax.isComponent(member) ? indentOf(member) : outer;
          if (inner.length() > outer.length() && inner.startsWith(outer)) {
            return inner.substring(outer.length());
          }
        }
      }
    }
    return text.contains("\n\t") ? "\t" : "    ";
  }
}
