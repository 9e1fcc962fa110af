package dev.borrowcheck.fixes;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.aliases.LockedReads;
import dev.borrowcheck.fixes.aliases.Locking;
import dev.borrowcheck.fixes.aliases.Site;
import dev.borrowcheck.fixes.aliases.Sites;
import dev.borrowcheck.fixes.copying.Copier;
import dev.borrowcheck.fixes.copying.FieldCopies;
import dev.borrowcheck.fixes.copying.Original;
import dev.borrowcheck.fixes.copying.Purpose;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.aliases.Copied;
import dev.borrowcheck.module.aliases.Dependence;
import dev.borrowcheck.module.locks.GuardedState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hands out a copy in place of the state, made under the state's lock if it has one. */
final class CopyOutFix {
  private final SourceFile file;
  private final Remedy.CopyOut remedy;
  private final Flow flow;
  private final Path state;

  CopyOutFix(SourceFile file, Remedy.CopyOut remedy) {
    this.file = file;
    this.remedy = remedy;
    this.flow = remedy.flow();
    this.state = remedy.reach().object();
  }

  Fix write() {
    Declarations.refuseEntity(remedy.field().enclClass());
    // The copy would come too late for what the routine has cleared.
    NoFix.unless(
        flow.firstOn(
                state,
                clear ->
                    clear.action() == Action.CLEAR
                        && clear.where().isDirect()
                        && flow.routes().leads(clear.at(), remedy.effect().at(), this::refills))
            == null);
    return new CopyOutFix(file, NoFix.attempt(this::inOwnGetter).orElse(remedy)).writeHere();
  }

  /**
   * The remedy for the public getter that all of the state comes from, where one copy serves both.
   */
  private Remedy.CopyOut inOwnGetter() {
    List<Site> sites =
        new Sites(file, flow, state, remedy.depth(), Purpose.SNAPSHOT).of(remedy.effect());
    Tree call = sites.get(0).expression().getLeaf();
    NoFix.unless(sites.size() == 1 && isOwnPublicGetter(call));
    Flow getter = NoFix.ifNull(file.program.flow((MethodSymbol) NoFix.ifNull(Syntax.symbol(call))));
    List<Remedy.CopyOut> exits = new ArrayList<>();
    for (Effect exit : getter.effects(Action.RETURN)) {
      for (Reach reach : Reach.from(exit.object(), exit.heap())) {
        if (reach.object().steps().equals(state.steps())
            && reach.object().root().kind() == state.root().kind()) {
          exits.add(
              new Remedy.CopyOut(
                  getter, exit, reach, remedy.field(), remedy.depth(), remedy.guarding()));
        }
      }
    }
    NoFix.unless(exits.size() == 1);
    return exits.get(0);
  }

  private boolean refills(int at) {
    return flow.firstAt(at, fill -> fill.target().equals(state) && fill.action().inserts()) != null;
  }

  private Fix writeHere() {
    // Callers could change inner collections as well, though nothing in sight does.
    int nested =
        remedy.guarding() == null
            ? FieldCopies.nestedData(file.types.typeOf(state), file.types)
            : 0;
    return nested > remedy.depth()
        ? NoFix.attempt(() -> write(nested)).orElseGet(() -> write(remedy.depth()))
        : write(remedy.depth());
  }

  private Fix write(int depth) {
    Draft draft = copying(depth);
    draft.prove(this::mustBeLive);
    draft.prove(
        () ->
            new Dependence(file.program, new Copied(file.types.typeOf(state), depth))
                .onExposed(
                    flow,
                    remedy.effect(),
                    remedy.reach(),
                    remedy.field(),
                    remedy.guarding() != null));
    return draft.finish(
        (remedy.effect().action() == Action.RETURN ? "Return" : "Store")
            + " a copy of '"
            + remedy.field().name
            + "'"
            + (remedy.guarding() == null ? "" : ", made under the lock"));
  }

