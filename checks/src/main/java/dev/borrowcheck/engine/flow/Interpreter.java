package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each kind of instruction does to a state, and which effects it has. */
final class Interpreter {
  /** The traits that a constructor gives its own object through a superclass's. */
  final Set<Trait> conferred = EnumSet.noneOf(Trait.class);

  final Branches branches;

  private final Body body;
  private final Calls calls;
  private final Value[] temporaries;

  Interpreter(Body body, Calls calls) {
    this.body = body;
    this.calls = calls;
    this.temporaries = new Value[body.temporaries()];
    this.branches = new Branches(body, calls.comparisons);
    Arrays.fill(temporaries, Value.NONE);
    for (Map.Entry<Constant, Integer> constant : body.constants().entrySet()) {
      temporaries[-constant.getValue()] = Value.ofTerm(constant.getKey());
    }
  }

  State entry() {
    State state = new State(body.variables(), Heap.start(), List.of());
    state.variables[Slots.NONE] = Value.PLAIN;
    state.variables[Slots.STATICS] = Value.of(calls.roots.statics());
    if (!body.routine().isStatic()) {
      state.variables[Slots.THIS] = Value.of(calls.roots.self());
    }
    for (Path parameter : calls.roots.parameters()) {
      state.variables[Slots.parameter(parameter.root().index())] = Value.of(parameter);
    }
    return state;
  }

  /**
   * Changes the state as the instruction does, and returns its effects; null if control cannot get
   * past it.
   */
  @Nullable List<Effect> execute(int at, State state) {
    Instruction instruction = body.instruction(at);
    if (instruction instanceof Instruction.Move move) {
      assign(at, move.result(), get(move.value(), state), state);
    } else if (instruction instanceof Instruction.Derive derive) {
      assign(at, derive.result(), derive(at, derive, state), state);
      return printed(at, derive, state);
    } else if (instruction instanceof Instruction.Load load && !load.step().isContent()) {
      VarSymbol field = load.step().field();
      state.isDisturbed |= field != null && (field.flags() & Flags.VOLATILE) != 0;
      assign(
          at, load.result(), state.load(state.heap, get(load.object(), state), load.step()), state);
    } else if (instruction instanceof Instruction.Assume assume) {
      return assume(at, assume, state);
    } else if (instruction instanceof Instruction.Enter enter) {
      state.lock(new Hold(Hold.Kind.MONITOR, get(enter.object(), state), body.node(at).origin()));
    } else if (instruction instanceof Instruction.Leave leave) {
      state.leaveMonitors(leave.keep());
    } else if (!(instruction instanceof Instruction.Jump)) {
      if (body.mayRepeat(at)) {
        state.age(at, calls);
      }
      Recorder recorder = new Recorder(at, state, calls.types);
      Setting setting = settingOf(at, state);
      act(instruction, recorder, setting);
      runEscapingClosures(recorder, setting);
      Aftermath.apply(recorder.effects(), state);
      return recorder.effects();
    }
    return List.of();
  }

  /** What an instruction's temporary held when it last ran. */
  Value temporary(int slot) {
    return slot < 0 ? temporaries[-slot] : Value.NONE;
  }

  private Setting settingOf(int at, State state) {
    return Setting.of(new Trace(body.node(at).origin(), null), state);
  }

  /** To join a collection to a string prints it. */
  private List<Effect> printed(int at, Instruction.Derive derive, State state) {
    Recorder recorder = null;
    for (int operand : derive.operands()) {
      Value value = get(operand, state);
      if (!value.isEmpty() && calls.types.isPrintedWhole(value.get(0))) {
        recorder = recorder != null ? recorder : new Recorder(at, state, calls.types);
        recorder.record(Action.PRINT, value, List.of(), settingOf(at, state));
      }
    }
    return recorder == null ? List.of() : recorder.effects();
  }

  private Value derive(int at, Instruction.Derive derive, State state) {
    Value derived = Value.PLAIN;
    for (int operand : derive.operands()) {
      derived = derived.or(state.heap.read(get(operand, state), Step.DERIVED));
    }
    // A field that is counted up, such as a nesting depth, is not zero afterwards.
    boolean counts =
        derive.adds()
            && get(derive.operands().get(1), state).term().equals(Constant.TRUE)
            && get(derive.operands().get(0), state).term() instanceof Path count
            && count.field() != null;
    return derived
        .named(calls.roots.name(at, derive.result()))
        .withTerm(counts ? Constant.SOME : Constant.ANY);
  }

