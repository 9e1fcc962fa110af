package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.leads.Lead;
import dev.borrowcheck.module.Caches;
import dev.borrowcheck.module.Copy;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.FieldFacts;
import dev.borrowcheck.module.Use;
import dev.borrowcheck.module.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A clone, copy constructor, copy method or builder shares mutable state with its source. */
final class ShallowCopy extends CopyCheck {
  ShallowCopy(Setup setup) {
    super(Rule.SHALLOW_COPY, setup);
  }

  @Override
  boolean isMendedByCopying() {
    return true;
  }

  @Override
  @Nullable Harm harm(Copy copy, Copy.Share share, ClassSymbol viewpoint) {
    Path shared = share.reach().object();
    if (shared.equals(copy.source())) {
      return boundToOriginal(copy, share);
    }
    Path holder = shared.prefix(copy.source().depth() + 1);
    VarSymbol field = holder.field();
    if (field == null
        || types.isInert(shared)
        || Annotations.SHARED.isOn(field)
        || (program.library().describes(field.enclClass())
            && !field.outermostClass().equals(copy.routine().outermostClass()))
        || isHandled(copy, share)) {
      return null;
    }
    boolean isData = types.isMutableData(types.typeOf(shared));
    ClassSymbol type = types.classOf(types.typeOf(shared));
    boolean isAbstract =
        type != null
            && (type.flags() & Flags.ABSTRACT) != 0
            && !types.extend(type, types.symbols().cloneableType.tsym);
    if (!isData
        && (isAbstract || copy.kind() == Copy.Kind.VARIANT || copy.kind() == Copy.Kind.BUILDER)) {
      return null;
    }
    List<Step> within = shared.stepsAfter(holder.depth());
    FieldFacts facts =
        program.facts(field, copy.kind() == Copy.Kind.BUILDER ? copy.sourceType() : viewpoint);
    boolean mayChange =
        facts.mayBe(Lead.MUTATES)
            || program.facts(share.field(), viewpoint).mayBe(Lead.MUTATES)
            || !facts.changesThroughGetters().isEmpty();
    if (!strict
        && !Annotations.OWNED.isOn(field)
        && (!mayChange || isCollaborator(field, within, isData, copy))) {
      return null;
    }
    String what =
        (within.stream().anyMatch(Step::isContent) ? "the elements of '" : "'") + field.name + "'";
    List<Use> changes = changes(facts, within);
    if (!field.equals(share.field()) && share.reach().isWritable()) {
      changes.addAll(changes(program.facts(share.field(), viewpoint), share.within()));
    }
    if (copy.kind() == Copy.Kind.VARIANT) {
      changes.removeIf(
          change -> !change.routine().equals(copy.routine()) || !change.effect().isExact());
    }
    boolean copiesOnWrite =
        copy.setsFlagOn(copy.target()) && changes.stream().allMatch(ShallowCopy::mayBeOfACopy);
    if (changes.isEmpty()
        || copiesOnWrite
        || onlyAppends(copy, changes)
        || isCollaborator(field, within, isData, copy)
        || program.facts(field, viewpoint).isCache()) {
      boolean reportsAnyway =
          (strict || Annotations.OWNED.isOn(field))
              && isData
              && !program.origins().isUnchangeable(shared, Heap.EMPTY);
      String reason = strict ? "it is mutable" : "it is declared to have one owner";
      return reportsAnyway ? new Harm(what, new Evidence(reason, null), within.size(), true) : null;
    }
    int depth = 0;
    for (Use change : changes) {
      depth = Math.max(depth, (int) change.within().stream().takeWhile(Step::isContent).count());
    }
    Evidence evidence =
        new Evidence(
            what
                + (within.stream().anyMatch(Step::isContent) ? " are" : " is")
                + " changed in place",
            changes.get(0).origin());
    // An array that is copied on one branch only is mostly shared when it is empty.
    boolean mayBeMeant =
        !isData
            || (types.typeOf(shared).hasTag(TypeTag.ARRAY)
                && share.reach().value().any(Path::isFresh))
            || changes.stream().allMatch(this::mayBeConstruction)
            || program.origins().mayBeThreadSafe(shared, Heap.EMPTY)
            || !program.facts(field, viewpoint).isMadeHere();
    // A plain or internal builder does harm only if it is used again after build().
    boolean needsReuse =
        copy.kind() == Copy.Kind.BUILDER
            && program.copies().builders().isBuilder(copy.sourceType())
            && (!Visibility.isPublished(copy.routine(), program)
                || (share.reach().isWritable() && !types.isInert(copy.type().type)));
    return new Harm(what, evidence, depth, !mayBeMeant && !needsReuse && !continuesBuilding(copy));
  }

