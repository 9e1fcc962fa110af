package dev.borrowcheck.fixes.aliases;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.source.Nest;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.copying.Original;
import dev.borrowcheck.fixes.copying.Purpose;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.locks.GuardedState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds where a value that is used without the lock was read under it. */
public final class LockedReads {
  private final SourceFile file;
  private final Flow flow;
  private final GuardedState guarding;
  private final Path state;

  public LockedReads(SourceFile file, Flow flow, GuardedState guarding, Path state) {
    this.file = file;
    this.flow = flow;
    this.guarding = guarding;
    this.state = state;
  }

  /** The sites that give a variable its value; the variable must only be read from. */
  public List<Site> behind(Site use) {
    List<Site> reads = new ArrayList<>();
    collect(use, new HashSet<>(), reads);
    NoFix.unless(!reads.isEmpty());
    return reads;
  }

  /** The sites in the lambda of a call such as {@code locked(() -> items)}; none for other code. */
  public List<Site> within(Site call) {
    Tree tree = call.expression().getLeaf();
    Flow helper =
        Syntax.symbol(tree) instanceof MethodSymbol method ? file.program.flow(method) : null;
    List<Effect> runs = helper == null ? List.of() : helper.effects(Action.RUN);
    if (helper == null
        || runs.isEmpty()
        || !runs.stream()
            .allMatch(run -> Locking.isHeld(file.program, helper, guarding, run.holds()))) {
      return List.of();
    }
    return Syntax.arguments(tree).stream()
        .flatMap(argument -> resultsOf(argument, call.original().depth()).stream())
        .toList();
  }

  /** The sites by which a lambda returns the state. */
  private List<Site> resultsOf(Tree lambda, int depth) {
    Nest nest = NoFix.ifNull(file.program.source().nest(flow.routine()));
    List<Site> sites = new ArrayList<>();
    for (Routine routine : nest.routines()) {
      Flow body =
          routine.tree().equals(lambda) && lambda instanceof LambdaExpressionTree
              ? file.program.flow(routine.symbol())
              : null;
      for (Effect exit : body == null ? List.<Effect>of() : body.effects(Action.RETURN)) {
        for (Reach reach : Reach.from(exit.object(), exit.heap())) {
          Path object = reach.object();
          if (!object.isRoot()
              && object.step().equals(state.step())
              && object.has(guarding.holder().step())) {
            sites.addAll(
                new Sites(file, NoFix.ifNull(body), object, depth, Purpose.SNAPSHOT).of(exit));
          }
        }
      }
    }
    return sites;
  }

  private void collect(Site use, Set<Symbol> seen, List<Site> reads) {
    VarSymbol variable = NoFix.ifNull(Syntax.local(use.expression().getLeaf()));
    TreePath routine = file.declaration(flow.routine());
    NoFix.ifTooMany(seen.size());
    if (!seen.add(variable)) {
      return;
    }
    NoFix.unless(Syntax.mentions(routine, variable).stream().noneMatch(LockedReads::needsIdentity));
    Original used = use.original();
    for (TreePath definition : Syntax.definitions(routine, variable)) {
      for (Operand branch :
          new Operand(definition, used.value().or(Value.UNKNOWN))
              .yielding(used.value().contains(state) ? state : used.value().get(0))) {
        TreePath read = branch.path();
        Site site =
            new Site(
                read,
                read,
                used.at(read, flow, instructionOf(read), file.program),
                instructionOf(read));
        if (Syntax.local(read.getLeaf()) != null) {
          collect(site, seen, reads);
        } else if (mayGiveState(read)) {
          // Reading a field has no effect to tell the locks by.
          NoFix.unless(
              flow.effectsAt(site.instruction()).isEmpty()
                  || Locking.isHeldAt(file.program, flow, guarding, site.instruction()));
          NoFix.unless(
              flow.routes()
                      .next(site.instruction(), this::writesOrKeeps, at -> at == site.instruction())
                  == null);
          reads.add(site);
        }
      }
    }
  }

  /** Rules out {@code List.of()} and its like, which the flow may have lost sight of. */
  private boolean mayGiveState(TreePath read) {
    return !(Syntax.symbol(read.getLeaf()) instanceof MethodSymbol callee
            && callee.isStatic()
            && file.program.library().describes(callee.enclClass()))
        || !Syntax.mentions(read, guarding.field()).isEmpty();
  }

  private boolean writesOrKeeps(Effect effect) {
    return (effect.action().mutates()
            && effect.target().startsWith(state)
            && (effect.field() == null || effect.target().equals(state)))
        || (effect.action().inserts()
            && effect.target().startsWith(guarding.holder())
            && effect.value().contains(state));
  }

  private static boolean needsIdentity(TreePath mention) {
    Tree parent = Syntax.withCasts(mention).getParentPath().getLeaf();
    return parent instanceof SynchronizedTree
        || (parent instanceof BinaryTree test
            && test.getLeftOperand().getKind() != Tree.Kind.NULL_LITERAL
            && test.getRightOperand().getKind() != Tree.Kind.NULL_LITERAL
            && test.getKind() != Tree.Kind.PLUS);
  }

  private int instructionOf(TreePath expression) {
    for (int at = flow.body().size() - 1; at >= 0; at--) {
      if (Syntax.bare(expression.getLeaf()).equals(flow.body().node(at).origin().tree())) {
        return at;
      }
    }
    throw new NoFix();
  }
}
