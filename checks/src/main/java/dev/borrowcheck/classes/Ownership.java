package dev.borrowcheck.classes;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import dev.borrowcheck.flow.Flow;
import dev.borrowcheck.flow.Routes;
import dev.borrowcheck.flow.Views;
import dev.borrowcheck.ir.Outline;
import dev.borrowcheck.ir.Routines;
import dev.borrowcheck.model.Action;
import dev.borrowcheck.model.Annotations;
import dev.borrowcheck.model.Effect;
import dev.borrowcheck.model.Heap;
import dev.borrowcheck.model.Path;
import dev.borrowcheck.model.Step;
import dev.borrowcheck.model.Trait;
import dev.borrowcheck.model.Value;
import dev.borrowcheck.source.Routine;
import dev.borrowcheck.source.Sketch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Looks for signs that a class means to be the only one to change the value of a field. */
public final class Ownership {
  private final Program program;
  private final VarSymbol field;
  private final FieldFacts facts;
  private final String name;

  public Ownership(Program program, VarSymbol field) {
    this.program = program;
    this.field = field;
    this.facts = program.facts(field);
    this.name = "'" + field.name + "'";
  }

  /** The first sign among those given. */
  @SafeVarargs
  public static @Nullable Evidence any(Supplier<@Nullable Evidence>... signs) {
    for (Supplier<@Nullable Evidence> sign : signs) {
      Evidence evidence = sign.get();
      if (evidence != null) {
        return evidence;
      }
    }
    return null;
  }

  public @Nullable Evidence declared() {
    ClassSymbol owner = field.enclClass();
    if (Annotations.OWNED.isOn(field)) {
      return new Evidence(name + " is declared to have one owner", null);
    } else if (field.isStatic()) {
      return null;
    } else if (owner.isEnum() && facts.changes().isEmpty()) {
      return new Evidence(owner.name + " is an enum, whose constants everyone shares", null);
    }
    boolean immutable =
        program.types().is(owner.type, Trait.IMMUTABLE)
            || Intent.isDocumentedImmutable(owner, program);
    return immutable && !owner.isEnum()
        ? new Evidence(owner.name + " is declared immutable", null)
        : null;
  }

  /** A static final field that is filled once and never changed. */
  public @Nullable Evidence constant() {
    if (!field.isStatic()
        || (field.flags() & Flags.FINAL) == 0
        || Visibility.isPublic(field)
        || !facts.changes().isEmpty()) {
      return null;
    }
    return new Evidence(name + " is a constant, which all callers share", null);
  }

  /** The class copies what callers give it for the field. */
  public @Nullable Evidence copiedIn() {
    for (Use assignment : facts.assignments()) {
      Effect store = assignment.effect();
      if (store.value().all(Path::isFresh)
          && Views.shown(store.value(), store.heap())
              .any(copy -> isCopyOfArgument(copy, store.heap()))) {
        return new Evidence(name + " is copied on the way in", assignment.origin());
      }
    }
    for (Use use : facts.uses(Lead.INSERTS)) {
      Effect effect = use.effect();
      if (use.routine().isConstructor()
          && effect.action().inserts()
          && effect.value().any(Ownership::isElementOfArgument)) {
        return new Evidence(name + " is copied on the way in", use.origin());
      }
    }
    return null;
  }

  private boolean isCopyOfArgument(Path copy, Heap heap) {
    return Views.shown(heap.linked(copy, Step.SOURCE), heap)
        .any(
            source ->
                source.underived().isParameter() && !program.types().isInert(source.underived()));
  }

  private static boolean isElementOfArgument(Path path) {
    return path.depth() == 1 && path.parent().isParameter() && path.step().isContent();
  }

  /** A method gives callers a copy or a read-only view instead of the value. */
  public @Nullable Evidence shieldedOut(MethodSymbol except) {
    Step step = Step.field(field);
    for (MethodSymbol routine : program.members(field).mentioning(field)) {
      boolean isGetter =
          !routine.isPrivate()
              && !routine.name.equals(except.name)
              && routine.type.getParameterTypes().isEmpty()
              && isOfSameKind(routine.getReturnType());
      Flow flow = isGetter ? program.flow(routine) : null;
      for (Effect exit : flow == null ? List.<Effect>of() : flow.effects(Action.RETURN)) {
        Predicate<Path> isValue =
            path -> path.underived().depth() == 1 && path.underived().step().equals(step);
        Value result = Value.of(exit.target());
        Value shown = Views.shown(result, exit.heap());
        if (shown.any(copy -> exit.heap().linked(copy, Step.SOURCE).any(isValue))) {
          return new Evidence(
              routine.name + "() hands out only a copy of " + name, exit.where().origin());
        } else if (exit.target().madeAs(Trait.READ_ONLY) && shown.any(isValue)) {
          return new Evidence(
              routine.name + "() hands out only a read-only view of " + name,
              exit.where().origin());
        }
      }
    }
    return null;
  }

  /** Converting to another kind of container is no defence. */
  private boolean isOfSameKind(Type type) {
    Types javac = program.types().javac();
    return !type.isPrimitiveOrVoid()
        && !type.tsym.equals(program.types().symbols().objectType.tsym)
        && javac.isSubtype(javac.erasure(field.type), javac.erasure(type));
  }

