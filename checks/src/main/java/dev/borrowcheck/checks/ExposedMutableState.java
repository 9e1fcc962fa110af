package dev.borrowcheck.checks;

import com.sun.source.tree.ReturnTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Detachment;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.summaries.Contract;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Caches;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Intent;
import dev.borrowcheck.module.Interference;
import dev.borrowcheck.module.Invariants;
import dev.borrowcheck.module.Members;
import dev.borrowcheck.module.Origins;
import dev.borrowcheck.module.Ownership;
import dev.borrowcheck.module.Use;
import dev.borrowcheck.module.Visibility;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A method hands out state that its class protects. */
final class ExposedMutableState extends Check {
  ExposedMutableState(Setup setup) {
    super(Rule.EXPOSED_MUTABLE_STATE, setup);
  }

  @Override
  boolean concerns(Routine routine) {
    MethodSymbol method = routine.symbol();
    return !Routines.constructs(method)
        && !types.isInert(method.getReturnType())
        && mayHandOutState(routine)
        && isOffered(routine);
  }

  private boolean mayHandOutState(Routine routine) {
    Type result = routine.symbol().getReturnType();
    ClassSymbol type = types.classOf(result);
    if (type != null && !program.library().describes(type)) {
      return routine.outline().calls().isEmpty()
          && routine.outline().fields().stream()
              .anyMatch(
                  field ->
                      (field.flags() & Flags.FINAL) != 0
                          && mayBuild(types.classOf(field.type), routine.symbol().enclClass()));
    }
    Members members = program.members(routine.symbol());
    ClassSymbol outermost = routine.symbol().outermostClass();
    Predicate<Outline> readsData =
        outline -> outline.fields().stream().anyMatch(field -> types.isMutableData(field.type));
    return members.isOrCalls(routine.symbol(), readsData, "reads data")
        && sketches.mayReturn(
            routine,
            source ->
                source instanceof VarSymbol
                    && source.owner instanceof ClassSymbol
                    && types.isMutableData(source.type)
                    && source.outermostClass().equals(outermost),
            getter ->
                types.is(getter.getReturnType(), Trait.DATA) && members.outline(getter) != null);
  }

  private boolean mayBuild(@Nullable ClassSymbol builder, ClassSymbol built) {
    return builder != null
        && !program.library().describes(builder)
        && !types.extend(built, builder)
        && builds(builder, built);
  }

  private boolean isOffered(Routine routine) {
    MethodSymbol method = routine.symbol();
    if (Routines.isLambda(method)) {
      MethodSymbol function = routine.function(types);
      return function != null && Visibility.isPublic(function) && isReturned(routine.path());
    }
    return (Visibility.isPublished(method, program) && !Intent.isForTesting(method, program))
        || program.contract(method).says(Annotations.OWNED);
  }

  private static boolean isReturned(TreePath lambda) {
    return lambda.getParentPath().getLeaf() instanceof ReturnTree;
  }

  @Override
  void check(Flow flow) {
    Contract contract = program.contractOf(flow.routine());
    if (contract.says(Annotations.READ_ONLY)
        || contract.says(Annotations.BORROWED)
        || contract.says(Annotations.UNMODIFIABLE)) {
      return;
    }
    for (Escape escape : Escape.from(flow)) {
      for (Reach reach : escape.isReturn() ? escape.reaches() : List.<Reach>of()) {
        checkBuilder(flow, escape.effect(), reach);
        VarSymbol field = exposedField(flow, escape.effect(), reach);
        Evidence evidence =
            field == null
                ? null
                : contract.says(Annotations.OWNED)
                    ? new Evidence("the result is declared to be the caller's own", null)
                    : evidence(flow, reach, field);
        if (field != null && evidence != null) {
          String what =
              (reach.isViewed() ? "a writable view of " : "") + names.of(reach.object(), flow);
          report(
                  flow,
                  escape.effect(),
                  field.name.toString(),
                  Names.of(flow.routine())
                      + " hands out "
                      + what
                      + ", which callers can then change")
              .because(evidence)
              .remedy(
                  new Remedy.CopyOut(
                      flow, escape.effect(), reach, field, nestedArrays(reach.object()), null));
        }
      }
    }
  }

  /**
   * An object that hands out the builder it was made from lets one caller's settings reach the
   * next.
   */
  private void checkBuilder(Flow flow, Effect exit, Reach reach) {
    Path state = reach.object();
    VarSymbol field =
        state.depth() == 1 && state.parent().isThis() && reach.holder() == null
            ? state.field()
            : null;
    ClassSymbol builder =
        field == null || (field.flags() & Flags.FINAL) == 0 ? null : types.classOf(field.type);
    ClassSymbol owner = flow.routine().enclClass();
    if (field != null
        && builder != null
        && mayBuild(builder, owner)
        && program.copies().builders().isBuilder(builder)
        && !program.copies().builders().isBuilder(owner)) {
      report(
              flow,
              exit,
              field.name.toString(),
              Names.of(flow.routine())
                  + " hands out its own builder, so what one caller sets reaches the next")
          .because(builder.name + " changes itself in place, and builds this class", null);
    }
  }

