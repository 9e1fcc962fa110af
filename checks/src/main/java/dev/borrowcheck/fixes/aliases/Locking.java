package dev.borrowcheck.fixes.aliases;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.fixes.editing.Access;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.locks.GuardedState;
import dev.borrowcheck.module.locks.LockName;
import dev.borrowcheck.module.locks.LockOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Writes the code that takes the lock of some guarded state, in order to read it. */
public final class Locking {
  private static final String LOCKS = "java.util.concurrent.locks.";

  private final Draft draft;
  private final Flow flow;
  private final GuardedState guarding;
  private final TypeFacts types;
  private final String lock;
  private final Type type;

  public Locking(Draft draft, Flow flow, GuardedState guarding) {
    this.draft = draft;
    this.flow = flow;
    this.guarding = guarding;
    this.types = draft.file.types;
    Access access = new Access(draft, flow);
    Path owner = guarding.holder().parent();
    Step step = guarding.guard().step();
    if (step == null) {
      lock = access.of(owner);
      type = types.typeOf(owner);
    } else {
      Symbol named = NoFix.ifNull(step.symbol());
      NoFix.unless(
          step.kind() != Step.Kind.OUTER
              || !owner.isThis()
              || flow.routine().owner.hasOuterInstance()
              || types.extend(flow.routine().enclClass(), named));
      while (!owner.isRoot()
          && !types.extend(types.classOf(types.typeOf(owner)), named.enclClass())) {
        owner = owner.parent();
      }
      boolean isOwners = types.extend(types.classOf(types.typeOf(owner)), named.enclClass());
      // The lock of another object's enclosing instance is out of reach.
      NoFix.unless(
          isOwners
              || owner.isThis()
              || (named.flags() & Flags.STATIC) != 0
              || step.kind() == Step.Kind.CLASS_LITERAL);
      lock =
          step.kind() == Step.Kind.OUTER && isOwners
              ? access.of(owner)
              : access.of(owner.then(step));
      type = types.typeOf(Type.noType, step);
    }
  }

  public static boolean isHeld(
      Program program, Flow flow, GuardedState guarding, List<Hold> holds) {
    return program
        .lockNames()
        .held(holds, guarding.holder(), flow.routine())
        .contains(guarding.guard());
  }

  public static boolean isHeldAt(
      Program program, Flow flow, GuardedState guarding, int instruction) {
    Effect own = flow.firstAt(instruction, effect -> effect.isNow() && effect.where().isDirect());
    return isHeld(program, flow, guarding, own == null ? List.of() : own.holds());
  }

  /** Some code synchronizes on a {@code Lock} instead of locking it. */
  private boolean isMonitor() {
    Step named = guarding.guard().step();
    return !types.is(type, Trait.LOCK)
        || guarding.changes().get(0).effect().holds().stream()
            .filter(hold -> hold.kind() == Hold.Kind.MONITOR)
            .anyMatch(hold -> named == null ? hold.path().isThis() : hold.path().has(named));
  }

  /** The {@code Lock} that readers take; null if the guard is of another kind. */
  public @Nullable String readLock() {
    if (isMonitor()) {
      return null;
    } else if (types.extend(type, LOCKS + "ReadWriteLock")) {
      return lock + ".readLock()";
    } else if (types.extend(type, LOCKS + "StampedLock")) {
      return lock + ".asReadLock()";
    }
    return types.extend(type, LOCKS + "Lock") ? lock : null;
  }

  /** Whether the {@code synchronized} modifier on a method takes this lock. */
  public boolean isMonitorOf(MethodSymbol method) {
    return isMonitor()
        && !method.isConstructor()
        && !method.owner.isInterface()
        && lock.equals(method.isStatic() ? draft.names.of(method.enclClass()) + ".class" : "this");
  }

  public String around(String statements) {
    if (isMonitor()) {
      return Draft.block("synchronized (" + lock + ")", statements);
    } else if (types.extend(type, LOCKS + "StampedLock")) {
      String stamp = draft.variable("stamp");
      String unlock = "%s.unlockRead(%s);".formatted(lock, stamp);
      return "long %s = %s.readLock();\n".formatted(stamp, lock) + released(statements, unlock);
    }
    String read = NoFix.ifNull(readLock());
    return read + ".lock();\n" + released(statements, read + ".unlock();");
  }

  private static String released(String statements, String unlock) {
    return Draft.block("try", statements) + Draft.block(" finally", unlock);
  }

  /** Puts the statements around some sites under their locks, each statement once. */
  public static void takeOnce(Draft draft, Flow flow, Map<Site, GuardedState> sites) {
    Map<Tree, LockName> locked = new HashMap<>();
    sites.forEach(
        (site, guarding) -> {
          LockName earlier =
              locked.putIfAbsent(Syntax.statement(site.expression()).getLeaf(), guarding.guard());
          NoFix.unless(earlier == null || earlier.equals(guarding.guard()));
          if (earlier == null) {
            new Locking(draft, flow, guarding).take(site.expression());
          }
        });
  }

  private void take(TreePath expression) {
    TreePath statement = Syntax.statement(expression);
    TreePath routine = NoFix.ifNull(Syntax.around(expression, Syntax::isRoutine));
    NoFix.unless(
        Syntax.isWithin(statement, routine.getLeaf())
            && !(statement.getLeaf() instanceof ExpressionStatementTree call
                && Syntax.calls(call.getExpression(), "this|super")));
    if (routine.getLeaf() instanceof JCTree.JCMethodDecl method) {
      draft.needsReviewIf(
          types.extend(type, LOCKS + "StampedLock")
              && !draft.file.program.members(method.sym).mentioning(method.sym).isEmpty(),
          "a StampedLock is not reentrant, and a caller may hold it");
      if (isMonitorOf(method.sym)
          && isPlainGetter(routine)
          && !Declarations.isFragile(method.sym.enclClass(), types)) {
        Declarations.addModifier(draft, method, "synchronized");
        proveOrder(at -> true);
        return;
      }
    }

    Tree last = statement.getLeaf();
    if (last instanceof VariableTree) {
      // The variable must stay in scope for what follows.
      NoFix.unless(statement.getParentPath().getLeaf() instanceof BlockTree);
      List<? extends StatementTree> block =
          ((BlockTree) statement.getParentPath().getLeaf()).getStatements();
      draft.needsReviewIf(
          block.size() - block.indexOf(last) > 2, "the rest of the block comes under the lock too");
      last = block.get(block.size() - 1);
    }
    proveOrder(draft.file.instructions(flow, statement.getLeaf(), last));
    draft.rewrite(statement, last, this::around);
  }

  /** Has the draft show that to take the lock around some instructions cannot deadlock. */
  public void proveOrder(IntPredicate covered) {
    draft.prove(() -> new LockOrder(draft.file.program, guarding).around(flow, covered));
  }

  /** Whether a method does too little for it to matter that all of it holds the lock. */
  private boolean isPlainGetter(TreePath method) {
    return !Syntax.contains(method, this::mayBlock);
  }

  private boolean mayBlock(Tree tree) {
    return callsOwnCode(tree)
        || tree instanceof SynchronizedTree
        || tree instanceof ExpressionStatementTree
        || Syntax.isLoop(tree);
  }

  private boolean callsOwnCode(Tree tree) {
    return tree instanceof MethodInvocationTree
        && Syntax.symbol(tree) instanceof MethodSymbol callee
        && !draft.file.program.library().describes(callee.enclClass());
  }
}
