package dev.borrowcheck.checks;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Borrow;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.leads.Lead;
import dev.borrowcheck.leads.Sketch;
import dev.borrowcheck.leads.Sources;
import dev.borrowcheck.leads.Touch;
import dev.borrowcheck.module.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** A collection changes while an iterator, loop, stream or view of it is live. */
final class MutationWhileBorrowed extends Check {
  MutationWhileBorrowed(Setup setup) {
    super(Rule.MUTATION_WHILE_BORROWED, setup);
  }

  @Override
  boolean concerns(Routine routine) {
    if (!leads.in(routine, Lead.RESIZES) && !namesReordered(routine)) {
      return false;
    }
    Sketch sketch = sketches.of(routine);
    List<Touch> resizing = resizing(sketch.touches());
    for (Touch touch : sketch.touches()) {
      if (leads.has(touch, Lead.GIVES_ITERATOR) || leads.has(touch, Lead.VISITS)) {
        List<Touch> others = new ArrayList<>(resizing);
        others.remove(touch);
        if (mayDisturb(others, touch.receiver())) {
          return true;
        }
      }
    }
    for (Sketch.Loop loop : sketch.loops()) {
      if (mayDisturb(resizing(loop.body()), loop.iterated())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a routine makes or names a map that reading reorders. */
  private boolean namesReordered(Routine routine) {
    for (VarSymbol field : routine.outline().fields()) {
      if (types.is(field.type, Trait.COLLECTION) && leads.gives(field, Lead.GIVES_REORDERING)) {
        return true;
      }
    }
    return leads.in(routine, Lead.GIVES_REORDERING);
  }

  private List<Touch> resizing(List<Touch> touches) {
    List<Touch> resizing = new ArrayList<>();
    for (Touch touch : touches) {
      if (leads.has(touch, Lead.RESIZES)) {
        resizing.add(touch);
      }
    }
    return resizing;
  }

  private boolean mayDisturb(List<Touch> resizing, Sources iterated) {
    // To resize an element is not to resize what holds it.
    Predicate<Symbol> isIterated =
        source ->
            iterated.all().contains(source)
                && (source instanceof VarSymbol ? !types.isInert(source.type) : isGetter(source));
    Predicate<Sources> mayBeIterated = operand -> operand.ofWhole().stream().anyMatch(isIterated);
    for (Touch touch : resizing) {
      MethodSymbol callee = Objects.requireNonNull(touch.callee());
      boolean mayFindIt = !isOfLibrary(callee) || iterated.any(this::isGetter);
      if (targets.acts(touch, Lead.RESIZES, mayBeIterated)
          || (mayFindIt
              && targets.actsAtAll(touch, Lead.RESIZES)
              && iterated.any(this::isResizedByItsClass))
          || (iterated.any(ClassSymbol.class::isInstance)
              && targets.actsOn(touch, 0, Lead.RESIZES)
              && touch.receiver().any(this::isOwnState))) {
        return true;
      }
    }
    return iterated.any(source -> leads.gives(source, Lead.GIVES_REORDERING));
  }

  private boolean isOwnState(Symbol source) {
    return source instanceof ClassSymbol
        || (source instanceof VarSymbol && source.owner instanceof ClassSymbol);
  }

  private boolean isOfLibrary(Symbol member) {
    return member instanceof MethodSymbol && program.library().describes(member.enclClass());
  }

  private boolean isGetter(Symbol source) {
    return source instanceof MethodSymbol && !source.isConstructor() && !isOfLibrary(source);
  }

  private boolean isResizedByItsClass(Symbol source) {
    Outline getter =
        isGetter(source) ? program.members(source).outline((MethodSymbol) source) : null;
    return getter != null
        ? getter.fields().stream().anyMatch(this::isResizedByItsClass)
        : source instanceof VarSymbol field
            && field.owner instanceof ClassSymbol
            && types.is(field.type, Trait.COLLECTION)
            && !field.type.hasTag(TypeTag.ARRAY)
            && program.facts(field).mayBe(Lead.RESIZES);
  }

  @Override
  void check(Flow flow) {
    for (Borrow borrow : Borrow.in(flow)) {
      for (Effect change :
          borrow.lent().isEmpty() ? List.<Effect>of() : flow.effectsOn(borrow.lent().get(0))) {
        Effect use =
            disturbs(flow, change, borrow.lent()) && !change.views().contains(borrow.view())
                ? borrow.useAfter(change.at())
                : null;
        Trace made = borrow.view().root().made();
        if (use != null
            && made != null
            && !borrow.endsOnOutcomeOf(change.at())
            && !mustThrow(flow, use)
            && failsFast(change)) {
          boolean isRange = borrow.view().madeAs(Trait.RANGE);
          report(
                  flow,
                  change,
                  made.origin(),
                  isRange ? "a sublist of it is still in use" : "it is being iterated")
              .because(
                  isRange ? new Evidence("the sublist is used again", use.where().origin()) : null);
        }
      }
    }
    for (Effect change : flow.effects()) {
      for (Hold hold : change.holds()) {
        Origin taken = hold.taken();
        if (!hold.isLock()
            && taken != null
            && meetHere(flow, change, taken)
            && disturbs(flow, change, hold.object())
            && !mustThrow(flow, change)
            && failsFast(change)) {
          report(
              flow,
              change,
              taken,
              Names.ofCall(taken).replace("next()", "a loop") + " is still working on it");
        }
      }
    }
  }

  /** Whether this routine, rather than a callee, brings the iteration and the change together. */
  private boolean meetHere(Flow flow, Effect change, Origin iteration) {
    return iteration.routine().equals(flow.routine())
        || !names.within(flow, change.where()).routine().equals(flow.routine());
  }

  private boolean disturbs(Flow flow, Effect change, Value collection) {
    Action action = change.action();
    if (!(action.resizes() || action == Action.TOUCH || action == Action.SORT)
        || !change.object().isSameAs(collection)
        || !change.isNow()) {
      return false;
    }
    if (action == Action.TOUCH || (action == Action.PUT && keyExists(flow, change))) {
      return program.origins().mayBe(change.target(), change.heap(), Trait.ACCESS_ORDERED);
    }
    return true;
  }

  /**
   * A key that came out of the map adds no entry, nor one whose old value the new is computed from.
   */
  private boolean keyExists(Flow flow, Effect put) {
    Path value = put.target().then(Step.ELEMENT);
    Value ownKeys =
        put.key().filter(key -> key.underived().depth() > value.depth() && key.startsWith(value));
    if (!ownKeys.isEmpty()) {
      return !ownKeys.any(key -> filesAnew(flow, put, key.underived().stepsAfter(value.depth())));
    }
    Value keys = put.heap().read(put.object(), Step.KEY);
    Path name = put.key().name();
    boolean wasRead =
        (name != null && name.root().kind() == Root.Kind.OPAQUE) || isGivenToCallback(put);
    boolean updates = put.value().any(part -> part.startsWith(put.target()));
    Predicate<Effect> looksUp =
        lookup ->
            lookup.action().reads() && lookup.at() < put.at() && lookup.key().isSameAs(put.key());
    return (wasRead
            && (put.key().hasSamePaths(keys)
                || put.key().all(key -> keys.contains(key) && !key.isDerived())))
        || (updates && flow.firstOn(put.target(), looksUp) != null);
  }

  private static boolean isGivenToCallback(Effect put) {
    return put.key().name() == null
        && put.holds().stream()
            .anyMatch(hold -> !hold.isLock() && hold.object().isSameAs(put.object()));
  }

  /**
   * Whether a key that is read from a value shows itself to differ from the one it is filed under.
   */
  private boolean filesAnew(Flow flow, Effect put, List<Step> key) {
    VarSymbol map = put.target().field();
    return flow.storesTo(key.get(key.size() - 1)).stream()
            .anyMatch(store -> store.target().startsWith(put.target()))
        || (map != null
            && map.owner instanceof ClassSymbol
            && program.facts(map).uses(Lead.INSERTS).stream()
                .anyMatch(use -> use.within().isEmpty() && isKeyedOtherwise(use.effect(), key)));
  }

  private static boolean isKeyedOtherwise(Effect put, List<Step> fields) {
    Path key = put.key().only();
    Path value = put.value().only();
    return key != null
        && value != null
        && key.underived().startsWith(value)
        && !key.underived().stepsAfter(value.depth()).equals(fields);
  }

  /** A method that sets an entry often does so only if it is missing, which then it never is. */
  private boolean mayOnlyUpdate(Flow flow, Effect change) {
    return change.action() == Action.PUT
        && !names.within(flow, change.where()).equals(change.where().leaf());
  }

  /** A change that another class calls back for hangs on conditions that are out of sight. */
  private static boolean comesBack(Flow flow, Effect change) {
    ClassSymbol own = flow.routine().outermostClass();
    boolean hasLeft = false;
    for (Trace at = change.where(); at != null; at = at.callee()) {
      boolean isOwn = at.origin().routine().outermostClass().equals(own);
      if (isOwn && hasLeft) {
        return true;
      }
      hasLeft |= !isOwn;
    }
    return false;
  }

  private boolean failsFast(Effect change) {
    return !program.isSwitchedOff(change.where())
        && change
            .object()
            .all(object -> !program.origins().mayBe(object, change.heap(), Trait.TOLERANT));
  }

  private Hazard report(Flow flow, Effect change, Origin iteration, String borrower) {
    Path collection = change.target();
    String what = names.of(collection, flow);
    String verb =
        change.action().resizes() && change.action() != Action.PUT
            ? " is changed"
            : change.action() == Action.PUT ? " may be changed" : " is reordered";
    // A class that is handed a collection for a field may rely on getting a concurrent one.
    boolean mayBeInjected =
        collection.field() != null
            && !change.where().isDirect()
            && types.typeOf(collection).isInterface();
    boolean classIsKnown =
        program.origins().of(collection, change.heap()).stream()
            .map(held -> held.object().root().kind())
            .noneMatch(
                kind -> kind == Root.Kind.OPAQUE || (kind == Root.Kind.PARAMETER && mayBeInjected));
    Tree tree = iteration.tree();
    return report(flow, change, names.subject(collection, flow), what + verb + " while " + borrower)
        .because("the borrow starts", iteration)
        .inCallee("the change is made", change)
        .certainIf(classIsKnown && !mayOnlyUpdate(flow, change) && !comesBack(flow, change))
        .remedy(tree == null ? null : new Remedy.IterateSafely(flow, change, tree));
  }
}
