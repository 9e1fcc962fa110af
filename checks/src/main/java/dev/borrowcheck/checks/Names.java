package dev.borrowcheck.checks;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.source.SourceBodies;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names objects and routines as the source does. */
final class Names {
  private final SourceBodies source;

  Names(SourceBodies source) {
    this.source = source;
  }

  /** A routine in a sentence, such as {@code items()} or {@code the constructor}. */
  static String of(MethodSymbol routine) {
    if (routine.isConstructor()) {
      return "the constructor";
    }
    return Routines.isLambda(routine)
        ? "the lambda"
        : Routines.isInitialiser(routine) ? "the initialiser" : routine.name + "()";
  }

  /** The call that an instruction makes, in a sentence. */
  static String ofCall(Origin origin) {
    MethodSymbol callee = origin.callee();
    return callee == null
        ? "this code"
        : callee.isConstructor() ? "new " + callee.owner.name : callee.name + "()";
  }

  /** An object in a sentence: its quoted name, or what it is part of or came from. */
  String of(Path object, Flow flow) {
    if (!object.isRoot() && object.step().symbol() == null) {
      String whole = of(object.parent(), flow);
      return object.step().isContent() && !whole.startsWith("an element")
          ? "an element of " + whole
          : whole;
    }
    String name = variable(object, flow);
    Trace made = object.root().made();
    if (name != null) {
      return "'" + name + "'";
    } else if (made == null || made.origin().callee() == null) {
      return "the new object";
    }
    String call = ofCall(made.origin());
    return call.startsWith("new ") ? "the " + call : "the result of " + call;
  }

  /** A word for an object that does not change when the code is moved or reformatted. */
  String subject(Path object, Flow flow) {
    return of(object, flow).replaceAll("^.*?'|'$|^the (result of )?", "");
  }

  private @Nullable String variable(Path object, Flow flow) {
    Root root = object.root();
    if (!object.isRoot()) {
      return object.step().toString();
    } else if (object.isThis()) {
      return "this";
    }
    Routine routine = source.routine(flow.routine());
    Trace made = root.made();
    if (routine != null && object.isParameter()) {
      List<? extends VariableTree> parameters = routine.parameters();
      return root.index() < parameters.size()
          ? parameters.get(root.index()).getName().toString()
          : "argument";
    }
    TreePath path = made == null ? null : path(made.origin());
    return path == null ? null : assignedVariable(path);
  }

  @Nullable TreePath path(Origin origin) {
    Routine routine = source.routine(origin.routine());
    Tree tree = origin.tree();
    return routine == null || tree == null ? null : TreePath.getPath(routine.path(), tree);
  }

  /** Whether an expression is a whole statement, so that its value is dropped. */
  boolean isStatement(Origin origin) {
    TreePath path = path(origin);
    return path != null && path.getParentPath().getLeaf() instanceof ExpressionStatementTree;
  }

  private static @Nullable String assignedVariable(TreePath value) {
    Tree user =
        value.getLeaf() instanceof VariableTree ? value.getLeaf() : value.getParentPath().getLeaf();
    if (user instanceof VariableTree variable) {
      return variable.getName().toString();
    } else if (user instanceof AssignmentTree assignment) {
      Name name = TreeInfo.name((JCTree) assignment.getVariable());
      return name == null ? null : name.toString();
    }
    return user instanceof TypeCastTree || user instanceof ParenthesizedTree
        ? assignedVariable(value.getParentPath())
        : null;
  }

  /**
   * The last step of a trace that is written inside a routine, which may be in one of its lambdas.
   */
  Origin within(Flow flow, Trace trace) {
    Origin deepest = trace.origin();
    for (Trace at = trace.callee(); at != null; at = at.callee()) {
      if (at.origin().tree() != null && isInside(at.origin().routine(), flow.routine())) {
        deepest = at.origin();
      }
    }
    return deepest;
  }

  /** Whether a routine is a lambda, or a method of a local class, written in another. */
  boolean isInside(MethodSymbol inner, MethodSymbol outer) {
    Routine nested =
        inner.outermostClass().equals(outer.outermostClass()) ? source.routine(inner) : null;
    Routine around = source.routine(outer);
    if (nested != null && around != null) {
      for (Tree tree : nested.path().getParentPath()) {
        if (tree.equals(around.tree())) {
          return true;
        }
      }
    }
    return false;
  }
}
