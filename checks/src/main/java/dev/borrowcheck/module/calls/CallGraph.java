package dev.borrowcheck.module.calls;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Dispatch;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.fields.PointsTo;
import dev.borrowcheck.module.index.Ability;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Who calls a method, and which of the module's classes and lambdas a call through an interface may
 * run.
 */
public final class CallGraph {
  /** Past these a method is too common for its callers or implementations to be evidence. */
  private static final int MAX_CALLERS = 48;

  private static final int MAX_TARGETS = 16;

  /** How many interface calls in a row are followed. */
  private static final int MAX_DEPTH = 2;

  /**
   * What a call may run; {@code isCertain} if that is one routine, for every object that can be
   * there.
   */
  private record Targets(Set<MethodSymbol> routines, boolean isCertain) {}

  private final Program program;

  public CallGraph(Program program) {
    this.program = program;
  }

  /** A method, and those of the module that it overrides, by any of which it may be called. */
  public Set<MethodSymbol> declarations(MethodSymbol method) {
    Set<MethodSymbol> methods = new LinkedHashSet<>(List.of(method));
    for (MethodSymbol inherited : program.contract(method).overridden()) {
      // A call of Iterable.iterator() or the like is no sign of this class.
      if (!program.library().describes(inherited.enclClass())) {
        methods.add(inherited);
      }
    }
    return methods;
  }

  /** The routines that may call a method, lambdas included. */
  public Set<MethodSymbol> callers(MethodSymbol method) {
    Set<MethodSymbol> callers = new LinkedHashSet<>();
    for (MethodSymbol declared : declarations(method)) {
      callers.addAll(program.index().mentioningWithLambdas(declared));
    }
    return callers;
  }

  public List<CallSite> sites(MethodSymbol method) {
    return sites(method, caller -> true);
  }

  /** The calls of a method in those of its first callers that are worth analysing. */
  public List<CallSite> sites(MethodSymbol method, Predicate<MethodSymbol> worthIt) {
    Set<MethodSymbol> declarations = declarations(method);
    List<CallSite> sites = new ArrayList<>();
    int count = 0;
    for (MethodSymbol caller : callers(method)) {
      Flow flow = count++ < MAX_CALLERS && worthIt.test(caller) ? program.flow(caller) : null;
      for (Effect effect : flow == null ? List.<Effect>of() : flow.effects()) {
        if (flow != null
            && effect.action() == Action.CALL
            && declarations.contains(effect.where().origin().callee())
            && !(effect.target().isThis() && isReplacedIn(method.enclClass(), caller))
            && (sites.isEmpty()
                || !sites.get(sites.size() - 1).origin().equals(effect.where().origin()))) {
          sites.add(new CallSite(flow, effect));
        }
      }
    }
    return sites;
  }

  /** Whether a class overrides an inherited routine, and does not call it through {@code super}. */
  private boolean isReplacedIn(ClassSymbol type, MethodSymbol routine) {
    return Routines.isOverridable(routine)
        && !Routines.isLambda(routine)
        && program.types().extend(type, routine.owner)
        && !program.types().implementation(routine, type).equals(routine)
        && program.index().mentioning(routine).stream()
            .noneMatch(caller -> caller.name.equals(routine.name));
  }

  /** Whether {@link #sites} has every call there is or can be. */
  public boolean isClosed(MethodSymbol method) {
    return !Visibility.isPublished(method, program)
        && (method.flags() & Flags.PROTECTED) == 0
        && !Routines.isLambda(method)
        && callers(method).size() <= MAX_CALLERS;
  }

  /** A method that is not public, and that only constructors call, is a part of them. */
  public boolean onlyConstructs(MethodSymbol routine) {
    List<MethodSymbol> own =
        (routine.flags() & Flags.PUBLIC) != 0
            ? List.of()
            : program.members(routine).mentioning(routine);
    return !own.isEmpty()
        && own.stream().allMatch(Routines::constructs)
        && callers(routine).stream().allMatch(Routines::constructs);
  }

