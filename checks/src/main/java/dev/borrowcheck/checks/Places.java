package dev.borrowcheck.checks;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.source.Generated;
import dev.borrowcheck.engine.source.SourceBodies;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.module.Evidence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where trees and declarations are in their files. */
final class Places {
  private final SourcePositions positions;
  private final SourceBodies source;

  Places(Context javac, SourceBodies source) {
    this.positions = JavacTrees.instance(javac).getSourcePositions();
    this.source = source;
  }

  /**
   * The path to a tree within a declaration, or to the declaration; null if it is not in the
   * source.
   */
  @Nullable TreePath path(Symbol declaration, @Nullable Tree tree) {
    TreePath around = source.declaration(declaration);
    TreePath path = around == null || tree == null ? null : TreePath.getPath(around, tree);
    return path != null ? path : around;
  }

  /** A declaration is marked by its name, anything else in full. */
  Place of(TreePath path) {
    CompilationUnitTree file = path.getCompilationUnit();
    JCTree tree = (JCTree) path.getLeaf();
    Symbol declared = declaredBy(tree);
    int start = (int) positions.getStartPosition(file, tree);
    int end = (int) positions.getEndPosition(file, tree);
    if (declared != null) {
      String name = (declared.isConstructor() ? declared.owner : declared).name.toString();
      start = source.nameOffset(file, tree, name);
      end = start + name.length();
    }
    if (start < 0 && path.getParentPath() != null) {
      return of(path.getParentPath());
    }
    start = Math.max(0, start);
    return new Place(
        file.getSourceFile().toUri(),
        start,
        Math.max(start, end),
        (int) file.getLineMap().getLineNumber(start));
  }

  private static @Nullable Symbol declaredBy(Tree tree) {
    boolean declares =
        tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree;
    return declares ? TreeInfo.symbolFor((JCTree) tree) : null;
  }

  /** A note on a finding in a file; a place in another file is given with its class. */
  Note note(Evidence evidence, CompilationUnitTree file) {
    Origin origin = evidence.origin();
    TreePath path = origin == null ? null : path(origin.routine(), origin.tree());
    if (path != null && origin != null) {
      Generated generated = Generated.around(path);
      Place place = of(generated == null ? path : generated.cause());
      String where =
          path.getCompilationUnit().equals(file)
              ? ""
              : " in " + origin.routine().outermostClass().name;
      return new Note(evidence.text() + " at line " + place.line() + where, place);
    } else if (origin == null) {
      return new Note(evidence.text(), null);
    }
    String line = origin.line() > 0 ? " at line " + origin.line() : "";
    return new Note(evidence.text() + line + " in " + origin.routine().outermostClass().name, null);
  }

  /** The named member around a tree, such as {@code com.acme.Cart#items(int)}. */
  static String member(TreePath path) {
    for (Tree tree : path) {
      Symbol symbol = declaredBy(tree);
      ClassSymbol type = symbol == null ? null : symbol.enclClass();
      if (symbol == null || type == null || type.isDirectlyOrIndirectlyLocal()) {
        continue;
      }
      if (symbol instanceof MethodSymbol method) {
        List<String> parameters = new ArrayList<>();
        for (Type parameter : method.type.getParameterTypes()) {
          parameters.add(simpleName(parameter));
        }
        return type.getQualifiedName()
            + "#"
            + (method.isConstructor() ? type.name : method.name)
            + "("
            + String.join(",", parameters)
            + ")";
      } else if (symbol.equals(type) || symbol.owner.equals(type)) {
        return type.getQualifiedName() + (symbol.equals(type) ? "" : "#" + symbol.name);
      }
    }
    return "";
  }

  private static String simpleName(Type type) {
    return type instanceof Type.ArrayType array
        ? simpleName(array.elemtype) + "[]"
        : type.tsym.name.toString();
  }
}
