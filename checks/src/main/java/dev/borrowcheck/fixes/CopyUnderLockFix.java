package dev.borrowcheck.fixes;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.aliases.LockedReads;
import dev.borrowcheck.fixes.aliases.Locking;
import dev.borrowcheck.fixes.aliases.Site;
import dev.borrowcheck.fixes.aliases.Sites;
import dev.borrowcheck.fixes.copying.Copier;
import dev.borrowcheck.fixes.copying.Original;
import dev.borrowcheck.fixes.copying.Purpose;
import dev.borrowcheck.fixes.editing.Access;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.aliases.Copied;
import dev.borrowcheck.module.aliases.Dependence;
import dev.borrowcheck.module.locks.GuardedState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Gives the code that runs without the lock a copy that was made with it. */
final class CopyUnderLockFix {
  private final SourceFile file;
  private final Flow flow;
  private final Effect use;
  private final GuardedState guarding;
  private final Path state;

  CopyUnderLockFix(SourceFile file, Remedy.CopyUnderLock remedy) {
    this.file = file;
    this.flow = remedy.flow();
    this.use = remedy.lateUse();
    this.guarding = remedy.guarding();
    this.state = use.target();
  }

  Fix write() {
    Declarations.refuseEntity(guarding.field().enclClass());
    NoFix.unless(
        flow.firstAt(use.at(), effect -> effect.action().mutates() && effect.target().equals(state))
            == null);
    TreePath code = file.path(flow, use.at());
    Draft draft = new Draft(file, code);
    List<Site> reads = readsOfVariables(code);
    if (reads.isEmpty() && use.isNow()) {
      reads = readsUnderViews();
    }
    if (reads.isEmpty()) {
      captureSnapshot(draft, code);
    }
    reads.forEach(read -> read.copy(draft));
    draft.needsReviewIf(
        !use.isNow(), "the code runs later, and may expect to see the state as it is then");
    if (guarding.depth() > 0) {
      draft.prove(
          () ->
              new Dependence(file.program, new Copied(guarding.field().type, guarding.depth()))
                  .onIdentityOf(guarding.field(), flow));
    }
    draft.needsReviewIf(
        flow.firstAt(
                use.at(),
                effect -> effect.action() == Action.ESCAPE && effect.target().equals(state))
            != null,
        "code that is not in sight gets the state, and may mean to change it");
    return draft.finish("Use a copy of '" + guarding.field().name + "', made under the lock");
  }

  private List<Site> readsOfVariables(TreePath code) {
    List<Site> reads = new ArrayList<>();
    Types javac = file.types.javac();
    Type stateType = javac.erasure(file.types.typeOf(state));
    for (TreePath variable :
        Syntax.find(code, tree -> tree instanceof IdentifierTree && Syntax.local(tree) != null)) {
      Type type = Syntax.type(variable.getLeaf());
      if (file.types.isMutableData(type) && javac.isSubtype(stateType, javac.erasure(type))) {
        Original original =
            new Original(
                Value.of(state), use.heap(), type, guarding.depth(), false, Purpose.SNAPSHOT);
        NoFix.attempt(() -> lockedReads().behind(new Site(variable, variable, original, use.at())))
            .ifPresent(reads::addAll);
      }
    }
    return reads;
  }

  private List<Site> readsUnderViews() {
    NoFix.unless(!use.views().isEmpty());
    List<Site> reads = new ArrayList<>();
    for (Site site :
        new Sites(file, flow, state, guarding.depth(), Purpose.SNAPSHOT)
            .of(Value.of(use.views().get(0)), use.heap(), use.at())) {
      reads.addAll(
          Locking.isHeldAt(file.program, flow, guarding, site.instruction())
              ? List.of(site)
              : lockedReads().behind(site));
    }
    NoFix.unless(
        flow.firstOn(state, effect -> effect.action().mutates() && !effect.views().isEmpty())
            == null);
    return reads;
  }

  private LockedReads lockedReads() {
    return new LockedReads(file, flow, guarding, state);
  }

  /** Declares a copy before the statement that makes a task, and lets the task use it. */
  private void captureSnapshot(Draft draft, TreePath code) {
    VarSymbol field = NoFix.ifNull(state.field());
    List<TreePath> mentions = new ArrayList<>(Syntax.mentions(code, field));
    mentions.removeIf(
        mention ->
            !Syntax.isWithin(
                NoFix.ifNull(Syntax.around(mention, Syntax::isRoutine)), code.getLeaf()));
    TreePath statement = Syntax.statement(code);
    // A method that the task calls would go on using the field.
    Predicate<Effect> isElsewhere =
        effect ->
            !Syntax.isWithin(
                file.declaration(effect.where().leaf().routine()), Syntax.member(code).getLeaf());
    boolean isAllInSight =
        flow.firstAt(
                use.at(), effect -> effect.target().startsWith(state) && isElsewhere.test(effect))
            == null;
    NoFix.unless(
        !mentions.isEmpty()
            && isAllInSight
            && Locking.isHeldAt(file.program, flow, guarding, use.at())
            && !Expressions.isReassigned(code, field));
    NoFix.unless(
        statement.getLeaf() instanceof ExpressionStatementTree
            || statement.getLeaf() instanceof ReturnTree
            || (statement.getLeaf() instanceof VariableTree
                && statement.getParentPath().getLeaf() instanceof BlockTree));
    String name = draft.variable("snapshot");
    Original original =
        Original.ofField(field, field.type, guarding.depth(), Purpose.SNAPSHOT, file.program);
    String copy = new Copier(draft).copy(new Access(draft, flow).of(state), original);
    for (TreePath mention : mentions) {
      NoFix.unless(Expressions.areSame(mention.getLeaf(), mentions.get(0).getLeaf()));
      draft.replace(mention.getLeaf(), name);
    }
    String type = draft.names.of(Syntax.type(mentions.get(0).getLeaf()));
    draft.rewrite(statement, old -> type + " " + name + " = " + copy + ";\n" + old);
  }
}