  /** The class checks what goes into the field. */
  public @Nullable Evidence validated() {
    for (Use use : entries()) {
      Evidence evidence = validated(use.flow(), use.effect());
      if (evidence != null) {
        return evidence;
      }
    }
    return null;
  }

  /** A routine checks the contents of the argument that one of its effects keeps. */
  public @Nullable Evidence validated(Flow flow, Effect keeps) {
    for (Path argument : argumentsIn(keeps)) {
      Effect check =
          flow.first(
              effect ->
                  effect.action() == Action.VALIDATE
                      && effect.target().startsWith(argument)
                      && (!effect.target().equals(argument) || keeps.field() == null));
      if (check != null && !(keeps.field() != null && isOnlyLookedUp(flow, argument))) {
        return new Evidence("what goes into " + name + " is validated", check.where().origin());
      }
    }
    return null;
  }

  /** A map of settings that fails on a missing key is consulted, not validated. */
  private boolean isOnlyLookedUp(Flow flow, Path map) {
    return program.types().extend(program.types().typeOf(map), "java.util.Map")
        && flow.firstOn(map, effect -> effect.action().reads() && !effect.operands().isEmpty())
            != null;
  }

  /** Another field holds something computed from the contents. */
  public @Nullable Evidence derived() {
    for (Use use : entries()) {
      Evidence evidence = use.effect().field() == null ? null : derived(use.flow(), use.effect());
      if (evidence != null) {
        return evidence;
      }
    }
    for (MethodSymbol routine : program.members(field).mentioning(field)) {
      Outline outline = program.members(field).outline(routine);
      Flow flow =
          outline == null
                  || outline.assigned().isEmpty()
                  || !routine.type.getParameterTypes().isEmpty()
              ? null
              : program.flow(routine);
      Evidence evidence =
          flow == null
              ? null
              : derivedFrom(flow, flow.roots().self().then(Step.field(field)), flow.roots().self());
      if (evidence != null) {
        return evidence;
      }
    }
    return null;
  }

  /** A routine keeps something computed from the argument that one of its effects keeps. */
  public @Nullable Evidence derived(Flow flow, Effect keeps) {
    for (Path argument : Views.shown(keeps.value(), keeps.heap())) {
      Evidence evidence =
          isOnlyLookedUp(flow, argument) ? null : derivedFrom(flow, argument, keeps.target());
      if (evidence != null) {
        return evidence;
      }
    }
    return null;
  }

  private @Nullable Evidence derivedFrom(Flow flow, Path contents, Path owner) {
    for (Effect store : flow.effectsOn(owner)) {
      VarSymbol other = store.storedField();
      if (other == null || other.equals(field)) {
        continue;
      }
      Predicate<Path> isComputed = path -> path.startsWith(contents) && path.isDerived();
      Predicate<Path> isIndex =
          path ->
              path.isFresh()
                  && !Views.shown(Value.of(path), flow.heap()).contains(contents)
                  && holdsElementsOf(path, contents, flow.heap());
      if (store.value().any(isComputed.or(isIndex))) {
        return new Evidence(
            "'" + other.name + "' is computed from " + name, store.where().origin());
      }
    }
    return null;
  }

  private static boolean holdsElementsOf(Path container, Path contents, Heap heap) {
    Predicate<Path> isPart = path -> path.startsWith(contents) && !path.equals(contents);
    return heap.read(container, Step.ELEMENT).any(isPart)
        || heap.read(container, Step.KEY).any(isPart);
  }

  /** Whatever adds to the field also records the addition in one other field. */
  public @Nullable Evidence keptInStep() {
    Map<VarSymbol, Effect> common = null;
    for (Use change : facts.changes()) {
      if (change.effect().action().inserts() && change.effect().action() != Action.STORE) {
        Map<VarSymbol, Effect> others = otherFieldsChanged(change);
        common = common == null ? others : common;
        common.keySet().retainAll(others.keySet());
      }
    }
    for (Map.Entry<VarSymbol, Effect> other :
        common == null ? Set.<Map.Entry<VarSymbol, Effect>>of() : common.entrySet()) {
      return new Evidence(
          name + " is kept in step with '" + other.getKey().name + "'",
          other.getValue().where().origin());
    }
    return null;
  }

  private Map<VarSymbol, Effect> otherFieldsChanged(Use change) {
    Map<VarSymbol, Effect> others = new LinkedHashMap<>();
    for (Effect effect : change.flow().effects()) {
      Path target = effect.target();
      boolean isSibling =
          target.depth() == change.holder().depth() && target.parent().equals(change.owner());
      VarSymbol other =
          target.equals(change.owner()) ? effect.storedField() : isSibling ? target.field() : null;
      if (effect.action().inserts()
          && other != null
          && !other.equals(field)
          && !other.type.hasTag(TypeTag.BOOLEAN)
          && goesWith(change, effect, other)) {
        others.putIfAbsent(other, effect);
      }
    }
    return others;
  }

