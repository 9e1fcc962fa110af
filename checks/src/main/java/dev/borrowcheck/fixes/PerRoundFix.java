package dev.borrowcheck.fixes;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.aliases.Sites;
import dev.borrowcheck.fixes.copying.Purpose;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.aliases.Copied;
import dev.borrowcheck.module.aliases.Dependence;
import dev.borrowcheck.module.aliases.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stops a loop, or a row of statements, from adding one object again and again. */
final class PerRoundFix {
  private final SourceFile file;
  private final Flow flow;
  private final Effect effect;
  private final Path object;
  private final TreePath code;
  private final @Nullable TreePath loop;

  PerRoundFix(SourceFile file, Remedy.OnePerSlot remedy) {
    this.file = file;
    this.flow = remedy.flow();
    this.effect = remedy.effect();
    this.object = remedy.object();
    this.code = file.path(flow, effect.at());
    this.loop = Syntax.around(code, Syntax::isLoop);
  }

  Fix write() {
    return onlyGrows()
        ? NoFix.attempt(this::makeEachRound).orElseGet(this::copyEachRound)
        : NoFix.attempt(this::copyEachRound).orElseGet(this::makeEachRound);
  }

  /** A list that is never emptied may be one that each round was to start afresh. */
  private boolean onlyGrows() {
    return effect.action() == Action.PUT
        && changes().stream().allMatch(change -> change.action() == Action.ADD);
  }

  private Fix copyEachRound() {
    Draft draft = new Draft(file, code);
    new Sites(file, flow, object, 0, Purpose.REPLACEMENT)
        .of(effect)
        .forEach(site -> site.copy(draft));
    List<Effect> changes = changes();
    Optional<Effect> next =
        changes.stream()
            .filter(change -> position(change) > position(effect))
            .min(Comparator.comparingInt(this::position));
    boolean isFilledFirst =
        loop == null && changes.stream().anyMatch(change -> position(change) < position(effect));
    draft.needsReviewIf(
        next.filter(change -> change.action() != Action.CLEAR && change.action() != Action.REMOVE)
                .isPresent()
            && !isFilledFirst,
        "the object is filled after it is added, which the copy would miss");
    proveNoIdentity(draft);
    return draft.finish("Add a copy each time");
  }

  /** The changes to the object in the loop, or in the whole routine if there is none. */
  private List<Effect> changes() {
    return flow.effectsOn(object).stream()
        .filter(
            change ->
                change.action().mutates()
                    && change.at() != effect.at()
                    && (loop == null
                        || Syntax.isWithin(file.path(flow, change.at()), loop.getLeaf())))
        .toList();
  }

  private void proveNoIdentity(Draft draft) {
    draft.prove(
        () ->
            new Dependence(file.program, new Copied(file.types.typeOf(object), 0))
                .onInserted(new Point(flow, effect.at()), Value.of(object), effect.heap()));
  }

  private int position(Effect some) {
    return file.start(file.path(flow, some.at()).getLeaf());
  }

  /** Moves the declaration into the loop, if each round only writes to the object and adds it. */
  private Fix makeEachRound() {
    NoFix.unless(object.isFresh());
    TreePath declaration = file.path(flow, object.root().index()).getParentPath();
    NoFix.unless(
        declaration.getLeaf() instanceof VariableTree declared
            && Expressions.makesAnotherEachTime(declared.getInitializer(), object)
            && file.startsLine(declared)
            && file.textOf(declared).endsWith(";"));
    VarSymbol variable = NoFix.ifNull(Syntax.local(declaration.getLeaf()));
    TreePath insertion = Syntax.statement(code);
    TreePath body = insertion.getParentPath();
    NoFix.unless(
        body.getLeaf() instanceof BlockTree
            && Syntax.isLoop(body.getParentPath().getLeaf())
            && !Expressions.isReassigned(Syntax.member(code), variable));
    NoFix.unless(
        Syntax.locals(declaration).stream()
            .noneMatch(used -> Expressions.isReassigned(Syntax.member(code), used)));
    List<TreePath> mentions = Syntax.mentions(Syntax.member(code), variable);
    NoFix.unless(mentions.stream().allMatch(mention -> Syntax.isWithin(mention, body.getLeaf())));
    Draft draft = new Draft(file, code);
    draft.needsReviewIf(
        !mentions.stream()
            .allMatch(
                mention -> Syntax.isWithin(mention, insertion.getLeaf()) || isWrittenTo(mention)),
        "each round may build on what the last one left in '" + variable.name + "'");
    proveNoIdentity(draft);
    draft.remove(declaration);
    TreePath first = mentions.get(0);
    while (!first.getParentPath().getLeaf().equals(body.getLeaf())) {
      first = first.getParentPath();
    }
    draft.rewrite(first, old -> file.textOf(declaration.getLeaf()) + "\n" + old);
    return draft.finish("Make a new '" + variable.name + "' in each round");
  }

  /** Whether a variable is named only to assign one of its fields, itself or through a setter. */
  private boolean isWrittenTo(TreePath mention) {
    Tree user = mention.getParentPath().getParentPath().getLeaf();
    Tree member = mention.getParentPath().getLeaf();
    return member instanceof MemberSelectTree
        && ((user instanceof AssignmentTree assignment && member.equals(assignment.getVariable()))
            || isSetterCall(user));
  }

  /** Whether a call only overwrites, so that it leaves the same in a new object as in the old. */
  private boolean isSetterCall(Tree call) {
    List<Effect> effects =
        flow.effects().stream()
            .filter(
                each ->
                    call.equals(each.where().origin().tree())
                        && each.action() != Action.CALL
                        && each.target().startsWith(object))
            .toList();
    return !effects.isEmpty()
        && effects.stream()
            .allMatch(
                each ->
                    (each.action() == Action.STORE || each.action() == Action.WRITE)
                        && !each.value().any(value -> value.startsWith(object)));
  }
}
