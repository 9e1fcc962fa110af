package dev.borrowcheck.fixes.views;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.fixes.aliases.Locking;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.Mentions;
import dev.borrowcheck.module.aliases.Changers;
import dev.borrowcheck.module.aliases.Copied;
import dev.borrowcheck.module.aliases.Point;
import dev.borrowcheck.module.aliases.Trail;
import dev.borrowcheck.module.aliases.Use;
import dev.borrowcheck.module.aliases.Use.Kind;
import dev.borrowcheck.module.locks.LockOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Moves one call of a getter, with all uses of its result, into the scope of a view. */
final class CallerMove {
  private final Draft whole;
  private final SourceFile file;
  private final Point point;
  private final Flow flow;
  private final Remedy.CopyOut remedy;
  private final Lending lending;
  private final TreePath call;
  private final Changers changers;
  private final String caller;

  /** Takes the draft for the caller's file. */
  CallerMove(Draft whole, Point point, Remedy.CopyOut remedy, Lending lending) {
    this.whole = whole;
    this.file = whole.file;
    this.point = point;
    this.flow = point.flow();
    this.remedy = remedy;
    this.lending = lending;
    this.call = file.path(flow, point.at());
    this.changers = new Changers(file.program, remedy.field());
    this.caller = Mentions.of(flow.routine());
  }

  void write() {
    Obstacle.unless(
        call.getLeaf() instanceof MethodInvocationTree, caller + " is a method reference to it");
    List<Use> uses = uses();
    for (Extent extent : Extent.around(file, call)) {
      IntPredicate inside = extent.instructions(flow);
      if (uses.stream().allMatch(use -> inside.test(use.at())) && fits(extent)) {
        proveSafeUnderLock(inside);
        Draft draft = new Draft(file, call);
        if (NoFix.attempt(() -> whole.include(move(extent, draft))).isPresent()) {
          return;
        }
      }
    }
    throw new Obstacle(
        caller
            + " uses it in code that cannot move into "
            + (lending.form == Lending.Form.LAMBDA ? "a lambda" : "a try"));
  }

  /** The caller's own uses of the result, given that no use outlasts them. */
  private List<Use> uses() {
    Copied lent = new Copied(Syntax.type(call.getLeaf()), remedy.depth());
    Trail trail = new Trail(file.program, lent, changers).fromResult(point);
    List<Use> uses = new ArrayList<>();
    for (Use use = trail.next(any -> true); use != null; use = trail.next(any -> true)) {
      Obstacle.unless(use.is(Kind.READ, Kind.PRINT, Kind.ADVANCE), use.describe("the result"));
      Obstacle.unless(
          use.age() == Use.Age.FRESH,
          use.describe("the result") + " after the state may have changed");
      if (use.flow().equals(flow)) {
        uses.add(use);
      }
    }
    return uses;
  }

  private boolean fits(Extent extent) {
    Tree receiver = Syntax.receiver(call.getLeaf());
    boolean isOfLambda = lending.form == Lending.Form.LAMBDA;
    // In 'a().getter().size()' the receiver is evaluated first as it is.
    boolean startsWithCall = file.start(extent.first().getLeaf()) == file.start(call.getLeaf());
    List<Tree> operands = new ArrayList<>(Syntax.arguments(call.getLeaf()));
    if (receiver != null) {
      operands.add(receiver);
    }
    return (isOfLambda ? extent.fitsLambda() : !extent.isExpression())
        && !(extent.isExpression() && Syntax.type(extent.last()).hasTag(TypeTag.VOID))
        && extent.isSelfContained()
        && (startsWithCall
            || operands.stream()
                .allMatch(operand -> extent.mayEvaluateFirst(Syntax.child(call, operand))));
  }