  /**
   * Whether an effect, in the same method and on the same route, counts an addition or files its
   * data again.
   */
  private static boolean goesWith(Use change, Effect effect, VarSymbol other) {
    Effect addition = change.effect();
    Set<Path> data = new HashSet<>();
    addition.operands().forEach(operand -> operand.forEach(path -> data.add(path.start())));
    data.removeIf(root -> !root.isParameter() && !root.root().isLocal());
    boolean counts =
        other.type.isPrimitive()
            && effect.value().any(value -> other.equals(value.underived().field()));
    boolean sharesData =
        effect.operands().stream()
            .anyMatch(operand -> operand.any(path -> data.contains(path.start())));
    Routes routes = change.flow().routes();
    return (counts || sharesData)
        && effect.where().leaf().routine().equals(addition.where().leaf().routine())
        && (effect.at() == addition.at()
            || routes.leads(effect.at(), addition.at())
            || routes.leads(addition.at(), effect.at()));
  }

  /** The class changes the value in place. */
  public @Nullable Evidence changed() {
    if (facts.changes().isEmpty()) {
      return null;
    }
    boolean readsToo =
        facts.changes().stream().anyMatch(use -> !use.effect().action().inserts()) || isRead();
    for (Use change : facts.changes()) {
      Action action = change.effect().action();
      // What is only ever written to is a sink, which its caller means to read.
      if (change.within().isEmpty() && action != Action.STORE && (readsToo || !action.inserts())) {
        return new Evidence(
            name + " is changed in place, and so is the caller's object", change.origin());
      }
    }
    return null;
  }

  private boolean isRead() {
    Step step = Step.field(field);
    for (MethodSymbol routine : program.members(field).mentioning(field)) {
      Flow flow = Routines.constructs(routine) ? null : program.flow(routine);
      if (flow != null
          && flow.effectsWithin(step).stream()
              .anyMatch(effect -> effect.action().reads() || effect.action() == Action.RETURN)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Another class of the same file changes the value behind the back of the class's own methods.
   */
  public @Nullable Evidence changedFromOutside(MethodSymbol getter) {
    Use outside = null;
    boolean hasOwnWay = false;
    for (Use change : facts.changes()) {
      boolean byOwner = isOwnRoutine(change.origin().routine());
      hasOwnWay |= byOwner;
      Outline outline = program.members(field).outline(change.routine());
      if (!byOwner && outline != null && outline.calls().contains(getter)) {
        outside = change;
      }
    }
    return outside == null || !hasOwnWay
        ? null
        : new Evidence("a caller changes " + name + " from outside", outside.origin());
  }

  /** A caller in the same file goes on changing the argument that it passed. */
  public @Nullable Evidence reusedByCaller(MethodSymbol keeper, int parameter) {
    for (MethodSymbol caller : program.members(keeper).mentioning(keeper)) {
      Routine source = program.source().routine(caller);
      Flow flow =
          source != null && mayChangeArgument(source, keeper, parameter)
              ? program.flow(caller)
              : null;
      for (Effect call : flow == null ? List.<Effect>of() : flow.effects(Action.CALL)) {
        Value argument = call.operand(parameter);
        Predicate<Effect> overwrites =
            effect ->
                (effect.action() == Action.WRITE
                        || effect.action() == Action.FILL
                        || effect.action() == Action.CLEAR)
                    && effect.object().isSameAs(argument)
                    && effect.where().isDirect();
        Effect change =
            flow != null && keeper.equals(call.where().origin().callee())
                ? flow.routes().next(call.at(), overwrites, Routes.renewing(argument))
                : null;
        if (change != null) {
          return new Evidence("a caller overwrites what it passed", change.where().origin());
        }
      }
    }
    return null;
  }

  private boolean mayChangeArgument(Routine caller, MethodSymbol keeper, int parameter) {
    List<Sketch.Touch> touches = caller.sketch().touches();
    List<Sketch.Touch> others =
        touches.stream().filter(touch -> !keeper.equals(touch.callee())).toList();
    return touches.stream()
        .filter(touch -> keeper.equals(touch.callee()) && parameter < touch.arguments().size())
        .anyMatch(
            call ->
                program
                    .leads()
                    .acts(
                        others,
                        Lead.MUTATES,
                        sources ->
                            !Collections.disjoint(sources, call.arguments().get(parameter))));
  }

  private boolean isOwnRoutine(MethodSymbol routine) {
    return routine.isEnclosedBy(field.enclClass());
  }

  /** The effects by which something gets into the field. */
  private List<Use> entries() {
    List<Use> entries = new ArrayList<>(facts.assignments());
    for (Use change : facts.changes()) {
      if (change.effect().action().inserts() && change.effect().field() == null) {
        entries.add(change);
      }
    }
    return entries;
  }

  private static List<Path> argumentsIn(Effect keeps) {
    List<Path> arguments = new ArrayList<>();
    Value kept = keeps.action() == Action.PUT ? keeps.value().or(keeps.key()) : keeps.value();
    for (Path path : Views.shown(kept, keeps.heap())) {
      if (path.isParameter()) {
        arguments.add(path);
      }
    }
    return arguments;
  }
}