  private void act(Instruction instruction, Recorder recorder, Setting setting) {
    State state = recorder.state();
    int at = recorder.at();
    if (instruction instanceof Instruction.Call call) {
      Value receiver = get(call.receiver(), state);
      List<Value> arguments = get(call.arguments(), state);
      Summary summary = calls.summary(at, call, receiver, arguments);
      if (summary != null && call.method().isConstructor()) {
        conferred.addAll(summary.confers());
      }
      Value result = calls.call(call, summary, receiver, arguments, recorder, setting);
      assignResult(call.result(), result, receiver, recorder);
      branches.noteAnswer(call, summary == null ? null : summary.result());
    } else if (instruction instanceof Instruction.New creation) {
      create(creation, recorder, setting);
    } else if (instruction instanceof Instruction.Load load) {
      recorder.record(
          Action.READ, get(load.object(), state), List.of(get(load.index(), state)), setting);
      Value array = get(load.object(), state);
      assignResult(load.result(), state.load(state.heap, array, load.step()), array, recorder);
    } else if (instruction instanceof Instruction.Store store) {
      store(store, recorder, setting);
    } else if (instruction instanceof Instruction.Return exit) {
      boolean isDropped = body.routine().getReturnType().hasTag(TypeTag.VOID);
      state.variables[Slots.RESULT] = isDropped ? Value.NONE : get(exit.value(), state);
      recorder.record(Action.RETURN, state.variables[Slots.RESULT], List.of(), setting);

    } else if (instruction instanceof Instruction.Test test) {
      Value tested = get(test.value(), state);
      recorder.record(Action.TEST, tested, List.of(), setting);
      assign(
          at,
          test.result(),
          Value.ofTerm(calls.comparisons.isInstance(tested, calls.types.classOf(test.type()))),
          state);
    } else if (instruction instanceof Instruction.Cast cast) {
      recorder.record(Action.CAST, get(cast.value(), state), List.of(), setting);
    }
  }

  /**
   * Assigns a result, which is one slot's own value if the instruction looks up the slot that was
   * stored last.
   */
  private void assignResult(int slot, Value result, Value receiver, Recorder recorder) {
    State state = recorder.state();
    Effect lookup = null;
    for (Effect effect : recorder.effects()) {
      lookup = effect.action().reads() && effect.where().isDirect() ? effect : lookup;
    }
    boolean givesElement = lookup != null && (result.isEmpty() || !result.get(0).isDerived());
    Value stored =
        lookup != null && givesElement ? state.inSlot(lookup.object(), lookup.key()) : null;
    assign(recorder.at(), slot, stored != null ? stored : result, state);
    Path iterator = receiver.only();
    if (lookup != null && givesElement && iterator != null && iterator.madeAs(Trait.ITERATOR)) {
      state.heap = state.heap.set(iterator, Step.CURRENT, Value.ofTerm(temporary(slot).term()));
    } else if (lookup != null && givesElement && lookup.action() == Action.TOUCH) {
      branches.noteLookup(temporary(slot), lookup.object(), lookup.key());
    }
  }

  private void store(Instruction.Store store, Recorder recorder, Setting setting) {
    State state = recorder.state();
    Value object = get(store.object(), state);
    Value value = get(store.value(), state);
    List<Value> operands = List.of(get(store.index(), state), value);
    VarSymbol field = store.step().field();
    if (store.step().isContent()) {
      recorder.record(Action.WRITE, object, operands, setting);
    } else if (field != null) {
      boolean isVolatile = (field.flags() & Flags.VOLATILE) != 0;
      recorder.record(
          Action.STORE,
          object,
          operands,
          store.step(),
          null,
          isVolatile ? setting.atomically() : setting);
    }
    state.assign(object, store.step(), value, calls.roots);
  }

