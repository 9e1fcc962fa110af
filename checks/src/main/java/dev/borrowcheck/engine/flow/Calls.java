package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.CallShape;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Works out what the calls of one body do. */
final class Calls {
  /** Closures that run closures are followed this far. */
  private static final int MAX_CLOSURES = 3;

  final Roots roots;
  final TypeFacts types;
  final Comparisons comparisons;

  /** The locks that the body gives up without having taken them. */
  final List<Hold> released = new ArrayList<>();

  private final Body body;
  private final Callees callees;
  private final Dispatch dispatch;
  private final Predicate<Path> isMutable;

  Calls(Body body, Roots roots, TypeFacts types, Callees callees) {
    this.body = body;
    this.roots = roots;
    this.types = types;
    this.callees = callees;
    this.comparisons = new Comparisons(types);
    this.isMutable = object -> !types.isInert(object);
    this.dispatch = new Dispatch(types, callees);
  }

  /** What is known of a call instruction on the given receiver. */
  @Nullable Summary summary(int at, Instruction.Call call, Value receiver, List<Value> arguments) {

    CallShape shape =
        new CallShape(call.method(), call.receiverType(), call.resultType(), trueAmong(arguments));
    Summary modelled = callees.modelled(shape);
    boolean followed = dispatch.isFollowed(body, at, call.method(), modelled != null);
    Path only = receiver.only();
    MethodSymbol target =
        followed && call.virtual() && only != null
            ? dispatch.target(body, only, call.method(), true)
            : null;
    if (only != null && target != null) {
      return summary(target, only);
    }
    return modelled != null || !followed ? modelled : callees.inferred(body.routine(), shape);
  }

  private @Nullable Summary summary(MethodSymbol target, Path receiver) {
    CallShape call = CallShape.of(target, receiver.root().type());
    Summary modelled = receiver.root().code() == null ? callees.modelled(call) : null;
    return modelled != null ? modelled : callees.inferred(body.routine(), call);
  }

  private static int trueAmong(List<Value> arguments) {
    int bits = 0;
    for (int i = 0; i < Math.min(arguments.size(), Integer.SIZE); i++) {
      bits |= arguments.get(i).term().equals(Constant.TRUE) ? 1 << i : 0;
    }
    return bits;
  }

  /**
   * The traits that a constructor gives. An anonymous class passes its literals on to its
   * superclass.
   */
  Set<Trait> conferred(Instruction.Call constructor, Summary summary, List<Value> arguments) {
    Outline anonymous =
        constructor.method().owner.isAnonymous() ? callees.outline(constructor.method()) : null;
    for (MethodSymbol inherited : anonymous == null ? List.<MethodSymbol>of() : anonymous.calls()) {
      Type type = inherited.owner.type;
      int skipped = arguments.size() - inherited.type.getParameterTypes().size();
      Summary model =
          inherited.isConstructor() && skipped >= 0
              ? callees.modelled(
                  new CallShape(inherited, type, type, trueAmong(arguments) >>> skipped))
              : null;
      if (model != null) {
        return model.confers();
      }
    }
    return summary.confers();
  }

  /** Carries out a call instruction and returns its result. */
  Value call(
      Instruction.Call call,
      @Nullable Summary summary,
      Value receiver,
      List<Value> arguments,
      Recorder recorder,
      Setting setting) {
    recorder.record(Action.CALL, receiver, arguments, setting);
    Value result = null;
    // A summary is bounded, so only a model or a getter is known to leave all other fields alone.
    recorder.state().isDisturbed |=
        summary == null
            || (!summary.effects().isEmpty() && summary.effects().get(0).trace() != null);
    if (summary != null) {
      boolean atomic = types.is(call.receiverType(), Trait.THREAD_SAFE);
      result =
          new Instantiation(
                  this, summary, receiver, arguments, call.resultType(), recorder, setting)
              .apply(atomic);
    } else if (Dispatch.isAbstract(call.method()) && !receiver.isEmpty()) {
      return run(receiver, call.method(), arguments, call.resultType(), body, recorder, setting);
    } else {
      escape(List.of(receiver), recorder, setting);
      escape(arguments, recorder, setting);
    }
    return result != null
        ? result
        : unknownResult(call.resultType(), receiver, arguments, body, recorder, setting);
  }

  /**
   * Runs closures, or whatever else the objects turn out to be.
   *
   * @param method the method called on them, or null for their function
   * @param purpose tells this run from others that the instruction causes
   */
  Value run(
      Value objects,
      @Nullable MethodSymbol method,
      List<Value> arguments,
      Type resultType,
      Object purpose,
      Recorder recorder,
      Setting setting) {
    Value result = Value.NONE;
    Value unknown = objects;
    for (Path object : setting.closures() < MAX_CLOSURES ? objects : Value.NONE) {
      MethodSymbol target = dispatch.target(body, object, method, false);
      Summary summary = target == null ? null : summary(target, object);
      if (summary != null) {
        unknown = unknown.filter(other -> !other.equals(object));
        Value returned =
            new Instantiation(
                    this,
                    summary,
                    Value.of(object),
                    arguments,
                    resultType,
                    recorder,
                    setting.inClosure())
                .apply(false);
        result = result.or(returned == null ? Value.UNKNOWN : returned);
      }
    }
    if (!unknown.isEmpty()) {
      Value returned = unknownResult(resultType, unknown, arguments, purpose, recorder, setting);
      Path placeholder = types.isInert(resultType) ? null : returned.only();
      recorder.record(Action.RUN, unknown, arguments, null, placeholder, setting);
      if (!unknown.all(Path::isParameter) || method != null) {
        escape(arguments, recorder, setting);
      }
      result = result.or(returned);
    }
    return result;
  }

  /**
   * Whether a class's own close() calls no other, so that it only borrows what its superclass
   * wraps.
   */
  boolean shieldsFromClose(Type wrapper) {
    ClassSymbol type = types.classOf(wrapper);
    MethodSymbol close = types.function((ClassSymbol) types.symbols().autoCloseableType.tsym);
    Outline own =
        type == null || close == null ? null : callees.outline(types.implementation(close, type));
    return own != null
        && own.calls().stream().noneMatch(callee -> callee.name.equals(own.routine().name));
  }

  void escape(List<Value> values, Recorder recorder, Setting setting) {
    for (Value value : values) {
      recorder.record(Action.ESCAPE, value.filter(isMutable), List.of(), setting);
    }
  }

  private Value unknownResult(
      Type type,
      Value receiver,
      List<Value> arguments,
      Object purpose,
      Recorder recorder,
      Setting setting) {
    if (type.isPrimitiveOrVoid() || types.isInert(type)) {
      // Whether an iterator has more is no test of what it walks.
      Path only = receiver.only();
      Value derived =
          only != null && only.madeAs(Trait.ITERATOR)
              ? Value.PLAIN
              : Value.PLAIN.or(recorder.state().heap.read(receiver, Step.DERIVED));
      for (Value argument : arguments) {
        derived = derived.or(recorder.state().heap.read(argument, Step.DERIVED));
      }
      return derived;
    }
    int at = recorder.at();
    Path result = roots.local(at, purpose);
    if (result == null) {
      result =
          roots.newLocal(
              purpose, new Root(Root.Kind.OPAQUE, at, type, Set.of(), null, setting.trace()));
    }
    recorder.state().heap = recorder.state().heap.without(result);
    return Value.of(result);
  }
}