  private boolean builds(ClassSymbol builder, ClassSymbol built) {
    for (Outline outline : program.members(builder).outlines()) {
      MethodSymbol routine = outline.routine();
      if (routine.owner.equals(builder)
          && routine.type.getParameterTypes().isEmpty()
          && outline.calls().stream()
              .anyMatch(callee -> callee.isConstructor() && callee.owner.equals(built))) {
        return true;
      }
    }
    return false;
  }

  private int nestedArrays(Path state) {
    int depth = -1;
    for (Type type = types.typeOf(state);
        type.hasTag(TypeTag.ARRAY);
        type = types.javac().elemtype(type)) {
      depth++;
    }
    return Math.max(0, depth);
  }

  private @Nullable VarSymbol exposedField(Flow flow, Effect exit, Reach reach) {
    Path state = reach.object();
    Path holder = Origins.lastField(state);
    VarSymbol field = holder == null ? null : holder.field();
    if (holder == null
        || field == null
        || !state.root().isInput()
        || state.root().kind() == Root.Kind.PARAMETER
        || !types.isMutableData(types.typeOf(state))) {
      return null;
    }
    boolean isOwn =
        holder.parent().steps().stream().allMatch(step -> step.kind() == Step.Kind.OUTER)
            && field.outermostClass().equals(flow.routine().outermostClass());
    boolean isHidden =
        !reach.isWritable()
            || reach.isViewedAs(Trait.ITERATOR)
            || reach.isPast(step -> !step.isContent() && !step.equals(Step.BACKING));
    return !isOwn
            || isHidden
            || Visibility.isPublic(field)
            || Annotations.SHARED.isOn(field)
            || state.has(Step.KEY)
            || (flow.has(Action.TEST, state) && exit.object().any(Path::isFresh))
            || !program.library().describes(types.typeOf(state))
            || program.origins().isUnchangeable(state, exit.heap())
            || (!strict && isMeantToBeShared(flow, exit, state, field))
            || Detachment.isDetached(flow, exit, state)
        ? null
        : field;
  }

  private boolean isMeantToBeShared(Flow flow, Effect exit, Path state, VarSymbol field) {
    boolean isLiveList =
        Caches.fillsLazily(flow, field)
            && program.facts(field).changes().isEmpty()
            && types.is(field.type, Trait.COLLECTION)
            && !field.type.hasTag(TypeTag.ARRAY);
    // What a factory or a class out of sight supplies may well be unmodifiable.
    boolean isOfUnknownKind =
        types.typeOf(state).isInterface()
            && program.origins().of(state, exit.heap()).stream()
                .map(Origins.Held::object)
                .anyMatch(
                    object ->
                        object.root().kind() == Root.Kind.OPAQUE
                            || !program.library().describes(types.typeOf(object)));
    return isLiveList
        || program.facts(field).assignments().stream().anyMatch(ExposedMutableState::freezes)
        || isOfUnknownKind
        || Annotations.PERSISTENT.isOn(field.owner)
        || Annotations.XML_BOUND.isOn(field.owner)
        || (program.origins().mayBe(state, exit.heap(), Trait.TOLERANT)
            && program.origins().mayBe(state, exit.heap(), Trait.THREAD_SAFE));
  }

  /** Whether an assignment wraps the field's own value as unmodifiable, as a build() may. */
  private static boolean freezes(Use assignment) {
    Effect store = assignment.effect();
    return store.value().all(view -> view.madeAs(Trait.READ_ONLY))
        && Views.shown(store.value(), store.heap()).contains(assignment.holder());
  }

  private @Nullable Evidence evidence(Flow flow, Reach reach, VarSymbol field) {
    Ownership ownership = new Ownership(program, field);
    if (!reach.object().isDefinite()) {
      boolean isHalfCopied =
          reach.isWithin(copy -> !flow.heap().linked(copy, Step.SOURCE).isEmpty())
              && field.type.hasTag(TypeTag.ARRAY);
      return isHalfCopied
          ? new Evidence(
              "the copy of '" + field.name + "' is shallow, and shares the inner arrays", null)
          : strict ? strictly() : null;
    }
    MethodSymbol getter = flow.routine();
    List<MethodSymbol> overridden = program.contract(getter).overridden();
    boolean isHook =
        !overridden.isEmpty()
            && overridden.stream().noneMatch(parent -> (parent.flags() & Flags.PUBLIC) != 0);
    boolean isMeant =
        isHook
            || Intent.isInternal(getter)
            || (Intent.isAdapter(field.enclClass(), types)
                && !field.isStatic()
                && !overridden.isEmpty())
            || Intent.documentsAlias(getter, program);
    Evidence evidence =
        isMeant
            ? null
            : Evidence.any(
                ownership::declared,
                ownership::constant,
                ownership::copiedIn,
                () -> ownership.shieldedOut(flow.routine()));
    if (evidence == null
        && !isMeant
        && !Intent.isPassedAround(field.type, field.enclClass(), types)) {
      Invariants invariants = new Invariants(program.facts(field), program);
      Interference interference = new Interference(program.facts(field), program);
      evidence =
          Evidence.any(
              invariants::validated,
              invariants::derived,
              invariants::keptInStep,
              () -> interference.changedFromOutside(flow.routine()));
    }
    return evidence == null && strict ? strictly() : evidence;
  }

  static Evidence strictly() {
    return new Evidence("'strict' reports every mutable array, collection, date and buffer", null);
  }
}