  private void create(Instruction.New creation, Recorder recorder, Setting setting) {
    State state = recorder.state();
    int at = recorder.at();
    Instruction.Call constructor = creation.constructor();
    List<Value> arguments = constructor == null ? List.of() : get(constructor.arguments(), state);
    Summary summary =
        constructor == null ? null : calls.summary(at, constructor, Value.NONE, arguments);
    Set<Trait> traits =
        constructor == null || summary == null
            ? creation.traits()
            : calls.conferred(constructor, summary, arguments);
    Path object = calls.roots.local(at, creation.type());
    if (object == null) {
      object =
          calls.roots.newLocal(
              creation.type(),
              new Root(
                  Root.Kind.NEW, at, creation.type(), traits, creation.code(), setting.trace()));
    }
    state.heap = state.heap.without(object);
    for (Instruction.Capture capture : creation.captures()) {
      Value value = get(capture.value(), state);
      state.heap =
          value.isEmpty() && capture.step().isContent()
              ? state.heap
              : state.heap.add(object, capture.step(), value);
    }
    if (constructor != null) {
      calls.call(constructor, summary, Value.of(object), arguments, recorder, setting);
    }
    Value wrapped = state.heap.linked(object, Step.RESOURCE);
    if (!wrapped.isEmpty() && calls.shieldsFromClose(creation.type())) {
      state.heap =
          state.heap.set(object, Step.RESOURCE, Value.NONE).set(object, Step.LENDER, wrapped);
    }
    assign(at, creation.result(), Value.of(object), state);
  }

  private @Nullable List<Effect> assume(int at, Instruction.Assume test, State state) {
    Value left = get(test.left(), state);
    Value right = get(test.right(), state);
    boolean findsNull = test.holds() && body.isNull(test.right());
    if (!branches.assume(at, test, left, right, state)) {
      return null;
    } else if (!findsNull && !body.isRefusal(at)) {
      return List.of();
    }
    Recorder recorder = new Recorder(at, state, calls.types);
    Setting setting = settingOf(at, state);
    if (findsNull) {
      recorder.record(Action.IS_NULL, left, List.of(), setting);
      left.forEach(state::forgetIfClone);
    }
    if (body.isRefusal(at)) {
      Value checked =
          !body.isNull(test.right())
              ? state.heap.read(left.or(right), Step.DERIVED)
              : findsNull ? left.filter(path -> !path.isDefinite()) : Value.NONE;
      recorder.record(Action.VALIDATE, checked.keeping(fact -> false), List.of(), setting);
    }
    return recorder.effects();
  }

  /** A lambda that is returned, stored or passed out of sight will be run by someone. */
  private void runEscapingClosures(Recorder recorder, Setting setting) {
    for (int i = 0, count = recorder.effects().size(); i < count; i++) {
      Effect effect = recorder.effects().get(i);
      if (effect.action().inserts()) {
        boolean isKept = effect.target().root().isInput();
        runClosures(effect.value(), recorder, setting.at(isKept ? Timing.LATER : Timing.SOMETIME));
      } else if (effect.action() == Action.RETURN) {
        runClosures(Value.of(effect.target()), recorder, setting.at(Timing.LATER));
      } else if (effect.action() == Action.ESCAPE) {
        runClosures(Value.of(effect.target()), recorder, setting.at(Timing.SOMETIME));
      }
    }
  }

  private void runClosures(Value value, Recorder recorder, Setting setting) {
    for (Path object : value) {
      if (object.isRoot() && object.root().code() != null) {
        Value result =
            calls.run(
                Value.of(object),
                null,
                List.of(),
                calls.types.symbols().voidType,
                object,
                recorder,
                setting);
        calls.escape(List.of(result), recorder, setting);
      }
    }
  }

  private Value get(int slot, State state) {
    return (slot < 0 ? temporaries[-slot] : state.variables[slot]).given(state.facts);
  }

  private List<Value> get(List<Integer> slots, State state) {
    List<Value> values = new ArrayList<>(slots.size());
    for (int i = 0; i < slots.size(); i++) {
      values.add(get(slots.get(i), state));
    }
    return values;
  }

  private void assign(int at, int slot, Value value, State state) {
    Value named =
        value.name() == null && !value.isEmpty() ? value.named(calls.roots.name(at, slot)) : value;
    if (slot != Slots.NONE && named.term().equals(Constant.ANY)) {
      named = named.withTerm(calls.roots.name(at, slot));
    }
    if (slot < 0) {
      temporaries[-slot] = named;
    } else if (slot != Slots.NONE) {
      state.variables[slot] = named;
    }
  }
}
