package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.leads.Lead;
import dev.borrowcheck.leads.Touch;
import dev.borrowcheck.module.Caches;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Origins;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Mutation through a read-only reference or of an unmodifiable collection. */
final class ReadOnlyMutation extends Check {
  ReadOnlyMutation(Setup setup) {
    super(Rule.READ_ONLY_MUTATION, setup);
  }

  @Override
  boolean concerns(Routine routine) {
    if (leads.in(routine, Lead.GIVES_GUARD) || promises(routine, Annotations.READ_ONLY)) {
      return true;
    }
    Outline outline = routine.outline();
    if (!leads.in(routine, Lead.MUTATES)
        && outline.assigned().isEmpty()
        && !outline.writesElements()) {
      return false;
    }
    List<Touch> touches = sketches.of(routine).touches();
    return targets.any(touches, Lead.MUTATES, sources -> sources.any(this::isDeclaredReadOnly))
        || targets.any(touches, Lead.REWRITES, sources -> sources.any(this::mayBeUnmodifiable));
  }

  private boolean isDeclaredReadOnly(Symbol source) {
    return Annotations.READ_ONLY.isOn(source)
        || Annotations.UNMODIFIABLE.isOn(source)
        || (source instanceof MethodSymbol getter
            && leads.has(getter, Lead.GIVES_READ_ONLY)
            && (leads.isModelled(getter)
                ? !types.is(getter.getReturnType(), Trait.DATA)
                : program.contract(getter).says(Annotations.READ_ONLY)));
  }

  private boolean mayBeUnmodifiable(Symbol source) {
    Type type = source instanceof MethodSymbol method ? method.getReturnType() : source.type;
    if (!types.is(type, Trait.DATA)) {
      return false;
    } else if (types.is(type, Trait.READ_ONLY) || leads.gives(source, Lead.GIVES_READ_ONLY)) {
      return true;
    }
    // A getter may return a field that holds such a collection.
    Outline getter =
        source instanceof MethodSymbol method && !program.library().describes(method.enclClass())
            ? program.members(method).outline(method)
            : null;
    return getter != null
        && getter.fields().stream().anyMatch(field -> leads.gives(field, Lead.GIVES_READ_ONLY));
  }

  @Override
  void check(Flow flow) {
    for (Effect change : flow.effects()) {
      if (!change.action().mutates() || change.timing().isHypothetical()) {
        continue;
      }
      Path target = change.target();
      Path declared = declaredReadOnly(flow, change);
      if (declared != null && !program.isSwitchedOff(change.where())) {
        Trace made = declared.root().made();
        report(
                flow,
                change,
                names.subject(declared, flow),
                names.of(declared, flow)
                    + " is read-only, but "
                    + (target.equals(declared) ? "is" : "part of it is")
                    + " changed here")
            .because(
                made == null || !declared.isRoot()
                    ? null
                    : new Evidence("it is obtained", made.origin()))
            .inCallee("the change is made", change);
      } else if (change.action() != Action.STORE) {
        checkUnmodifiable(flow, change);
      }
    }
  }

  private @Nullable Path declaredReadOnly(Flow flow, Effect change) {
    Path target = change.target();
    Root root = target.root();
    if (change.action() == Action.STORE && (change.field() == null || isCacheFill(change))) {
      return null;
    }
    if (root.traits().contains(Trait.FROZEN)
        || (root.kind() == Root.Kind.PARAMETER
            && program.contractOf(flow.routine()).says(Annotations.READ_ONLY, root.index()))) {
      return target.start();
    }
    for (Path part = target; !part.isRoot(); part = part.parent()) {
      VarSymbol field = part.field();
      if (field != null
          && isOwnDoing(flow, change, part)
          && !Routines.constructs(flow.routine())
          && (Annotations.READ_ONLY.isOn(field)
              || (part.equals(target) && Annotations.UNMODIFIABLE.isOn(field)))) {
        return part;
      }
    }
    return null;
  }

  private boolean isCacheFill(Effect store) {
    Flow setter = program.flow(store.where().leaf().routine());
    return setter != null
        && store.storedField() != null
        && Caches.fillsLazily(setter, store.storedField());
  }