  /** The code comes to run under the lock, and to see the state as it was at its start. */
  private void proveSafeUnderLock(IntPredicate inside) {
    IntPredicate afterOperands =
        inside.and(
            at ->
                !file.instructions(flow, call.getLeaf(), call.getLeaf()).test(at)
                    || isBeyondCall(at));
    for (Point other : Point.in(flow, any -> afterOperands.test(any.at()))) {
      Obstacle.unless(
          !changers.test(other)
              && flow.firstAt(other.at(), effect -> remedy.field().equals(effect.storedField()))
                  == null,
          caller + " may change the state while it uses it");
    }
    LockOrder order = new LockOrder(file.program, NoFix.ifNull(remedy.guarding()));
    boolean wasLocked =
        Locking.isHeldAt(
            file.program, remedy.flow(), NoFix.ifNull(remedy.guarding()), remedy.effect().at());
    String risk = wasLocked ? order.within(flow, afterOperands) : order.around(flow, afterOperands);
    Obstacle.unless(risk == null, String.valueOf(risk));
  }

  /** A call on the result starts where the getter's call does, and ends after it. */
  private boolean isBeyondCall(int at) {
    return !new Extent(file, call, call.getLeaf())
        .contains(NoFix.ifNull(flow.body().node(at).origin().tree()));
  }

  private Draft move(Extent extent, Draft draft) {
    Tree receiver = Syntax.receiver(call.getLeaf());
    String owner = receiver == null ? "" : file.textOf(receiver) + ".";
    List<String> arguments =
        new ArrayList<>(Syntax.arguments(call.getLeaf()).stream().map(file::textOf).toList());
    if (lending.form == Lending.Form.REF) {
      String guard = draft.variable(lending.noun() + "Ref");
      String header =
          "try (%s %s = %s%s(%s))"
              .formatted(
                  lending.guardType(draft.names, Syntax.type(call.getLeaf())),
                  guard,
                  owner,
                  lending.guard(),
                  String.join(", ", arguments));
      draft.replace(call.getLeaf(), guard + ".get()");
      draft.rewrite(extent.first(), extent.last(), old -> Draft.block(header, old));
      return draft;
    }
    // 'List<T> items = cart.items();' at the start becomes the lambda's parameter.
    VarSymbol named = extent.last().equals(extent.first().getLeaf()) ? null : soleName(extent);
    String view = named != null ? named.name.toString() : draft.variable(lending.noun());
    arguments.add(view + " -> ");
    String opening = "(" + String.join(", ", arguments);
    if (extent.isExpression()) {
      String text = file.text;
      String body =
          text.substring(file.start(extent.last()), file.start(call.getLeaf()))
              + view
              + text.substring(file.end(call.getLeaf()), file.end(extent.last()));
      draft.replace(
          extent.last(), unboxed(extent, owner + lending.function() + opening + body + ")"));
      return draft;
    }
    draft.replace(call.getLeaf(), view);
    String start =
        extent.givesResult() ? "return " + owner + lending.function() : owner + lending.action();
    draft.rewrite(
        extent.first(),
        extent.last(),
        old ->
            Draft.block(
                    start + opening.stripTrailing(),
                    named == null ? old : old.substring(old.indexOf(';') + 1).stripLeading())
                + ");");
    return draft;
  }

  private @Nullable VarSymbol soleName(Extent extent) {
    return extent.first().getLeaf() instanceof VariableTree variable
            && call.getLeaf().equals(variable.getInitializer())
            && file.textOf(variable).endsWith(";")
            && file.types.javac().isSameType(Syntax.type(variable), Syntax.type(call.getLeaf()))
        ? Syntax.local(variable)
        : null;
  }

  /** A function boxes its result, which would change what {@code ==} or an overload means. */
  private String unboxed(Extent extent, String code) {
    Type type = Syntax.type(extent.last());
    Tree parent = extent.first().getParentPath().getLeaf();
    boolean isConverted =
        parent instanceof ExpressionStatementTree
            || type.hasTag(TypeTag.BOOLEAN)
            || (Syntax.expected(extent.first()) != null
                && file.types.javac().isSameType(Syntax.expected(extent.first()), type));
    return !type.isPrimitive()
            || (isConverted
                && !(parent instanceof VariableTree variable
                    && !file.isWritten(variable.getType())))
        ? code
        : "(" + type + ") " + code;
  }
}
