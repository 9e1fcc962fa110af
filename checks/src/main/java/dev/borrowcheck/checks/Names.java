package dev.borrowcheck.checks;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.source.SourceBodies;
import dev.borrowcheck.module.Positions;
import dev.borrowcheck.module.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names objects and routines as the source does. */
public final class Names {
  private final SourceBodies source;
  private final Positions positions;

  Names(Program program) {
    this.source = program.source();
    this.positions = program.positions();
  }

  /** A routine in a sentence, such as {@code items()} or {@code the constructor}. */
  public static String of(MethodSymbol routine) {
    if (routine.isConstructor()) {
      return "the constructor";
    }
    return Routines.isLambda(routine)
        ? "the lambda"
        : Routines.isInitialiser(routine) ? "the initialiser" : routine.name + "()";
  }

  /** The call that an instruction makes, in a sentence. */
  public static String ofCall(Origin origin) {
    MethodSymbol callee = origin.callee();
    return callee == null
        ? "this code"
        : callee.isConstructor() ? "new " + callee.owner.name : callee.name + "()";
  }

  /** An object in a sentence: its quoted name, or what it is part of or came from. */
  public String of(Path object, Flow flow) {
    Trace made = object.root().made();
    if (object.isRoot()
        && made != null
        && !made.isDirect()
        && !flow.resultAt(object.root().index()).contains(object)) {
      // Made inside a call, so the variable that gets the call's result names something else.
      for (Path holder : flow.heap().objects()) {
        for (Step step : flow.heap().stepsWritten(holder)) {
          if (step.field() != null && flow.heap().read(holder, step).contains(object)) {
            return of(holder.then(step), flow);
          }
        }
      }
      Path whole = flow.resultAt(object.root().index()).only();
      if (whole != null && flow.heap().read(whole, Step.ELEMENT).contains(object)) {
        return of(whole.then(Step.ELEMENT), flow);
      }
    }
    VarSymbol field = object.field();
    if (field != null && field.isPrivate() && !source.covers(field) && !field.isStatic()) {
      String whole = of(object.parent(), flow);
      return whole.startsWith("a part") ? whole : "a part of " + whole;
    }
    return spelled(object, flow);
  }

  private String spelled(Path object, Flow flow) {
    if (!object.isRoot() && object.step().symbol() == null) {
      String whole = spelled(object.parent(), flow);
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

  /**
   * A word for an object that does not change when the code is moved or reformatted. Baselines
   * store it, so it must stay as it is.
   */
  public String subject(Path object, Flow flow) {
    return spelled(object, flow).replaceAll("^.*?'|'$|^the (result of )?", "");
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
    TreePath path = made == null ? null : positions.path(made.origin());
    return path == null ? null : assignedVariable(path);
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
}