  /** The edits, with no proof yet that callers can do with a copy. */
  Draft copying(int depth) {
    TreePath exit = file.path(flow, remedy.effect().at());
    Draft draft = new Draft(file, exit);
    if (Syntax.isComponent(exit.getLeaf())) {
      addAccessor(draft, depth);
    } else {
      copySites(draft, depth);
    }
    return draft;
  }

  private void copySites(Draft draft, int depth) {
    GuardedState guarding = remedy.guarding();
    Map<Site, GuardedState> unlocked = new LinkedHashMap<>();
    for (Site site : new Sites(file, flow, state, depth, Purpose.SNAPSHOT).of(remedy.effect())) {
      draft.needsReviewIf(
          isOwnPublicGetter(site.expression().getLeaf()),
          "the getter that it calls hands out the same state, and is the place to fix");
      if (guarding == null || Locking.isHeldAt(file.program, flow, guarding, site.instruction())) {
        site.copy(draft);
        continue;
      }
      LockedReads locked = new LockedReads(file, flow, guarding, state);
      boolean wasLocked =
          Locking.isHeld(file.program, flow, guarding, remedy.reach().value().takenUnder());
      List<Site> reads = locked.within(site);
      if (reads.isEmpty() && wasLocked) {
        reads = NoFix.attempt(() -> locked.behind(site)).orElse(List.of());
      }
      reads.forEach(read -> read.copy(draft));
      if (reads.isEmpty()) {
        site.copy(draft);
        unlocked.put(site, guarding);
      }
    }
    Locking.takeOnce(draft, flow, unlocked);
  }

  /** Such a getter lets the state out too, and one copy there serves both. */
  private boolean isOwnPublicGetter(Tree expression) {
    return Syntax.symbol(expression) instanceof MethodSymbol getter
        && Expressions.isThis(Syntax.receiver(expression))
        && getter.owner.equals(flow.routine().owner)
        && !getter.equals(flow.routine())
        && Visibility.isPublic(getter)
        && !Annotations.GUARDED_BY.isOn(getter);
  }

  private void addAccessor(Draft draft, int depth) {
    VarSymbol field = remedy.field();
    NoFix.unless(remedy.guarding() == null);
    Original original = Original.ofField(field, field.type, depth, Purpose.SNAPSHOT, file.program);
    String body = "return " + new Copier(draft).copy(field.name.toString(), original) + ";";
    String header =
        "@Override\n%spublic %s %s()"
            .formatted(annotationsOfAccessor(draft.place), draft.names.of(field.type), field.name);
    draft.addMember(draft.place.getParentPath().getLeaf(), Draft.block(header, body));
  }

  /** A component's annotations reach only the accessor that javac declares. */
  private String annotationsOfAccessor(TreePath component) {
    List<Attribute.Compound> kept = new ArrayList<>(flow.routine().getRawAttributes());
    kept.addAll(remedy.field().type.getAnnotationMirrors());
    StringBuilder annotations = new StringBuilder();
    for (Attribute.Compound annotation : kept) {
      Tree written =
          ((VariableTree) component.getLeaf())
              .getModifiers().getAnnotations().stream()
                  .filter(
                      tree -> annotation.type.tsym.equals(Syntax.symbol(tree.getAnnotationType())))
                  .findFirst()
                  .orElseThrow(NoFix::new);
      annotations.append(file.textOf(written)).append('\n');
    }
    return annotations.toString();
  }

  /** The views and iterators of a collection class must write through to it. */
  private @Nullable String mustBeLive() {
    return remedy.reach().isWritable()
            && file.program.contract(flow.routine()).overridden().stream()
                .anyMatch(
                    inherited ->
                        file.types.is(inherited.owner.type, Trait.DATA)
                            && file.program.library().describes(inherited.enclClass()))
        ? "a collection's own views and iterators must write through to it"
        : null;
  }
}
