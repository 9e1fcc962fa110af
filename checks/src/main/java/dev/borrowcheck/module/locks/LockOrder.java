package dev.borrowcheck.module.locks;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Dispatch;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.ir.Slots;
import dev.borrowcheck.module.Mentions;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.aliases.Callers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether code can come to hold a lock, where it held none, without a risk of deadlock. Each
 * answer is a sentence about the risk, or null if it is proved that there is none.
 */
public final class LockOrder {
  private static final int MAX_ROUTINES = 500;

  /** What code may do that keeps a lock from being given up, least first. */
  private enum Delay {
    NONE(""),
    LOCKS("takes another lock"),
    WAITS("waits for another thread"),
    UNKNOWN("runs code that is not in sight");

    private final String clause;

    Delay(String clause) {
      this.clause = clause;
    }

    Delay or(Delay other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  private final Program program;
  private final TypeFacts types;
  private final GuardedState guarding;

  public LockOrder(Program program, GuardedState guarding) {
    this.program = program;
    this.types = program.types();
    this.guarding = guarding;
  }

  /** Whether a method blocks until another thread acts. A wait on a monitor gives that up. */
  public static boolean waits(MethodSymbol method) {
    String owner = method.owner.getQualifiedName().toString();
    return owner.startsWith("java.")
        && !owner.equals("java.lang.Object")
        && !owner.endsWith(".Condition")
        && (method.getThrownTypes().stream()
                .anyMatch(thrown -> thrown.tsym.name.contentEquals("InterruptedException"))
            || (owner.startsWith("java.util.concurrent.")
                && method.name.toString().matches("join|park.*|.*Uninterruptibly"))
            || (owner.equals("java.lang.Thread")
                && method.name.toString().matches("yield|onSpinWait")));
  }

  /** The risk in running some instructions of a routine under the lock. */
  public @Nullable String within(Flow flow, IntPredicate covered) {
    Delay delay = Delay.NONE;
    for (int at = 0; at < flow.body().size(); at++) {
      delay = covered.test(at) ? delay.or(delayAt(flow, at)) : delay;
    }
    return delay == Delay.NONE
        ? null
        : "%s would hold the lock while it %s".formatted(Mentions.of(flow.routine()), delay.clause);
  }

  /** That risk, and the one in taking the lock where the routine took none. */
  public @Nullable String around(Flow flow, IntPredicate covered) {
    String inside = within(flow, covered);
    if (inside != null) {
      return inside;
    }
    for (MethodSymbol holder : holders()) {
      Flow section = program.wholeFlow(holder);
      Flow.Exit exit = section == null ? null : section.exit();
      if (section != null
          && exit != null
          && exit.acquired().stream().anyMatch(hold -> mayBeTheLock(hold, section))) {
        return Mentions.of(holder)
            + " returns with the lock held, so taking it here could deadlock";
      }
      Delay held = section == null ? Delay.UNKNOWN : delayUnderLock(section);
      if (held != Delay.NONE && (held != Delay.LOCKS || mayRunLocked(flow.routine()))) {
        return "%s holds the lock while it %s, so taking it here could deadlock"
            .formatted(Mentions.of(holder), held.clause);
      }
    }
    return null;
  }

  /** The routines that may take the lock: of its class and subclasses, and users of those. */
  private Set<MethodSymbol> holders() {
    ClassSymbol owner = guarding.field().enclClass();
    Set<ClassSymbol> family = new LinkedHashSet<>(types.lineage(owner));
    family.addAll(program.index().subtypes(owner));
    family.removeIf(program.library()::describes);
    Step named = guarding.guard().step();
    VarSymbol field = named == null ? null : named.field();
    Set<MethodSymbol> routines = new LinkedHashSet<>();
    for (ClassSymbol type : family) {
      for (Outline outline : program.members(type).outlines()) {
        if (field == null
            ? outline.routine().isEnclosedBy(type)
            : outline.routine().owner.equals(type)) {
          routines.add(outline.routine());
          if (field == null && !outline.routine().isPrivate()) {
            routines.addAll(program.index().mentioningWithLambdas(outline.routine()));
          }
        }
      }
    }
    routines.addAll(field == null ? List.of() : program.index().mentioningWithLambdas(field));
    if (field == null) {
      // Any code that has such an object can take its monitor.
      for (ClassSymbol type : program.source().compiledClasses()) {
        program.members(type).outlines().stream()
            .filter(
                outline ->
                    outline.synchronizes()
                        && family.stream().anyMatch(member -> mayHave(outline, member)))
            .forEach(outline -> routines.add(outline.routine()));
      }
    }
    routines.removeIf(routine -> !takesLock(routine));
    return routines;
  }

  private static boolean mayHave(Outline outline, ClassSymbol type) {
    return Stream.of(
            outline.routine().type.getParameterTypes().stream(),
            outline.fields().stream().map(field -> field.type),
            outline.calls().stream().map(MethodSymbol::getReturnType))
        .flatMap(types -> types)
        .anyMatch(mentioned -> type.equals(mentioned.tsym));
  }

  private boolean takesLock(MethodSymbol routine) {
    Outline outline = program.outline(routine);
    return outline != null
        && (outline.synchronizes() || outline.calls().stream().anyMatch(this::acquires));
  }

  private boolean acquires(MethodSymbol method) {
    return program.library().possible(method).stream()
        .anyMatch(model -> !model.acquires().isEmpty());
  }

  private Delay delayUnderLock(Flow flow) {
    Delay delay = Delay.NONE;
    for (int at = 0; at < flow.body().size(); at++) {
      Effect own = flow.firstAt(at, effect -> effect.isNow() && effect.where().isDirect());
      boolean isLocked =
          flow.body().instruction(at) instanceof Instruction.Enter
              ? isNested(flow, at)
              : own != null && own.holds().stream().anyMatch(hold -> mayBeTheLock(hold, flow));
      delay = isLocked ? delay.or(delayAt(flow, at)) : delay;
      delay = spinsAt(flow, at) ? delay.or(Delay.WAITS) : delay;
    }
    return delay;
  }

  /** Whether a loop reads a volatile field, for which there is no effect to tell the locks by. */
  private static boolean spinsAt(Flow flow, int at) {
    VarSymbol field =
        flow.body().instruction(at) instanceof Instruction.Load load ? load.step().field() : null;
    return field != null
        && (field.flags() & Flags.VOLATILE) != 0
        && field.type.isPrimitive()
        && flow.routes().leads(at, at);
  }

  /** To enter a monitor has no effect to tell the locks by. */
  private static boolean isNested(Flow flow, int enter) {
    Body body = flow.body();
    IntPredicate leaves =
        at -> body.instruction(at) instanceof Instruction.Leave leave && leave.keep() == 0;
    return flow.first(
                effect -> effect.holds().stream().anyMatch(hold -> hold.kind() == Hold.Kind.LOCK))
            != null
        || IntStream.range(0, enter)
            .anyMatch(
                at ->
                    body.instruction(at) instanceof Instruction.Enter
                        && flow.routes().leads(at, enter, leaves));
  }

  /**
   * Within the class any lock counts; elsewhere, one that is an object of the class or named like
   * it.
   */
  private boolean mayBeTheLock(Hold hold, Flow flow) {
    Symbol owner = guarding.field().owner;
    Step named = guarding.guard().step();
    return hold.isLock()
        && (program.locksets().isWithin(flow.routine().enclClass(), guarding.field())
            || (named != null && hold.path().has(named))
            || types.extend(types.classOf(types.typeOf(hold.path())), owner));
  }

  private Delay delayAt(Flow flow, int at) {
    if (flow.body().instruction(at) instanceof Instruction.Enter enter) {
      return enter.object() == Slots.THIS && isOwnMonitor(flow.routine())
          ? Delay.NONE
          : Delay.LOCKS;
    }
    Instruction.Call call = flow.callAt(at);
    Set<MethodSymbol> called = new LinkedHashSet<>();
    if (call != null) {
      called.add(call.method());
      for (Effect passing : flow.effectsAt(at)) {
        passing
            .operands()
            .forEach(
                operand ->
                    operand.forEach(
                        function -> {
                          if (function.isRoot() && function.root().code() != null) {
                            called.add(function.root().code());
                          }
                        }));
      }
    } else if (flow.body().instruction(at) instanceof Instruction.New closure
        && closure.code() != null) {
      called.add(closure.code());
    }
    boolean runsUnknown =
        flow.firstAt(
                at,
                effect ->
                    effect.action() == Action.RUN && effect.isNow() && effect.where().isDirect())
            != null;
    return runsUnknown
        ? Delay.UNKNOWN
        : delayOf(called, call != null && call.receiver() == Slots.THIS);
  }

  private boolean isOwnMonitor(MethodSymbol routine) {
    return guarding.guard().equals(LockName.OWNER)
        && !routine.isStatic()
        && routine.owner.equals(guarding.field().owner);
  }

  /** The worst that some routines, or any that they call, may do. */
  private Delay delayOf(Set<MethodSymbol> first, boolean isOnThis) {
    Set<MethodSymbol> seen = new HashSet<>(first);
    Deque<MethodSymbol> open = new ArrayDeque<>(first);
    Delay delay = Delay.NONE;
    while (!open.isEmpty() && delay != Delay.UNKNOWN) {
      MethodSymbol method = open.remove();
      boolean isOfLibrary =
          Outline.isBuiltIn(method) || program.library().describes(method.enclClass());
      Outline outline = isOfLibrary ? null : program.outline(method);
      if (isOfLibrary) {
        delay = delay.or(delayOfLibrary(method));
      } else if (outline == null
          || seen.size() > MAX_ROUTINES
          || program.calls().isOverridden(method)) {
        delay = Delay.UNKNOWN;
      } else {
        boolean reenters =
            isOnThis
                && first.contains(method)
                && isOwnMonitor(method)
                && (method.flags() & Flags.SYNCHRONIZED) != 0;
        boolean locks = outline.synchronizes() || (!isOnThis && mayComeToLock(outline));
        delay = delay.or(reenters ? nestedIn(method) : locks ? Delay.LOCKS : Delay.NONE);
        outline.calls().stream().filter(seen::add).forEach(open::add);
      }
    }
    return delay;
  }

  /** Whether a routine names guarded state, so that another fix may have it take a lock. */
  private boolean mayComeToLock(Outline outline) {
    return program.members(outline.routine()).usesLocks()
        && outline.fields().stream()
            .anyMatch(
                field ->
                    types.isMutableData(field.type)
                        && program.facts(field).changes().stream()
                            .anyMatch(change -> change.effect().isLocked()));
  }

  /** Whether a synchronized method takes a second monitor. */
  private Delay nestedIn(MethodSymbol method) {
    Flow flow = program.flow(method);
    return flow != null
            && IntStream.range(0, flow.body().size())
                .noneMatch(
                    at ->
                        flow.body().instruction(at) instanceof Instruction.Enter enter
                            && enter.object() != Slots.THIS)
        ? Delay.NONE
        : Delay.LOCKS;
  }

  private Delay delayOfLibrary(MethodSymbol method) {
    if (Outline.isBuiltIn(method)) {
      return Delay.NONE;
    } else if (acquires(method)) {
      return Delay.LOCKS;
    } else if (waits(method)) {
      return Delay.WAITS;
    }
    return Dispatch.isAbstract(method)
            && (Callers.isFunction(method, types) || program.library().possible(method).isEmpty())
        ? Delay.UNKNOWN
        : Delay.NONE;
  }

  /** Whether some other lock may be held when a routine starts, or is taken in it. */
  private boolean mayRunLocked(MethodSymbol routine) {
    Set<MethodSymbol> seen = new HashSet<>(Set.of(routine));
    Deque<MethodSymbol> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      MethodSymbol method = open.remove();
      // Who calls a lambda or a callback is not known.
      if (takesLock(method)
          || Routines.isLambda(method)
          || seen.size() > MAX_ROUTINES
          || program.contract(method).overridden().size()
              >= program.calls().declarations(method).size()) {
        return true;
      }
      program.calls().callers(method).stream().filter(seen::add).forEach(open::add);
    }
    return false;
  }
}
