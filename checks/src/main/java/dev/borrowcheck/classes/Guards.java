package dev.borrowcheck.classes;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.classes.Guarding.Basis;
import dev.borrowcheck.ir.Outline;
import dev.borrowcheck.leads.Lead;
import dev.borrowcheck.model.Annotations;
import dev.borrowcheck.model.Effect;
import dev.borrowcheck.model.Heap;
import dev.borrowcheck.model.Hold;
import dev.borrowcheck.model.Origin;
import dev.borrowcheck.model.Path;
import dev.borrowcheck.model.Root;
import dev.borrowcheck.model.Step;
import dev.borrowcheck.model.Timing;
import dev.borrowcheck.model.Trait;
import dev.borrowcheck.source.Routine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which lock guards what: as an annotation declares, or as the code that changes it shows. */
public final class Guards {
  private static final String NAMES_GUARDED = "names guarded state";

  private final Program program;
  private final Map<Step, Step> canonical = new HashMap<>();

  Guards(Program program) {
    this.program = program;
  }

  /** Whether a top-level class has anything to do with locks. */
  public boolean usesLocks(Symbol member) {
    return program.members(member).usesLocks();
  }

  /** Whether a routine, or one of its class that it calls, names a field that may be guarded. */
  public boolean mayReachGuarded(MethodSymbol routine) {
    return program.members(routine).isOrCalls(routine, this::namesGuarded, NAMES_GUARDED);
  }

  /** Whether any routine of a top-level class names a field that may be guarded. */
  public boolean mayGuardAnything(Symbol member) {
    return !program.members(member).passing(this::namesGuarded, NAMES_GUARDED).isEmpty();
  }

  /** Whether a routine, or one of its class that it calls, has to do with a lock. */
  public boolean mayLock(MethodSymbol routine) {
    return program.members(routine).isOrCalls(routine, this::locks, "locks");
  }

