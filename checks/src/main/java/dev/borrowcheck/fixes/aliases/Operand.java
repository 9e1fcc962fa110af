package dev.borrowcheck.fixes.aliases;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An expression that an instruction takes, with the objects that it may be. */
public record Operand(TreePath path, Value value) {
  /** What an instruction returns, stores or passes; the receiver of a call comes last. */
  public static List<Operand> of(SourceFile file, Flow flow, int instruction) {
    TreePath path = file.path(flow, instruction);
    Tree tree = path.getLeaf();
    List<Operand> operands = new ArrayList<>();
    if (flow.body().instruction(instruction) instanceof Instruction.Return) {
      Effect exit = flow.firstAt(instruction, effect -> effect.action() == Action.RETURN);
      Tree result = tree instanceof ReturnTree statement ? statement.getExpression() : tree;
      return exit == null
          ? List.of()
          : List.of(new Operand(Syntax.child(path, result), exit.object()));
    } else if (tree instanceof AssignmentTree assignment) {
      Effect store = flow.firstAt(instruction, effect -> effect.action().inserts());
      return store == null
          ? List.of()
          : List.of(new Operand(new TreePath(path, assignment.getExpression()), store.value()));
    }
    Effect call = callAt(flow, instruction);
    if (call == null || !(Syntax.symbol(tree) instanceof MethodSymbol callee)) {
      return List.of();
    }
    List<? extends ExpressionTree> arguments = Syntax.arguments(tree);
    int last = callee.type.getParameterTypes().size() - 1;

    for (int i = 0; i < arguments.size(); i++) {
      Value value =
          Syntax.spreadsArguments(tree) && i >= last
              ? call.heap().read(call.operand(last), Step.ELEMENT)
              : call.operand(i);
      operands.add(new Operand(new TreePath(path, arguments.get(i)), value));
    }
    Tree receiver = Syntax.receiver(tree);
    if (receiver != null && !callee.isStatic()) {
      operands.add(new Operand(Syntax.child(path, receiver), call.object()));
    }
    return operands;
  }

  public static @Nullable Effect callAt(Flow flow, int instruction) {
    return flow.firstAt(
        instruction, effect -> effect.action() == Action.CALL && effect.where().isDirect());
  }

  /** The branches of the expression that may give an object; the expression, if it has none. */
  List<Operand> yielding(Path object) {
    List<TreePath> branches = Expressions.branches(path);
    if (branches.size() == 1 && value.size() == 1) {
      return List.of(new Operand(branches.get(0), value));
    }
    List<Operand> found = new ArrayList<>();
    for (TreePath branch : branches) {
      if (mayYield(branch, object, new HashSet<>())) {
        VarSymbol local = Syntax.local(branch.getLeaf());
        boolean isMixed =
            branches.size() == 1
                || (local != null
                    && !(object.isParameter()
                        && Syntax.definitions(Syntax.member(branch), local).isEmpty()));
        found.add(
            new Operand(branch, isMixed ? value : Value.of(object).onlyIf(value.guardOf(object))));
      }
    }
    return found;
  }

  /** Judges by the code, since the flow keeps no value for each branch. */
  private boolean mayYield(TreePath branch, Path object, Set<Symbol> seen) {
    Tree tree = Syntax.bare(branch.getLeaf());
    if (tree instanceof TypeCastTree cast) {
      return mayYield(Syntax.child(branch, cast.getExpression()), object, seen);
    }
    VarSymbol local = Syntax.local(tree);
    if (local != null) {
      NoFix.ifTooMany(seen.size());
      List<TreePath> definitions = Syntax.definitions(Syntax.member(branch), local);
      int position =
          local.owner instanceof MethodSymbol method ? method.getParameters().indexOf(local) : -1;
      boolean startsAsIt =
          position < 0
              ? definitions.isEmpty()
              : object.isParameter() && object.root().index() == position;
      return startsAsIt
          || (seen.add(local)
              && definitions.stream()
                  .flatMap(value -> Expressions.branches(value).stream())
                  .anyMatch(value -> mayYield(value, object, seen)));
    } else if (Syntax.symbol(tree) instanceof VarSymbol field) {
      return field.equals(object.field());
    } else if (isMadeBy(object, tree)) {
      return true;
    }
    boolean makesAnother =
        value.any(other -> isMadeBy(other, tree)) && !Syntax.calls(tree, "getOrDefault");
    return !makesAnother
        && (tree instanceof MethodInvocationTree
            || tree instanceof ArrayAccessTree
            || tree instanceof AssignmentTree);
  }

  private static boolean isMadeBy(Path object, Tree tree) {
    Trace made = object.isFresh() ? object.root().made() : null;
    return made != null && tree.equals(made.origin().tree());
  }
}