  /** A builder that goes on as one of another class is mostly dropped, as after build(). */
  private boolean continuesBuilding(Copy copy) {
    return !copy.routine().isConstructor()
        && !copy.type().equals(copy.sourceType())
        && program.copies().builders().isBuilder(copy.sourceType())
        && program.copies().builders().isBuilder(copy.type());
  }

  /**
   * A method that is not public, and that only constructors call, serves those of subclasses too.
   */
  private boolean mayBeConstruction(Use change) {
    List<MethodSymbol> callers = program.members(change.routine()).mentioning(change.routine());
    return (change.routine().flags() & Flags.PUBLIC) == 0
        && !callers.isEmpty()
        && callers.stream().allMatch(Routines::constructs);
  }

  /** An array that is only written past a length which the new object keeps for itself. */
  private boolean onlyAppends(Copy copy, List<Use> changes) {
    for (Use change : changes) {
      for (Path index :
          types.typeOf(change.holder()).hasTag(TypeTag.ARRAY)
              ? change.effect().key()
              : Value.NONE) {
        VarSymbol length = index.field();
        if (length != null
            && copy.taken().stream()
                .anyMatch(
                    field -> copy.valueOf(field).any(value -> length.equals(value.field())))) {
          return copy.kind() == Copy.Kind.BUILDER;
        }
      }
    }
    return false;
  }

  /** An inner object that the copy holds, and whose enclosing instance is the original. */
  private @Nullable Harm boundToOriginal(Copy copy, Copy.Share share) {
    Reach inner = share.reach().holder();
    Step step = share.reach().step();
    if (inner == null
        || step == null
        || step.kind() != Step.Kind.OUTER
        || copy.kind() != Copy.Kind.CLONE) {
      return null;
    }
    Trace made = inner.object().root().made();
    Evidence evidence =
        new Evidence(
            "it belongs to the original, which makes it", made == null ? null : made.origin());
    return new Harm("the enclosing instance of '" + share.field().name + "'", evidence, 0, false);
  }

  /** Whether the routine shows that it has thought about this object. */
  private boolean isHandled(Copy copy, Copy.Share share) {
    Flow flow = copy.flow();
    Path shared = share.reach().object();
    boolean hasAlternatives = share.reach().value().any(other -> !copy.isOfSource(other));
    // Elements of different origin are not told apart, so only one expression that may give either
    // counts.
    boolean replacesElements =
        hasAlternatives
            && share.reach().isPast(Step::isContent)
            && flow.first(
                    effect ->
                        effect.operands().stream()
                                .anyMatch(
                                    operand ->
                                        operand.contains(shared)
                                            && operand.any(Path::isFresh)
                                            && !effect.action().reads())
                            && effect.action() == Action.CALL)
                == null;
    boolean countsSharers =
        flow.firstOn(
                shared,
                effect ->
                    effect.action().mutates() && effect.atomic() && !types.is(shared, Trait.DATA))
            != null;
    // What the clone of a part leaves shared is that class's own finding.
    boolean isInClonedPart =
        share.reach().isPast(step -> step.field() != null)
            && share.reach().isWithin(part -> !flow.heap().linked(part, Step.SOURCE).isEmpty());
    return isInClonedPart
        || replacesElements
        || countsSharers
        || (hasAlternatives
            && (flow.has(Action.TEST, shared)
                || mayTestForNull(flow, shared)
                || asksForCopy(copy)
                || share.reach().value().any(other -> other.root().kind() == Root.Kind.OPAQUE)))
        || copy.setsFlagOn(copy.source())
        || isGivenUp(flow, shared);
  }