  private boolean namesGuarded(Outline outline) {
    for (VarSymbol field : outline.fields()) {
      if (mayBeGuarded(field, outline.routine().enclClass())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a field may be guarded as seen from a class, judged without analysing anything. */
  public boolean mayBeGuarded(VarSymbol field, ClassSymbol viewpoint) {
    return !program.types().isInert(field.type)
        && !program.library().describes(field.enclClass())
        && isWithin(viewpoint, field)
        && usesLocks(field)
        && (mayHaveGuard(field, viewpoint) || mayShowGuarded(field));
  }

  /** Whether a collection is assigned beside a guarded one, of which it may be a view. */
  private boolean mayShowGuarded(VarSymbol field) {
    Members members = program.members(field);
    for (MethodSymbol routine :
        isCollection(field) ? members.assigning(field) : Set.<MethodSymbol>of()) {
      for (VarSymbol other : Objects.requireNonNull(members.outline(routine)).fields()) {
        if (isCollection(other)
            && !program.library().describes(other.enclClass())
            && mayHaveGuard(other, field.enclClass())) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isCollection(VarSymbol field) {
    return program.types().is(field.type, Trait.COLLECTION);
  }

  private boolean mayHaveGuard(VarSymbol field, ClassSymbol viewpoint) {
    return Annotations.GUARDED_BY.isOn(field)
        || (isCollection(field) && program.leads().gives(field, Lead.GIVES_SYNCHRONIZED))
        || program.facts(field, viewpoint).mayBeChangedUnderLock();
  }

  /** Whether code of a routine itself, or a closure in it, may run under a lock that it takes. */
  boolean mayHoldLock(MethodSymbol routine) {
    Members members = program.members(routine);
    Outline outline = members.outline(routine);
    Routine source = program.source().routine(routine);
    return outline != null
        && (outline.synchronizes()
            || members.isOrCalls(routine, this::namesLock, "names a lock")
            || (mayLock(routine)
                && (source == null || program.sketches().of(source).hasClosures())));
  }

  public boolean locks(Outline outline) {
    return outline.synchronizes()
        || namesLock(outline)
        || program.leads().callsModel(outline, Lead.GIVES_SYNCHRONIZED);
  }

  private boolean namesLock(Outline outline) {
    for (VarSymbol field : outline.fields()) {
      if (program.types().is(field.type, Trait.LOCK) || Annotations.GUARDED_BY.isOn(field)) {
        return true;
      }
    }
    return Annotations.GUARDED_BY.isOn(outline.routine());
  }

  /** How the object at a path is guarded, as seen from a class; null if it is not. */
  public @Nullable Guarding of(Path object, ClassSymbol viewpoint) {
    for (int depth = 1; depth <= object.depth(); depth++) {
      Path holder = object.prefix(depth);
      VarSymbol field = holder.field();
      if (field != null && isWithin(viewpoint, field)) {
        if (Annotations.SHARED.isOn(field)) {
          return null;
        }
        Guarding guarding = of(object, holder, field, viewpoint);
        if (guarding != null) {
          return guarding;
        }
      }
    }
    return null;
  }

  private boolean isWithin(ClassSymbol viewpoint, VarSymbol field) {
    return field.owner instanceof ClassSymbol
        && (field.outermostClass().equals(viewpoint.outermostClass())
            || program.types().extend(viewpoint, field.owner));
  }

  private @Nullable Guarding of(Path object, Path holder, VarSymbol field, ClassSymbol viewpoint) {
    if (!mayHaveGuard(field, viewpoint)) {
      return null;
    }
    List<Step> within = object.stepsAfter(holder.depth());
    List<Use> changes = new ArrayList<>();
    int depth = 0;
    for (Use change : program.facts(field, viewpoint).changes()) {
      if (change.isAtOrUnder(within) && concerns(change, within.size()) && !guardsItself(change)) {
        changes.add(change);
        depth = Math.max(depth, contentSteps(change.within(), within.size()));
      }
    }
    if (changes.isEmpty() || program.origins().mayBe(object, Heap.EMPTY, Trait.THREAD_SAFE)) {
      return null;
    }
    Guard declared = declared(field, field);
    if (program.origins().mayBe(object, Heap.EMPTY, Trait.SYNCHRONIZED)) {
      Guard guard = within.isEmpty() ? new Guard(holder.step()) : null;
      return guard == null
          ? null
          : new Guarding(field, holder, guard, Basis.WRAPPER, changes.get(0), depth);
    }
    if (declared != null) {
      Use change =
          changes.stream()
              .filter(use -> held(use).contains(declared))
              .findFirst()
              .orElse(changes.get(0));
      return new Guarding(field, holder, declared, Basis.DECLARED, change, depth);
    }
    return inferred(field, holder, changes, depth);
  }

  private @Nullable Guarding inferred(VarSymbol field, Path holder, List<Use> changes, int depth) {
    Map<Guard, List<Use>> byGuard = new LinkedHashMap<>();
    int writers = 0;
    Set<MethodSymbol> others = new HashSet<>();
    for (Use change : changes) {
      Set<Guard> held = held(change);
      held.forEach(guard -> byGuard.computeIfAbsent(guard, key -> new ArrayList<>()).add(change));
      writers += held.isEmpty() ? 0 : 1;
      if (held.isEmpty() && !mayRelyOnCaller(change)) {
        others.add(change.routine());
      }
    }
    Map.Entry<Guard, List<Use>> best = null;
    for (Map.Entry<Guard, List<Use>> candidate : byGuard.entrySet()) {
      best =
          best == null || candidate.getValue().size() > best.getValue().size() ? candidate : best;
    }
    if (best == null) {
      return null;
    }
    long locking = best.getValue().stream().map(Use::routine).distinct().count();
    Basis basis =
        others.isEmpty() && best.getValue().size() == writers
            ? Basis.ALL_WRITERS
            : locking >= 2L * Math.max(1, others.size()) ? Basis.MOST_WRITERS : Basis.SOME_WRITERS;
    return new Guarding(field, holder, best.getKey(), basis, best.getValue().get(0), depth);
  }

  /** Whether a change without a lock may well run under one that a caller took. */
  private boolean mayRelyOnCaller(Use change) {
    MethodSymbol routine = change.routine();
    return change.effect().timing() == Timing.SOMETIME
        || ((routine.flags() & Flags.PUBLIC) == 0
            && !program.members(routine).mentioning(routine).isEmpty());
  }

  /** A change to an element's fields is no change to the collection around it. */
  private boolean concerns(Use change, int from) {
    Path target = change.effect().target();
    int start = change.holder().depth() + from;
    for (int depth = target.depth(); depth > start; depth--) {
      Path part = target.prefix(depth);
      if (part.step().isContent() && !program.types().isMutableData(program.types().typeOf(part))) {
        return false;
      }
    }
    return true;
  }

  private static int contentSteps(List<Step> steps, int from) {
    int count = 0;
    while (from + count < steps.size() && steps.get(from + count).isContent()) {
      count++;
    }
    return count;
  }

  /** Whether the changed object sees to its own thread safety. */
  private boolean guardsItself(Use change) {
    Effect effect = change.effect();
    for (Hold hold : effect.holds()) {
      Origin taken = hold.taken();
      Path lock = hold.path();
      if (hold.isLock() && taken != null && lock.startsWith(change.holder())) {
        for (Path at = lock; at.depth() >= change.holder().depth(); at = at.parent()) {
          if (program
              .types()
              .extend(program.types().classOf(program.types().typeOf(at)), taken.routine().owner)) {
            return true;
          }
        }
      }
    }
    return effect.atomic()
        || (effect.target().depth() > change.holder().depth() && isInThreadSafeObject(change));
  }

  private boolean isInThreadSafeObject(Use change) {
    return program
        .origins()
        .mayBe(change.effect().target(), change.effect().heap(), Trait.THREAD_SAFE);
  }

  private Set<Guard> held(Use use) {
    return held(use.effect().holds(), use.holder(), use.routine());
  }

  /** The guards among some holds, for the field whose value is at {@code holder}. */
  public Set<Guard> held(List<Hold> holds, Path holder, MethodSymbol routine) {
    Set<Guard> guards = new LinkedHashSet<>();
    for (Hold hold : holds) {
      Guard guard = hold.isLock() ? guard(hold.path(), holder) : null;
      if (guard != null) {
        guards.add(guard);
      }
    }
    VarSymbol field = holder.field();
    Guard assumed = field == null ? null : declared(routine, field);
    if (assumed != null) {
      guards.add(assumed);
    }
    return guards;
  }

  private @Nullable Guard guard(Path lock, Path holder) {
    if (lock.equals(holder.parent())) {
      return Guard.OWNER;
    }
    if (lock.isRoot()) {
      // The outer object that locks itself to change an inner object's state.
      ClassSymbol type = lock.isThis() ? program.types().classOf(lock.root().type()) : null;
      return type == null || holder.root().kind() == Root.Kind.STATICS
          ? null
          : new Guard(Step.outer(type));
    }
    return lock.step().isContent() || lock.step().isLink()
        ? null
        : new Guard(canonical(lock.step()));
  }

  /** The halves of a read-write lock that are kept in fields of their own stand for the whole. */
  private Step canonical(Step lock) {
    VarSymbol field = lock.field();
    if (field == null || !(field.owner instanceof ClassSymbol)) {
      return lock;
    }
    Step known = canonical.get(lock);
    if (known == null) {
      known = firstAlias(field);
      canonical.put(lock, known);
    }
    return known;
  }

  private Step firstAlias(VarSymbol field) {
    for (Use assignment : program.facts(field).assignments()) {
      Effect store = assignment.effect();
      Path value = store.value().only();
      if (value != null && value.field() != null) {
        return value.step();
      } else if (value != null && value.equals(store.target())) {
        return Step.outer(field.enclClass());
      }
      for (Step other :
          value == null ? List.<Step>of() : store.heap().stepsWritten(store.target())) {
        if (store.heap().read(store.target(), other).hasSamePaths(store.value())) {
          return other;
        }
      }
    }
    return Step.field(field);
  }

  /** The lock that an annotation on a field or method names, for guarding {@code field}. */
  public @Nullable Guard declared(Symbol annotated, VarSymbol field) {
    Attribute.Compound annotation = Annotations.GUARDED_BY.find(annotated);
    List<Object> values = annotation == null ? List.of() : Annotations.values(annotation);
    if (values.isEmpty()) {
      return null;
    }
    List<String> words =
        new ArrayList<>(List.of(values.get(0).toString().trim().split("[.()]+", -1)));
    words.removeAll(List.of("", "readLock", "writeLock").subList(0, words.size() > 2 ? 3 : 1));
    String last = words.isEmpty() ? "this" : words.get(words.size() - 1);
    if (last.equals("itself") || last.equals("<self>")) {
      return new Guard(Step.field(field));
    }
    for (ClassSymbol type = annotated.enclClass(); type != null; type = type.owner.enclClass()) {
      Guard guard = named(words, last, type, field);
      if (guard != null) {
        return guard;
      }
    }
    return lockOfWriters(field);
  }

  private @Nullable Guard named(
      List<String> words, String last, ClassSymbol type, VarSymbol field) {
    boolean namesType = words.size() < 2 || type.name.contentEquals(words.get(words.size() - 2));
    if (last.equals("this") && namesType) {
      return program.types().extend(type, field.owner) ? Guard.OWNER : new Guard(Step.outer(type));
    } else if (last.equals("class") && namesType) {
      return new Guard(Step.classLiteral(type));
    }
    for (ClassSymbol ancestor : program.types().lineage(type)) {
      for (Symbol member : ancestor.members().getSymbolsByName(type.name.table.fromString(last))) {
        if (member instanceof VarSymbol lock) {
          return new Guard(canonical(Step.field(lock)));
        }
      }
    }
    return null;
  }

  /** For a guard that names a method or another object: whichever lock the writers take. */
  private @Nullable Guard lockOfWriters(VarSymbol field) {
    for (Use change : program.facts(field).changes()) {
      for (Hold hold : change.effect().holds()) {
        Guard guard = hold.isLock() ? guard(hold.path(), change.holder()) : null;
        if (guard != null) {
          return guard;
        }
      }
    }
    return null;
  }
}
