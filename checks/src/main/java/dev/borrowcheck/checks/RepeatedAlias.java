package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.classes.Use;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.flow.Flow;
import dev.borrowcheck.flow.Reach;
import dev.borrowcheck.flow.Routes;
import dev.borrowcheck.ir.Instruction;
import dev.borrowcheck.leads.Lead;
import dev.borrowcheck.leads.Sources;
import dev.borrowcheck.leads.Touch;
import dev.borrowcheck.model.Action;
import dev.borrowcheck.model.Effect;
import dev.borrowcheck.model.Heap;
import dev.borrowcheck.model.Origin;
import dev.borrowcheck.model.Path;
import dev.borrowcheck.model.Step;
import dev.borrowcheck.model.Summary;
import dev.borrowcheck.model.Trace;
import dev.borrowcheck.model.Trait;
import dev.borrowcheck.model.Value;
import dev.borrowcheck.source.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** One mutable object fills many slots, and is then mutated. */
final class RepeatedAlias extends Check {
  RepeatedAlias(Setup setup) {
    super(Rule.REPEATED_ALIAS, setup);
  }

  @Override
  boolean concerns(Routine routine) {
    if (!routine.outline().writesElements()
        && !leads.in(routine, Lead.INSERTS)
        && !leads.in(routine, Lead.REPEATS)) {
      return false;
    }
    for (Touch touch : sketches.of(routine).touches()) {
      MethodSymbol callee = touch.callee();
      if (callee != null
          && leads.has(callee, Lead.REPEATS)
          && !callee.type.getParameterTypes().last().isPrimitive()) {
        return true;
      }
      if (!leads.has(touch, Lead.INSERTS) || (callee != null && !isOwnOrLibrary(callee, routine))) {
        continue;
      }
      for (int i = 1; i < touch.operands().size(); i++) {
        Sources inserted = touch.operands().get(i);
        for (Symbol source : inserted.all()) {
          if (source instanceof VarSymbol variable
              && isReusable(variable, inserted)
              && mayBeRefilled(routine, variable, touch)
              && targets.actsOn(touch, i, Lead.KEEPS)
              && targets.actsAtAll(touch, Lead.INSERTS)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean isOwnOrLibrary(MethodSymbol callee, Routine routine) {
    boolean takesContainer =
        callee.type.getParameterTypes().stream()
            .anyMatch(parameter -> types.is(parameter, Trait.COLLECTION));
    boolean isAdder =
        callee.getReturnType().hasTag(TypeTag.VOID) && callee.type.getParameterTypes().size() <= 2;
    return program.library().describes(callee.enclClass())
        || isAdder
        || (takesContainer && callee.owner.equals(routine.symbol().owner));
  }

  private boolean isReusable(VarSymbol variable, Sources sources) {
    return types.isMutableData(variable.type)
        || (variable.getKind() == ElementKind.LOCAL_VARIABLE
            && sources.any(
                source ->
                    source.isConstructor()
                        && types.extend(source.enclClass(), variable.type.tsym)));
  }

  /** Whether what is inserted may be cleared later, or be changed and inserted again. */
  private boolean mayBeRefilled(Routine routine, VarSymbol variable, Touch insertion) {
    boolean repeats = insertion.repeatsWith(variable);
    boolean fillsSlots =
        repeats
            && variable.getKind() == ElementKind.LOCAL_VARIABLE
            && types.isMutableData(variable.type);
    Predicate<Sources> mayBeIt =
        sources ->
            sources.all().contains(variable)
                || (fillsSlots && overlap(sources, insertion.receiver()));
    boolean isChanged = false;
    for (Touch other : sketches.of(routine).touches()) {
      if (other.equals(insertion) || !(repeats || other.follows(insertion))) {
        continue;
      }
      if (isChanged
          && leads.has(other, Lead.INSERTS)
          && other.arguments().stream().anyMatch(mayBeIt)) {
        return true;
      }
      isChanged |= targets.acts(other, Lead.MUTATES, mayBeIt);
      if (isChanged && (repeats || targets.acts(other, Lead.CLEARS, mayBeIt))) {
        return true;
      }
    }
    return false;
  }

  @Override
  void check(Flow flow) {
    for (Effect effect : flow.effects()) {
      if (effect.action() == Action.FILL && effect.where().isDirect()) {
        checkFill(flow, effect, effect.value().only(), effect.target());
      } else if (effect.action() == Action.CALL && repeats(flow, effect)) {
        checkFill(flow, effect, effect.operand(1).only(), null);
      } else if (effect.action().inserts() && effect.field() == null && effect.isNow()) {
        checkInsertion(flow, effect);
        if (fillsInLoop(flow, effect)) {
          checkFill(flow, effect, effect.value().only(), effect.target());
        }
      }
    }
  }

  /** A loop that stores one array or collection in slot after slot is a fill. */
  private boolean fillsInLoop(Flow flow, Effect insertion) {
    Path object = insertion.value().only();
    return object != null
        && object.isFresh()
        && insertion.where().isDirect()
        && types.isMutableData(object.root().type())
        && (insertion.action() == Action.ADD
            || (insertion.action() == Action.WRITE && !isLoopInvariant(insertion.key())))
        && flow.routes()
            .leads(
                insertion.at(),
                insertion.at(),
                Routes.renewing(insertion.value()).or(Routes.renewing(insertion.object())));
  }

  private boolean repeats(Flow flow, Effect call) {
    Instruction.Call instruction = flow.callAt(call.at());
    Summary model =
        instruction == null || !instruction.method().isStatic()
            ? null
            : program.library().binding(instruction.shape());
    Value result = model == null ? null : model.result();
    return result != null && result.any(made -> made.madeAs(Trait.REPEATED));
  }

  private void checkFill(Flow flow, Effect fill, @Nullable Path object, @Nullable Path container) {
    if (object == null || !canChange(object)) {
      return;
    }
    Origin change = changeThroughSlot(flow, fill, object);
    change = change != null ? change : changeThroughField(flow, object, container);
    if (change != null) {
      report(
              flow,
              fill,
              names.subject(object, flow),
              "every slot gets the same object, so a change to one is a change to all")
          .because("a slot's object is changed", change)
          .remedy(new Remedy.OnePerSlot(flow, fill, object));
    }
  }

  private boolean canChange(Path object) {
    return object.isDefinite()
        && !types.isInert(object)
        && !object.madeAs(Trait.EMPTY)
        && !types.is(object, Trait.READ_ONLY);
  }

  private static @Nullable Origin changeThroughSlot(Flow flow, Effect fill, Path object) {
    Effect change =
        flow.routes()
            .next(
                fill.at(),
                effect ->
                    effect.action().mutates()
                        && isPartOf(effect.target(), object, effect.heap())
                        && !object.equals(effect.object().name())
                        && !effect
                            .object()
                            .any(
                                other ->
                                    other.isFresh() && !isPartOf(other, object, effect.heap())),
                at -> false);
    return change == null ? null : change.where().origin();
  }

  private static boolean isPartOf(Path part, Path whole, Heap heap) {
    return part.startsWith(whole)
        || (part.isFresh()
            && Reach.from(Value.of(whole), heap).stream()
                .anyMatch(reach -> reach.object().equals(part) && !reach.isPast(Step::isContent)));
  }

  /** The container ends up in a field whose elements the class changes and does not replace. */
  private @Nullable Origin changeThroughField(Flow flow, Path object, @Nullable Path container) {
    List<VarSymbol> fields = new ArrayList<>();
    if (container != null && container.field() != null) {
      fields.add(container.field());
    }
    Heap heap = flow.heap();
    for (Path owner : List.of(flow.roots().self(), flow.roots().statics())) {
      for (Step step : heap.stepsWritten(owner)) {
        if (step.field() != null
            && heap.read(heap.read(owner, step), Step.ELEMENT).contains(object)) {
          fields.add(step.field());
        }
      }
    }
    for (VarSymbol field : fields) {
      List<Use> changes = program.facts(field).changes();
      for (Use change : changes) {
        if (change.isAtOrUnder(List.of(Step.ELEMENT))
            && !change.effect().object().any(Path::isFresh)
            && (object.isFresh() || changes.stream().noneMatch(RepeatedAlias::replacesElement))) {
          return change.origin();
        }
      }
    }
    return null;
  }

  private static boolean replacesElement(Use change) {
    return change.within().isEmpty() && change.effect().action() == Action.WRITE;
  }

  private void checkInsertion(Flow flow, Effect insertion) {
    for (Reach reach :
        insertion.value().only() == null
            ? List.<Reach>of()
            : Reach.from(insertion.value(), insertion.heap())) {
      Path object = reach.object();
      boolean isData = types.isMutableData(types.typeOf(object));
      boolean isPayload =
          reach.holder() == null
              ? isData || object.isFresh()
              : isData && isNamed(object) && !reach.isPast(step -> step.kind() == Step.Kind.OUTER);
      if (isPayload
          && canChange(object)
          && reach.value().only() != null
          && !object.equals(insertion.target())
          && flow.firstOn(
                  object,
                  change -> change.action().mutates() && change.at() != object.root().index())
              != null
          && checkReuse(flow, insertion, reach)) {
        return;
      }
    }
  }

  /** An object that the routine handles itself, rather than one deep inside what it adds. */
  private static boolean isNamed(Path object) {
    Trace made = object.root().made();
    return object.isRoot() ? made == null || made.isDirect() : object.parent().isThis();
  }

  private boolean checkReuse(Flow flow, Effect insertion, Reach reach) {
    Path object = reach.object();
    Path container = insertion.target();
    IntPredicate replaced =
        at ->
            object.field() != null
                && flow.firstAt(at, store -> object.step().equals(store.field())) != null;
    if (replaced.test(insertion.at())) {
      return false;
    }
    IntPredicate renewed =
        Routes.renewing(Value.of(object))
            .or(replaced)
            .or(Routes.renewing(insertion.object()))
            .or(
                at ->
                    flow.firstAt(at, effect -> effect.target().equals(container) && empties(effect))
                        != null);
    Predicate<Effect> changes =
        effect ->
            effect.target().equals(object)
                && effect.isExact()
                && effect.isNow()
                && overwrites(effect, reach)
                && (insertion.action() != Action.PUT || effect.action() != Action.ADD);
    boolean isInCallback =
        insertion.holds().stream().anyMatch(hold -> !hold.isLock())
            && object.root().index() != insertion.at();
    Effect change =
        isInCallback
            ? flow.firstAt(insertion.at(), changes)
            : flow.firstOn(object, changes) == null
                ? null
                : flow.routes().next(insertion.at(), changes, renewed);
    if (change == null
        || isOneMember(container, object)
        || types.is(object, Trait.THREAD_SAFE)
        || reach.isWithin(holder -> holder.root().code() != null)) {
      return false;
    }
    Effect again =
        isInCallback
            ? insertion
            : flow.routes()
                .next(change.at(), effect -> insertsAgain(effect, insertion, object), renewed);
    if (again == null && change.action() != Action.CLEAR) {
      return false;
    }
    String what = names.of(object, flow);
    String message =
        again == null
            ? what + " is cleared after it is added, and so is what was added"
            : what + " is added again after each change, so all entries are one object";
    // In a recursive method the insertion shows at the call, but is written in the method itself.
    Origin leaf = insertion.where().leaf();
    report(
            leaf.routine().equals(flow.routine()) ? leaf : names.within(flow, insertion.where()),
            names.subject(object, flow),
            message)
        .because("it is changed", change.where().origin())
        .certainIf(reach.holder() == null && insertion.where().isDirect())
        .remedy(new Remedy.OnePerSlot(flow, insertion, object));
    return true;
  }

  /** A set holds an object that is equal only to itself once, however often it is added. */
  private boolean isOneMember(Path container, Path object) {
    ClassSymbol type = types.classOf(types.typeOf(object));
    boolean definesEquality =
        type != null
            && types.lineage(type).stream()
                    .filter(
                        ancestor ->
                            ancestor.members().findFirst(type.name.table.names.equals) != null)
                    .count()
                > 1;
    return types.extend(types.typeOf(container), "java.util.Set") && !definesEquality;
  }

  private static boolean empties(Effect effect) {
    return effect.action() == Action.CLEAR || effect.action() == Action.REMOVE;
  }

  /** What the entries merely share, such as a list that they all add to, is not refilled. */
  private static boolean overwrites(Effect effect, Reach reach) {
    Action action = effect.action();
    return reach.holder() == null
        ? action.mutates() && (action != Action.STORE || effect.field() != null)
        : action == Action.CLEAR || action == Action.WRITE;
  }

  private static boolean isLoopInvariant(Value key) {
    Path name = key.name();
    return name == null ? key.isEmpty() : name.root().isInput();
  }

  private static boolean insertsAgain(Effect effect, Effect first, Path object) {
    if (effect.action() != first.action()
        || !effect.target().equals(first.target())
        || !effect.isNow()) {
      return false;
    }
    boolean sameSlot =
        effect.action() != Action.ADD
            && (effect.at() == first.at()
                ? isLoopInvariant(effect.key())
                : effect.key().isSameAs(first.key()));
    return !sameSlot
        && effect.value().only() != null
        && Reach.from(effect.value(), effect.heap()).stream()
            .anyMatch(reach -> reach.object().equals(object));
  }
}