  /** Whether the routine passes {@code true} to a constructor, itself or through another. */
  private boolean asksForCopy(Copy copy) {
    for (Effect store : copy.flow().effects(Action.STORE)) {
      for (Trace at = store.where(); at.callee() != null; at = at.callee()) {
        Flow caller = program.flow(at.origin().routine());
        Instruction.Call call = caller == null ? null : caller.callAt(at.origin());
        if (call != null && call.method().isConstructor() && passesTrue(call)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean passesTrue(Instruction.Call call) {
    List<Type> parameters = call.method().type.getParameterTypes();
    return IntStream.range(0, parameters.size())
        .anyMatch(
            i ->
                parameters.get(i).hasTag(TypeTag.BOOLEAN)
                    && (call.trueArguments() & (1 << i)) != 0);
  }

  /** Whether a routine asks a method that can hardly say more than whether an object is there. */
  private boolean mayTestForNull(Flow flow, Path object) {
    for (Effect call : flow.effects(Action.CALL)) {
      MethodSymbol test = call.where().origin().callee();
      if (test == null
          || !test.getReturnType().hasTag(TypeTag.BOOLEAN)
          || flow.effectsAt(call.at()).size() > 1) {
        continue;
      }
      Outline outline = program.members(test).outline(test);
      if (call.operands().size() == 1
          ? test.isStatic() && call.operand(0).contains(object)
          : outline != null
              && outline.fields().size() == 1
              && outline.fields().contains(object.field())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the source lets go of the object, as a builder that starts afresh does. */
  private static boolean isGivenUp(Flow flow, Path shared) {
    for (Path part = shared; !part.isRoot(); part = part.parent()) {
      boolean emptied = part.step().isContent() && flow.has(Action.CLEAR, part.parent());
      if (emptied || !flow.heap().read(part.parent(), part.step()).contains(part)) {
        return true;
      }
    }
    return false;
  }

  private List<Use> changes(FieldFacts facts, List<Step> within) {
    List<Use> changes = new ArrayList<>();
    List<Use> all = facts.changes();
    for (Use change : all.isEmpty() ? facts.changesThroughGetters() : all) {
      if (change.isAtOrUnder(within) && !leavesOwner(change) && !isScratch(change)) {
        changes.add(change);
      }
    }
    return changes;
  }

  /** Whether the routine that changes the value may first replace it with a copy. */
  private static boolean mayBeOfACopy(Use change) {
    Heap heap = change.flow().heap();
    return !change.holder().isRoot()
        && heap.read(change.owner(), change.holder().step())
            .any(value -> heap.linked(value, Step.SOURCE).contains(change.holder()));
  }

  /** A change to an object that the value merely refers back to. */
  private static boolean leavesOwner(Use change) {
    return change.within().stream()
        .anyMatch(step -> step.kind() == Step.Kind.OUTER || step.isLink());
  }

  /** A change that no caller can see: a format's working state, or a field filled on first use. */
  private boolean isScratch(Use change) {
    Effect effect = change.effect();
    if (effect.action() != Action.STORE) {
      return false;
    }
    VarSymbol field = effect.storedField();
    if (field == null) {
      return types.extend(types.typeOf(effect.target()), "java.text.Format");
    }
    Flow setter = program.flow(effect.where().leaf().routine());
    return setter != null && Caches.fillsLazily(setter, field);
  }

  /** An object that the class is given and has no way to copy is there to be shared. */
  private boolean isCollaborator(VarSymbol field, List<Step> within, boolean isData, Copy copy) {
    Type type = field.type;
    for (Step step : within) {
      type = types.typeOf(type, step);
    }
    FieldFacts facts = program.facts(field, copy.type());
    if (isData) {
      return types.is(type, Trait.THREAD_SAFE) && !facts.isMadeHere();
    }
    ClassSymbol symbol = types.classOf(type);
    boolean isInternalCounter =
        copy.kind() != Copy.Kind.CLONE
            && types.is(field.type, Trait.THREAD_SAFE)
            && !Visibility.isPublished(copy.routine(), program);
    if (isInternalCounter || symbol == null) {
      return true;
    }
    return within.isEmpty()
        && !types.extend(symbol, types.symbols().cloneableType.tsym)
        && !facts.isMadeHere()
        && !program.copies().isCopyable(symbol);
  }
}
