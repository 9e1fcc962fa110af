package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.WorkingState;
import dev.borrowcheck.module.index.Members;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the fields that callers can set and a copy routine leaves out. */
public final class Omissions {
  private final Program program;
  private final TypeFacts types;
  private final Setters setters;

  public Omissions(Program program) {
    this.program = program;
    this.types = program.types();
    this.setters = new Setters(program);
  }

  /** Each forgotten field of the new object, with the place where callers set it. */
  public Map<VarSymbol, Evidence> of(Copy copy) {
    Map<VarSymbol, Evidence> forgotten = new LinkedHashMap<>();
    for (VarSymbol field : types.instanceFields(copy.type())) {
      VarSymbol original = counterpart(copy, field);
      Evidence evidence =
          original == null
                  || copy.taken().contains(field)
                  || isSeenTo(copy, field, original)
                  || isLeftToCaller(copy, field, original)
              ? null
              : Evidence.any(
                  () -> bypassed(copy, field),
                  () -> setters.of(original, copy),
                  () -> setters.of(field, copy));
      if (evidence != null && !new WorkingState(program, field).isScratch()) {
        forgotten.put(field, evidence);
      }
    }
    return forgotten;
  }

  /**
   * The copy constructor of a superclass that takes a field, if a subclass's calls the blank one
   * instead.
   */
  public @Nullable Evidence bypassed(Copy copy, VarSymbol field) {
    Symbol base = copy.type().getSuperclass().tsym;
    Outline outline =
        Routines.isCopyConstructor(copy.routine()) && !field.owner.equals(copy.type())
            ? program.outline(copy.routine())
            : null;
    if (outline == null
        || outline.calls().stream()
            .noneMatch(
                callee ->
                    callee.isConstructor()
                        && callee.owner.equals(base)
                        && callee.type.getParameterTypes().isEmpty())) {
      return null;
    }
    Copy inherited =
        base.members()
                        .findFirst(
                            base.name.table.names.init,
                            member -> Routines.isCopyConstructor((MethodSymbol) member))
                    instanceof MethodSymbol constructor
                && !constructor.isPrivate()
            ? program.copies().of(constructor)
            : null;
    return inherited == null
            || !inherited.taken().contains(field)
            || program.facts(field).assigning().stream().allMatch(Routines::constructs)
        ? null
        : new Evidence(
            "the copy constructor of "
                + base.name
                + " takes '"
                + field.name
                + "', but is not called",
            new Origin(inherited.routine(), null, 0, null));
  }