  /**
   * Whether the module calls a method from a task: a lambda or a method that is there for a thread
   * to run.
   */
  public boolean runsInTask(MethodSymbol method) {
    for (MethodSymbol caller : callers(method)) {
      Outline outline = program.outline(caller);
      ClassSymbol function = outline == null ? null : outline.function();
      if (function != null
          ? program.types().is(function.type, Trait.TASK)
          : caller.equals(Dispatch.taskOf(caller.enclClass(), program.types()))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether other code may run in place of a method: the module overrides it, or its subclasses are
   * out of sight.
   */
  public boolean isOverridden(MethodSymbol method) {
    return Routines.isOverridable(method)
        && (!program.index().contains(method.enclClass()) || program.index().hasOverride(method));
  }

  /**
   * Whether a call may run code whose effects the flow lacks: behind an interface, in an override,
   * or in a method that is not followed by default.
   */
  public boolean isDispatched(Flow flow, Effect effect) {
    Instruction.Call call = effect.action() == Action.CALL ? flow.callAt(effect.at()) : null;
    return effect.action() == Action.RUN
        || unfollowed(effect) != null
        || (call != null
            && call.virtual()
            && !Dispatch.isAbstract(call.method())
            && !effect.target().isFresh()
            && program.index().hasOverride(call.method()));
  }

  /**
   * The module's method that an object escapes to, as a call that has it as the one operand of its
   * class.
   */
  private @Nullable Effect unfollowed(Effect escape) {
    MethodSymbol callee = escape.action() == Action.ESCAPE ? escape.where().leaf().callee() : null;
    if (callee == null
        || callee.isConstructor()
        || Dispatch.isAbstract(callee)
        || !program.index().contains(callee.enclClass())) {
      return null;
    }
    ClassSymbol type = program.types().classOf(program.types().typeOf(escape.target()));
    Value object = escape.object().filter(escape.target()::equals);
    List<Value> operands =
        callee.type.getParameterTypes().stream()
            .map(parameter -> program.types().extend(type, parameter.tsym) ? object : Value.UNKNOWN)
            .toList();
    return Collections.frequency(operands, object) == 1
            && !program.types().extend(type, callee.owner)
        ? escape.on(Path.UNKNOWN, operands)
        : null;
  }

  /** Whether any call on the way to an effect may run an override instead. */
  public boolean mayBeOverridden(Trace trace) {
    for (Trace at = trace; at.callee() != null; at = at.callee()) {
      MethodSymbol entered = at.callee().origin().routine();
      if (entered.equals(at.origin().callee()) && isOverridden(entered) && isVirtual(at.origin())) {
        return true;
      }
    }
    return false;
  }

  /** A call through {@code super} runs the very method that it names. */
  private boolean isVirtual(Origin origin) {
    Flow caller = program.flow(origin.routine());
    Instruction.Call call = caller == null ? null : caller.callAt(origin);
    return call == null || call.virtual();
  }

  /** Whether every object that a call can be made on overrides the method that it names. */
  public boolean isBypassed(Flow flow, Effect call) {
    MethodSymbol named = call.where().origin().callee();
    return named != null
        && call.action() == Action.CALL
        && isDispatched(flow, call)
        && program
            .pointsTo()
            .always(
                call.target(),
                call.heap(),
                object ->
                    object.isRoot()
                        && object.root().kind() == Root.Kind.NEW
                        && object.root().type().tsym instanceof ClassSymbol type
                        && !program.types().implementation(named, type).equals(named));
  }

  /** Whether each callee on the way to an effect gets to it on every normal run. */
  public boolean alwaysHas(Effect effect) {
    return has(effect, fact -> false);
  }

  /**
   * The same, given the tests around it that a caller can decide: a flag or a null test, but no
   * comparison of two numbers.
   */
  public boolean mustHave(Effect effect) {
    return has(
        effect,
        fact ->
            fact.relation() != Fact.Relation.OTHER
                && (fact.relation() != Fact.Relation.GREATER || fact.isAboutState()));
  }

  private boolean has(Effect effect, Predicate<Fact> isGiven) {
    for (Trace at = effect.where().callee(); at != null; at = at.callee()) {
      Origin origin = at.origin();
      Flow callee = program.flow(origin.routine());
      if (callee == null) {
        return false;
      }
      Effect own = callee.first(other -> other.where().origin().equals(origin));
      Condition given = own == null ? Condition.ALWAYS : own.occurrence().when().filter(isGiven);
      if (callee.routes().avoids(given, i -> callee.body().node(i).origin().equals(origin))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The routines that an unknown call may run: those of the objects that can be there, or else of
   * all subtypes.
   */
  public Set<MethodSymbol> targets(Effect run) {
    return resolve(run).routines();
  }

  private Targets resolve(Effect run) {
    MethodSymbol called = run.where().leaf().callee();
    if (called != null && run.action() == Action.ESCAPE) {
      return new Targets(Set.of(called), !isOverridden(called));
    }
    TypeFacts types = program.types();
    ClassSymbol declared = types.classOf(types.typeOf(run.target()));
    boolean isOwnCall =
        called != null
            && (Dispatch.isAbstract(called) || run.action() == Action.CALL)
            && (types.extend(declared, called.owner)
                || !program.library().describes(called.enclClass()));
    MethodSymbol method = isOwnCall ? called : declared == null ? null : types.function(declared);
    Set<MethodSymbol> targets = new LinkedHashSet<>();
    if (method == null) {
      return new Targets(targets, false);
    }
    boolean isOpen = false;
    for (PointsTo.Held held : program.pointsTo().of(run.target(), run.heap())) {
      Root root = held.object().root();
      ClassSymbol type =
          held.object().isRoot() && root.kind() == Root.Kind.NEW
              ? types.classOf(root.type())
              : null;
      isOpen |= type == null;
      if (type != null) {
        targets.add(root.code() != null ? root.code() : types.implementation(method, type));
      }
    }
    ClassSymbol bound =
        declared != null && types.extend(declared, method.owner) ? declared : method.enclClass();
    if (isOpen && !program.library().describes(bound)) {
      targets.addAll(implementations(method, bound));
    }
    boolean isCertain = !isOpen && targets.size() == 1;
    // The flow has the effects of the method that a call names.
    targets.removeIf(target -> Dispatch.isAbstract(target) || target.equals(method));
    return new Targets(targets, isCertain);
  }

  /**
   * The module's methods and lambdas that a call on some type may run; none if there are too many.
   */
  public Set<MethodSymbol> implementations(MethodSymbol method, ClassSymbol bound) {
    Set<MethodSymbol> found =
        new LinkedHashSet<>(bound.isInterface() ? program.index().lambdas(bound) : List.of());
    for (ClassSymbol type : program.index().subtypes(bound)) {
      found.add(program.types().implementation(method, type));
    }
    found.removeIf(Dispatch::isAbstract);
    return found.size() > MAX_TARGETS ? Set.of() : found;
  }

  /**
   * The effects that an unknown call may have, through those of its targets that have an ability.
   */
  public List<Effect> effectsOf(Flow flow, Effect run, Ability ability) {
    List<Effect> effects = new ArrayList<>();
    addEffects(flow, Objects.requireNonNullElse(unfollowed(run), run), ability, MAX_DEPTH, effects);
    return effects;
  }

  /** A flow in which each unknown call that passes a test has the effects of its targets too. */
  public Flow dispatched(Flow flow, Predicate<Effect> worthIt, Ability ability) {
    List<Effect> more = new ArrayList<>();
    for (Effect run : flow.effects(Action.RUN)) {
      if (worthIt.test(run)) {
        addEffects(flow, run, ability, MAX_DEPTH, more);
      }
    }
    return flow.with(more);
  }

  private void addEffects(Flow flow, Effect run, Ability ability, int depth, List<Effect> effects) {
    Predicate<MethodSymbol> isAble =
        target ->
            program.abilities().has(target, ability)
                || (depth > 1 && program.abilities().has(target, Ability.RUNS));
    // To find the objects that can be there analyses all who supply them.
    MethodSymbol named = run.where().leaf().callee();
    if (run.action() == Action.CALL
        && named != null
        && implementations(named, named.enclClass()).stream()
            .filter(target -> !target.equals(named))
            .noneMatch(isAble)) {
      return;
    }
    Targets targets = resolve(run);
    for (MethodSymbol target : targets.routines()) {
      boolean mayMatter = isAble.test(target);
      for (Effect effect :
          mayMatter && !run.where().passesThrough(target)
              ? program.summaries().replay(flow, run, target, targets.isCertain())
              : List.<Effect>of()) {
        effects.add(effect);
        if (effect.action() == Action.RUN && effect.isNow() && depth > 1) {
          addEffects(flow, effect, ability, depth - 1, effects);
        }
      }
    }
  }
}
