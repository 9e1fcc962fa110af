package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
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
import java.util.Set;

/** What each kind of instruction does to a state, and which effects it has. */
final class Interpreter {
  /** The traits that a constructor gives its own object through a superclass's. */
  final Set<Trait> conferred = EnumSet.noneOf(Trait.class);

  private final Body body;
  private final Calls calls;
  private final Value[] temporaries;

  Interpreter(Body body, Calls calls) {
    this.body = body;
    this.calls = calls;
    this.temporaries = new Value[body.temporaries()];
    Arrays.fill(temporaries, Value.NONE);
  }

  State entry() {
    State state = new State(body.variables());
    state.variables[Slots.STATICS] = Value.of(calls.roots.statics());
    if (!body.routine().isStatic()) {
      state.variables[Slots.THIS] = Value.of(calls.roots.self());
    }
    for (Path parameter : calls.roots.parameters()) {
      state.variables[Slots.parameter(parameter.root().index())] = Value.of(parameter);
    }
    return state;
  }

  /** Changes the state as the instruction does, and returns its effects. */
  List<Effect> execute(int at, State state) {
    Instruction instruction = body.instruction(at);
    if (instruction instanceof Instruction.Move move) {
      assign(at, move.result(), get(move.value(), state), state);
    } else if (instruction instanceof Instruction.Flag flag) {
      state.variables[flag.result()] = Value.NONE;
    } else if (instruction instanceof Instruction.Derive derive) {
      Value derived = Value.NONE;
      for (int operand : derive.operands()) {
        derived = derived.or(state.heap.read(get(operand, state), Step.DERIVED));
      }
      assign(at, derive.result(), derived.named(calls.roots.name(at, derive.result())), state);
    } else if (instruction instanceof Instruction.Load load && !load.step().isContent()) {
      assign(at, load.result(), load(load, state), state);
    } else if (instruction instanceof Instruction.Enter enter) {
      state.lock(new Hold(Hold.Kind.MONITOR, get(enter.object(), state), body.node(at).origin()));
    } else if (instruction instanceof Instruction.Leave leave) {
      state.leaveMonitors(leave.keep());
    } else if (!(instruction instanceof Instruction.Jump jump) || jump.condition() != Slots.NONE) {
      Recorder recorder = new Recorder(at, state);
      Setting setting = Setting.of(new Trace(body.node(at).origin(), null), state.locks);
      act(instruction, recorder, setting);
      runEscapingClosures(recorder, setting);
      return recorder.effects();
    }
    return List.of();
  }

  private void act(Instruction instruction, Recorder recorder, Setting setting) {
    State state = recorder.state();
    int at = recorder.at();
    if (instruction instanceof Instruction.Call call) {
      Value receiver = get(call.receiver(), state);
      Summary summary = calls.summary(at, call, receiver);
      if (summary != null && call.method().isConstructor()) {
        conferred.addAll(summary.confers());
      }
      Value result =
          calls.call(call, summary, receiver, get(call.arguments(), state), recorder, setting);
      assign(at, call.result(), result, state);
    } else if (instruction instanceof Instruction.New creation) {
      create(creation, recorder, setting);
    } else if (instruction instanceof Instruction.Load load) {
      recorder.record(
          Action.READ, get(load.object(), state), List.of(get(load.index(), state)), setting);
      assign(at, load.result(), load(load, state), state);
    } else if (instruction instanceof Instruction.Store store) {
      store(store, recorder, setting);
    } else if (instruction instanceof Instruction.Return exit) {
      boolean isDropped = body.routine().getReturnType().hasTag(TypeTag.VOID);
      state.variables[Slots.RESULT] = isDropped ? Value.NONE : get(exit.value(), state);
      recorder.record(Action.RETURN, state.variables[Slots.RESULT], List.of(), setting);
    } else if (instruction instanceof Instruction.Jump jump) {
      if (!body.isDoomed(at) && mayThrowAfter(at)) {
        recorder.record(Action.VALIDATE, get(jump.condition(), state), List.of(), setting);
      }
    } else if (instruction instanceof Instruction.Assume assume) {
      assume(assume, recorder, setting);
    } else if (instruction instanceof Instruction.Test test) {
      recorder.record(Action.TEST, get(test.value(), state), List.of(), setting);
    } else if (instruction instanceof Instruction.Cast cast) {
      recorder.record(Action.CAST, get(cast.value(), state), List.of(), setting);
    }
  }

  private boolean mayThrowAfter(int branch) {
    for (int next : body.node(branch).successors()) {
      if (body.isDoomed(next)) {
        return true;
      }
    }
    return false;
  }

  private Value load(Instruction.Load load, State state) {
    return state.load(state.heap, get(load.object(), state), load.step());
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
      Setting how = setting.within(null, List.of(), setting.timing(), true, isVolatile, true);
      recorder.record(Action.STORE, object, operands, store.step(), null, how);
    }
    state.heap = state.heap.assign(object, store.step(), value);
  }

  private void create(Instruction.New creation, Recorder recorder, Setting setting) {
    State state = recorder.state();
    int at = recorder.at();
    Instruction.Call constructor = creation.constructor();
    Summary summary = constructor == null ? null : calls.summary(at, constructor, Value.NONE);
    Set<Trait> traits = summary == null ? creation.traits() : summary.confers();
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
      calls.call(
          constructor,
          summary,
          Value.of(object),
          get(constructor.arguments(), state),
          recorder,
          setting);
    }
    assign(at, creation.result(), Value.of(object), state);
  }

  private void assume(Instruction.Assume assume, Recorder recorder, Setting setting) {
    if (assume.fact() == Instruction.Fact.NULL) {
      Value value = get(assume.value(), recorder.state());
      recorder.record(Action.IS_NULL, value, List.of(), setting);
      if (body.isDoomed(recorder.at())) {
        recorder.record(
            Action.VALIDATE, value.filter(path -> !path.isDefinite()), List.of(), setting);
      }
      recorder.state().assumeNull(value);
    }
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
    return slot < 0 ? temporaries[-slot] : state.variables[slot];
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
    if (slot < 0) {
      temporaries[-slot] = named;
    } else if (slot != Slots.NONE) {
      state.variables[slot] = named;
    }
  }
}