  /**
   * Whether the method that a copy routine overrides forgets the same fields, which are then that
   * one's to mend.
   */
  public boolean areInherited(Copy copy, Set<VarSymbol> fields) {
    for (MethodSymbol overridden : program.contract(copy.routine()).overridden()) {
      Copy inherited = program.copies().of(overridden);
      if (inherited != null
          && program.index().contains(overridden.enclClass())
          && of(inherited).keySet().containsAll(fields)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether an inherited field is none of the routine's business. It is a hook of the field's
   * class, which goes on to finish the copy; or that class has no copy constructor, and the routine
   * leaves out most of its state.
   */
  public boolean isLeftToItsClass(Copy copy, VarSymbol field) {
    ClassSymbol base = field.enclClass();
    if (base.equals(copy.type()) || copy.kind() == Copy.Kind.BUILDER) {
      return false;
    }
    boolean isHook =
        (copy.routine().flags() & Flags.PUBLIC) == 0
            && program.contract(copy.routine()).overridden().stream()
                .anyMatch(declared -> declared.owner.equals(base));
    boolean offersCopying =
        program.members(base).outlines().stream()
            .map(Outline::routine)
            .anyMatch(
                routine ->
                    routine.owner.equals(base)
                        && routine.isConstructor()
                        && program.copies().of(routine) != null);
    long taken = copy.taken().stream().filter(other -> other.owner.equals(base)).count();
    long declared =
        types.instanceFields(base).stream().filter(other -> other.owner.equals(base)).count();
    return isHook || isRefused(copy, field) || (!offersCopying && 2 * taken < declared);
  }

  /**
   * As {@code new Matrix(rows, columns)} does: it takes only numbers and names, and gets a new
   * array.
   */
  public boolean makesBlank(Copy copy, Set<VarSymbol> forgotten) {
    return copy.kind() == Copy.Kind.FIELDWISE
        && copy.taken().stream().allMatch(field -> types.isInert(field.type))
        && types.instanceFields(copy.type()).stream()
            .anyMatch(
                field ->
                    !forgotten.contains(field)
                        && copy.valueOf(field).all(Path::isFresh)
                        && field.type.hasTag(TypeTag.ARRAY)
                        && copy.flow().effectsWithin(Step.field(field)).stream()
                            .noneMatch(use -> copy.isOfSource(use.target())));
  }

  /** Whether the copy's class turns off a setter of the field, as a 2D point does {@code setZ}. */
  private boolean isRefused(Copy copy, VarSymbol field) {
    List<MethodSymbol> own =
        program.facts(field).assigning().stream()
            .filter(routine -> routine.owner.equals(field.owner) && !Routines.constructs(routine))
            .toList();
    return own.stream()
        .anyMatch(
            setter ->
                !types.implementation(setter, copy.type()).equals(setter)
                    && !mentions(types.implementation(setter, copy.type()), field, setter));
  }

  private boolean mentions(MethodSymbol override, VarSymbol field, MethodSymbol setter) {
    Outline outline = program.outline(override);
    return outline == null || outline.fields().contains(field) || outline.calls().contains(setter);
  }

  /** The field of the source that a field of the copy stands for. */
  private @Nullable VarSymbol counterpart(Copy copy, VarSymbol field) {
    for (VarSymbol candidate : types.instanceFields(copy.sourceType())) {
      if (copy.kind() == Copy.Kind.BUILDER
          ? candidate.name.equals(field.name)
          : candidate.equals(field)) {
        return (candidate.flags() & Flags.TRANSIENT) == 0
                && !Annotations.IDENTITY.isOn(candidate)
                && !leavesOut(copy, candidate, other -> isListeners(other.type))
                && !types.is(candidate.type, Trait.THREAD_SAFE)
                && !leavesOut(copy, candidate, other -> !isCompared(other))
            ? candidate
            : null;
      }
    }
    return null;
  }

  /** A kind of field is left out on purpose, unless the routine takes nearly all of that kind. */
  private boolean leavesOut(Copy copy, VarSymbol field, Predicate<VarSymbol> isOfKind) {
    if (!isOfKind.test(field)) {
      return false;
    }
    List<VarSymbol> kind = types.instanceFields(copy.type()).stream().filter(isOfKind).toList();
    long taken = kind.stream().filter(copy.taken()::contains).count();
    return !isNearlyAll(taken, kind.size() - taken);
  }

  /**
   * Whether so little is left out that it looks forgotten. A routine that serves one purpose picks
   * the fields that it needs.
   */
  public static boolean isNearlyAll(long taken, long left) {
    return taken >= 3 * left;
  }

  /** A class that defines equality says by that which fields are its value. */
  private boolean isCompared(VarSymbol field) {
    Members members = program.members(field);
    for (Symbol member : field.owner.members().getSymbolsByName(field.name.table.names.equals)) {
      Outline equality = member instanceof MethodSymbol method ? program.outline(method) : null;
      if (equality != null && !equality.fields().isEmpty()) {
        return equality.fields().contains(field)
            || equality.calls().stream().anyMatch(members.mentioning(field)::contains);
      }
    }
    return true;
  }

  /** Whether the routine names the field, or sets it on purpose. */
  private boolean setsItself(Copy copy, VarSymbol field, VarSymbol original) {
    Outline outline = program.outline(copy.routine());
    return (outline != null
            && (outline.fields().contains(field) || outline.fields().contains(original)))
        || copy.flow().storesTo(Step.field(field)).stream()
            .anyMatch(store -> store.target().equals(copy.target()) && isOnPurpose(store));
  }

  /**
   * Whether the routine names the field, sets it on purpose, or leaves it to a copy routine that it
   * calls.
   */
  private boolean isSeenTo(Copy copy, VarSymbol field, VarSymbol original) {
    Flow flow = copy.flow();
    Outline outline = program.outline(flow.routine());
    // What the routine first flushes out of the source is not there to copy.
    if (flow.firstOn(
            copy.source().then(Step.field(original)), effect -> effect.action() == Action.CLEAR)
        != null) {
      return true;
    }
    Value own = Value.of(copy.target().then(Step.field(field)));
    if (flow.storesTo(Step.field(field)).stream().anyMatch(store -> store.value().isSameAs(own))) {
      return false;
    }
    if (setsItself(copy, field, original)) {
      return true;
    }
    for (MethodSymbol callee : outline == null ? List.<MethodSymbol>of() : outline.calls()) {
      Copy inner = callee.equals(flow.routine()) ? null : program.copies().of(callee);
      if (inner != null
          && (inner.kind() != Copy.Kind.BUILDER
              || (callee.owner.equals(flow.routine().owner) && !callee.isConstructor()))
          && types.extend(inner.sourceType(), original.owner)
          && types.extend(inner.type(), field.owner)) {
        return true;
      }
      Outline setter = callee.isConstructor() ? null : program.outline(callee);
      if (setter != null
          && inner == null
          && !callee.type.getParameterTypes().isEmpty()
          && (names(setter, field)
              || setter.calls().stream()
                  .filter(other -> other.name.equals(callee.name))
                  .map(program::outline)
                  .anyMatch(inherited -> inherited != null && names(inherited, field)))) {
        return true;
      }
    }
    // What a callee stores in an object of its own making shows only in the heap.
    boolean isMadeByCallee =
        flow.storesTo(Step.field(field)).isEmpty()
            && flow.heap().written(copy.target(), Step.field(field)) != null;
    return Reach.from(copy.valueOf(field), flow.heap()).stream()
        .map(Reach::object)
        .anyMatch(
            value ->
                copy.isOfSource(value)
                    || (isMadeByCallee && !value.root().isFresh())
                    || (value.isFresh() && flow.has(Action.ESCAPE, value)));
  }

  /** A private routine is a step of those that call it, and one of them may see to a field. */
  private boolean isLeftToCaller(Copy copy, VarSymbol field, VarSymbol original) {
    Members members = program.members(copy.routine());
    return members.isHelper(copy.routine())
        && members.mentioning(copy.routine()).stream()
            .map(program.copies()::of)
            .anyMatch(
                caller ->
                    caller != null
                        && (caller.taken().contains(field) || setsItself(caller, field, original)));
  }

  private static boolean names(Outline setter, VarSymbol field) {
    return setter.fields().stream().anyMatch(set -> set.name.equals(field.name));
  }

  /** A value that the routine supplies, rather than the default that any new object gets. */
  private boolean isOnPurpose(Effect store) {
    for (Trace at = store.where(); at != null; at = at.callee()) {
      MethodSymbol routine = at.origin().routine();
      boolean givesDefaults =
          Routines.isInitialiser(routine)
              || (routine.isConstructor() && routine.type.getParameterTypes().isEmpty());
      if (givesDefaults) {
        return false;
      }
    }
    Trace callee = store.where().callee();
    return callee == null
        || (!isConstructorsOwn(store)
            && ((callee.isDirect() && !isFromBuilder(store))
                || store.value().any(value -> !value.root().isFresh() || value.isDerived())));
  }

  /** A class file has a field's initialiser in each constructor, among what that is given. */
  private boolean isConstructorsOwn(Effect store) {
    Origin leaf = store.where().leaf();
    Flow constructor = leaf.routine().isConstructor() ? program.flow(leaf.routine()) : null;
    return constructor != null
        && constructor.storesTo(Objects.requireNonNull(store.field())).stream()
            .allMatch(own -> own.condition().isAlways() && isPreset(own.value()));
  }

  /** Null, false and 0 need no initialiser, so whoever spells one out means it. */
  private static boolean isPreset(Value value) {
    return value.isEmpty()
        ? value.term() instanceof Constant constant
            && constant.isExact()
            && !constant.equals(Constant.NULL)
            && !constant.equals(Constant.FALSE)
        : value.all(held -> held.root().kind() == Root.Kind.STATICS);
  }

  private boolean isFromBuilder(Effect store) {
    return program.copies().of(store.where().leaf().routine()) != null;
  }

  private boolean isListeners(Type type) {
    Type element = types.is(type, Trait.COLLECTION) ? types.typeOf(type, Step.ELEMENT) : type;
    ClassSymbol symbol = types.classOf(element);
    boolean isCallback = symbol != null && symbol.isInterface() && onlyNotifies(symbol);
    return isCallback || types.extend(element, "java.util.EventListener");
  }

  private static boolean onlyNotifies(ClassSymbol callback) {
    boolean any = false;
    for (Symbol member : callback.members().getSymbols()) {
      if (member instanceof MethodSymbol method && (method.flags() & Flags.ABSTRACT) != 0) {
        any = true;
        if (!method.getReturnType().hasTag(TypeTag.VOID)) {
          return false;
        }
      }
    }
    return any;
  }
}
