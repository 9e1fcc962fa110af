package dev.borrowcheck.engine.source;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import org.jspecify.annotations.Nullable;

/**
 * A method that Lombok has added to a class. All of its trees have one position: that of the
 * annotation or the field that it is made for.
 *
 * @param cause that annotation or field
 */
public record Generated(JCMethodDecl method, TreePath cause) {
  /** The generated method that a tree is, or lies in. */
  public static @Nullable Generated around(TreePath path) {
    for (TreePath at = path; at != null; at = at.getParentPath()) {
      if (at.getLeaf() instanceof JCMethodDecl method
          && method.body != null
          && method.body.pos == method.pos
          && (method.mods.flags & Flags.GENERATEDCONSTR) == 0) {
        TreePath cause = cause(at.getParentPath(), method.pos);
        return cause == null ? null : new Generated(method, cause);
      }
    }
    return null;
  }

  /** Looks from the outermost class inwards, since a builder class is generated too. */
  private static @Nullable TreePath cause(@Nullable TreePath path, int position) {
    TreePath outer = path == null ? null : cause(path.getParentPath(), position);
    if (outer != null || path == null || !(path.getLeaf() instanceof JCClassDecl type)) {
      return outer;
    }
    TreePath found = annotationAt(path, type.mods, position);
    for (JCTree member : type.defs) {
      TreePath inner = new TreePath(path, member);
      if (found == null && member instanceof JCVariableDecl field) {
        found =
            field.pos == position && isWritten(field)
                ? inner
                : annotationAt(inner, field.mods, position);
      } else if (found == null && member instanceof JCMethodDecl method) {
        found = annotationAt(inner, method.mods, position);
      }
    }
    return found;
  }

  private static @Nullable TreePath annotationAt(
      TreePath declaration, JCTree.JCModifiers modifiers, int position) {
    for (JCAnnotation annotation : modifiers.annotations) {
      // A generated annotation has the position of its own name.
      if (annotation.pos == position && annotation.annotationType.pos != position) {
        return new TreePath(new TreePath(declaration, modifiers), annotation);
      }
    }
    return null;
  }

  private static boolean isWritten(JCVariableDecl field) {
    return field.vartype != null && field.vartype.pos != field.pos;
  }

  /** The written class that has the annotation or field. */
  public TreePath owner() {
    TreePath at = cause;
    while (!(at.getLeaf() instanceof JCClassDecl)) {
      at = at.getParentPath();
    }
    return at;
  }

  /** The written field of that class with a name, which a generated builder's fields also have. */
  public @Nullable TreePath field(String name) {
    for (Tree member : ((JCClassDecl) owner().getLeaf()).defs) {
      if (member instanceof JCVariableDecl field
          && field.name.contentEquals(spelled(name))
          && isWritten(field)) {
        return new TreePath(owner(), field);
      }
    }
    return null;
  }

  /**
   * Text in the user's names: a builder keeps a field {@code x} with a default in {@code x$value}.
   */
  public static String spelled(String text) {
    return text.replace("$value", "");
  }

  /** Where to report what the method does to a field: at that field, or else at the cause. */
  public TreePath placeFor(String field) {
    TreePath named = field(field);
    return named == null ? cause : named;
  }
}