  /** Whether this routine supplies the object, so that the finding is not a callee's own. */
  private boolean isOwnDoing(Flow flow, Effect change, Path object) {
    return names.within(flow, change.where()).equals(change.where().leaf())
        || flow.firstAt(
                change.at(),
                call ->
                    call.action() == Action.CALL
                        && call.operands().stream().anyMatch(operand -> operand.contains(object)))
            != null;
  }

  private void checkUnmodifiable(Flow flow, Effect change) {
    Path target = change.target();
    Path holder = Origins.lastField(target);
    VarSymbol field = holder == null ? null : holder.field();
    if (!target.isRoot()
        && (field == null
            || !isOwnDoing(flow, change, target)
            || !program.facts(field).isSealed())) {
      return;
    }
    Predicate<Path> refuses = object -> refuses(object, change);
    if (!program.origins().always(target, change.heap(), refuses, 2)) {
      return;
    }
    boolean always =
        change.object().all(object -> program.origins().always(object, change.heap(), refuses, 2));
    if (!always && !isOneOfCalleesResults(flow, change)) {
      return;
    }
    if (program.isSwitchedOff(change.where())
        || mustThrow(flow, change)
        || passesRefusalOn(flow.routine(), change)
        || Expectations.allowsFor(
            names.path(names.within(flow, change.where())), "UnsupportedOperationException")) {
      return;
    }
    Trace made = program.origins().of(target, change.heap()).get(0).object().root().made();
    String kind =
        target.madeAs(Trait.FIXED_SIZE)
            ? " has a fixed size"
            : always ? " is unmodifiable" : " may be unmodifiable";
    report(
            flow,
            change,
            names.subject(target, flow),
            names.of(target, flow) + kind + ", so this change throws")
        .because(
            made == null
                ? null
                : new Evidence("it comes from " + Names.ofCall(made.leaf()), made.leaf()))
        .inCallee("the change is made", change)
        .certainIf(always && change.where().isDirect());
  }

  /** A collection that forwards a change to an unmodifiable one is unmodifiable on purpose. */
  private boolean passesRefusalOn(MethodSymbol routine, Effect change) {
    MethodSymbol callee = change.where().origin().callee();
    return callee != null
        && callee.name.equals(routine.name)
        && program.contract(routine).overridden().stream()
            .anyMatch(inherited -> program.library().describes(inherited.enclClass()));
  }

  private boolean refuses(Path object, Effect change) {
    Action action = change.action();
    if (object.madeAs(Trait.FIXED_SIZE)) {
      return action.resizes();
    }
    // An empty collection is passed where nothing will be added, and has nothing to remove or sort.
    boolean harmless =
        object.madeAs(Trait.EMPTY)
            && (!change.where().isDirect() || !(action == Action.ADD || action == Action.PUT));
    return types.is(object, Trait.READ_ONLY) && !harmless && !isDefaultOfHook(object);
  }

  /** Subclasses are meant to replace what a protected method returns. */
  private static boolean isDefaultOfHook(Path object) {
    Trace made = object.root().made();
    for (Trace at = made == null ? null : made.callee(); at != null; at = at.callee()) {
      long flags = at.origin().routine().flags();
      if ((flags & (Flags.PROTECTED | Flags.FINAL | Flags.STATIC)) == Flags.PROTECTED
          && !at.origin().routine().isConstructor()) {
        return true;
      }
    }
    return false;
  }

  /**
   * A callee that returns an unmodifiable collection only sometimes, to a caller that does not
   * look.
   */
  private static boolean isOneOfCalleesResults(Flow flow, Effect change) {
    Path target = change.target();
    Trace made = target.root().made();
    return made != null
        && !made.isDirect()
        && change.where().isDirect()
        && change
            .object()
            .all(
                object ->
                    !object.root().isLocal() || object.root().index() == target.root().index())
        && flow.firstOn(
                target,
                effect ->
                    effect.at() < change.at()
                        && (effect.action().reads() || effect.action() == Action.TEST))
            == null;
  }
}
