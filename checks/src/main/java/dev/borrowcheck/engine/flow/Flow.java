package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.Instruction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that the analysis found out about one body. */
public final class Flow {
  /** What holds when the body ends normally. */
  public record Exit(
      Value result,
      Heap heap,
      Condition facts,
      List<Hold> acquired,
      List<Hold> released,
      Set<Trait> conferred) {
    private Exit with(Heap other) {
      return new Exit(result, other, facts, acquired, released, conferred);
    }
  }

  private final Body body;
  private final Roots roots;
  private final List<List<Effect>> byInstruction;
  private final List<Effect> effects = new ArrayList<>();
  final Course course;
  final Deepening deepening;
  private final @Nullable Exit exit;
  private @Nullable Map<Path, List<Effect>> byTarget;
  private @Nullable Map<Step, List<Effect>> byField;
  private @Nullable Map<Step, List<Effect>> byStoredField;
  private @Nullable Routes routes;

  Flow(
      Body body,
      Roots roots,
      List<List<Effect>> byInstruction,
      Course course,
      @Nullable Exit exit) {
    this.course = course;
    this.body = body;
    this.roots = roots;
    this.byInstruction = byInstruction;
    for (List<Effect> some : byInstruction) {
      if (!some.isEmpty()) {
        effects.addAll(some);
      }
    }
    this.deepening = new Deepening(body, effects);
    this.exit = exit == null ? null : exit.with(deepening.of(exit.heap));
  }

  /** The same flow with further effects, each after those of its instruction. */
  public Flow with(List<Effect> more) {
    if (more.isEmpty()) {
      return this;
    }
    List<List<Effect>> all = new ArrayList<>(byInstruction);
    for (Effect effect : more) {
      all.set(
          effect.at(), Stream.concat(all.get(effect.at()).stream(), Stream.of(effect)).toList());
    }
    return new Flow(body, roots, all, course, exit);
  }

  public MethodSymbol routine() {
    return body.routine();
  }

  public Body body() {
    return body;
  }

  public Roots roots() {
    return roots;
  }

  /** Null if the body never ends normally. */
  public @Nullable Exit exit() {
    return exit;
  }

  /** The heap at the normal end; empty if there is none. */
  public Heap heap() {
    return exit == null ? Heap.EMPTY : exit.heap();
  }

  public Value result() {
    return exit == null ? Value.NONE : exit.result();
  }

  /** All effects, in the order of their instructions. */
  public List<Effect> effects() {
    return effects;
  }

  public List<Effect> effects(Action action) {
    List<Effect> matching = new ArrayList<>();
    for (Effect effect : effects) {
      if (effect.action() == action) {
        matching.add(effect);
      }
    }
    return matching;
  }

  public List<Effect> effectsAt(int instruction) {
    return byInstruction.get(instruction);
  }

  public List<Effect> effectsOn(Path target) {
    if (byTarget == null) {
      byTarget = new HashMap<>();
      for (Effect effect : effects) {
        byTarget.computeIfAbsent(effect.target(), key -> new ArrayList<>()).add(effect);
      }
    }
    return byTarget.getOrDefault(target, List.of());
  }

  /** The effects on the value of a field, of any object, or on something within that. */
  public List<Effect> effectsWithin(Step field) {
    if (byField == null) {
      byField = new HashMap<>();
      for (Effect effect : effects) {
        for (Path at = effect.target(); !at.isRoot(); at = at.parent()) {
          if (at.field() != null) {
            byField.computeIfAbsent(at.step(), key -> new ArrayList<>()).add(effect);
          }
        }
      }
    }
    return byField.getOrDefault(field, List.of());
  }

  /** The assignments to a field of any object. */
  public List<Effect> storesTo(Step field) {
    if (byStoredField == null) {
      byStoredField = new HashMap<>();
      for (Effect effect : effects) {
        if (effect.field() != null) {
          byStoredField.computeIfAbsent(effect.field(), key -> new ArrayList<>()).add(effect);
        }
      }
    }
    return byStoredField.getOrDefault(field, List.of());
  }

  public @Nullable Effect first(Predicate<Effect> wanted) {
    return first(effects, wanted);
  }

  public @Nullable Effect firstAt(int instruction, Predicate<Effect> wanted) {
    return first(effectsAt(instruction), wanted);
  }

  public @Nullable Effect firstOn(Path target, Predicate<Effect> wanted) {
    return first(effectsOn(target), wanted);
  }

  private static @Nullable Effect first(List<Effect> among, Predicate<Effect> wanted) {
    for (Effect effect : among) {
      if (wanted.test(effect)) {
        return effect;
      }
    }
    return null;
  }

  public boolean has(Action action, Path target) {
    return firstOn(target, effect -> effect.action() == action) != null;
  }

  /**
   * Whether a branch tests that two of the routine's operands are one object, as code that allows
   * for that does.
   */
  public boolean comparesInputs() {
    for (int at = 0; at < body.size(); at++) {
      Fact fact = course.stated(at);
      if (fact != null
          && fact.relation() == Fact.Relation.EQUALS
          && fact.operand() instanceof Path
          && fact.isAbout(path -> path.root().isInput())
          && !fact.subject().root().type().isPrimitive()
          && fact.subject().isRoot()) {
        return true;
      }
    }
    return false;
  }

  /** Whether an object is made here with nothing in it: by {@code new}, and as no copy. */
  public boolean startsEmpty(Path object) {
    Instruction.Call made = object.isFresh() ? callAt(object.root().index()) : null;
    return object.isFresh()
        && (made == null || made.method().isConstructor())
        && heap().linked(object, Step.SOURCE).isEmpty();
  }

  /** What the branch at an instruction finds out, if it is one. */
  public @Nullable Fact statedAt(int instruction) {
    return course.stated(instruction);
  }

  /** What the call at an instruction returns. */
  public Value resultAt(int instruction) {
    return callAt(instruction) == null ? Value.NONE : course.result(instruction);
  }

  /** What an instruction gives a variable, if it copies a value there. */
  public Value assignedAt(int instruction) {
    return callAt(instruction) == null ? course.result(instruction) : Value.NONE;
  }

  /** The call that an instruction makes, if it makes one. */
  public Instruction.@Nullable Call callAt(int instruction) {
    return BodyBuilder.callIn(body.instruction(instruction));
  }

  public Instruction.@Nullable Call callAt(Origin origin) {
    for (int at = 0; at < body.size(); at++) {
      if (body.node(at).origin().equals(origin)) {
        return callAt(at);
      }
    }
    return null;
  }

  /** Answers what can happen after what. */
  public Routes routes() {
    if (routes == null) {
      routes = new Routes(this);
    }
    return routes;
  }
}
