package dev.borrowcheck.module.locks;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a lock one name, whether code takes it or an annotation spells it. */
public final class LockNames {
  private final Program program;
  private final Map<Step, Step> canonical = new HashMap<>();

  public LockNames(Program program) {
    this.program = program;
  }

  Set<LockName> held(FieldUse use) {
    return held(use.effect().holds(), use.holder(), use.routine());
  }

  /** The guards among some holds, for the field whose value is at {@code holder}. */
  public Set<LockName> held(List<Hold> holds, Path holder, MethodSymbol routine) {
    Set<LockName> guards = new LinkedHashSet<>();
    for (Hold hold : holds) {
      LockName guard = isExclusive(hold) ? guard(hold.path(), holder) : null;
      if (guard != null) {
        guards.add(guard);
      }
    }
    VarSymbol field = holder.field();
    LockName assumed = field == null ? null : declared(routine, field);
    if (assumed != null) {
      guards.add(assumed);
    }
    return guards;
  }

  /** A semaphore is taken as a lock is, but may let many threads in. */
  private boolean isExclusive(Hold hold) {
    return hold.isLock()
        && !(hold.kind() == Hold.Kind.LOCK
            && program
                .types()
                .extend(program.types().typeOf(hold.path()), "java.util.concurrent.Semaphore"));
  }

  /** Whether a hold is of a lock's readers' half, also if that is kept in a field of its own. */
  boolean isShared(Hold hold) {
    VarSymbol field = hold.kind() == Hold.Kind.LOCK ? hold.path().field() : null;
    List<FieldUse> assignments =
        field == null || !(field.owner instanceof ClassSymbol)
            ? List.of()
            : program.facts(field).assignments();
    return hold.isShared()
        || (!assignments.isEmpty()
            && assignments.stream()
                .allMatch(store -> store.effect().value().all(lock -> lock.has(Step.READERS))));
  }

  private @Nullable LockName guard(Path lock, Path holder) {
    if (lock.equals(holder.parent())) {
      return LockName.OWNER;
    }
    if (lock.isRoot()) {
      // The outer object that locks itself to change an inner object's state.
      ClassSymbol type = lock.isThis() ? program.types().classOf(lock.root().type()) : null;
      return type == null || holder.root().kind() == Root.Kind.STATICS
          ? null
          : new LockName(Step.outer(type));
    }
    return lock.step().isContent() || lock.step().isLink()
        ? null
        : new LockName(canonical(lock.step()));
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
    for (FieldUse assignment : program.facts(field).assignments()) {
      Effect store = assignment.effect();
      Path half = store.value().only();
      Path value = half == null ? null : half.wholeLock();
      if (value != null && value.field() != null) {
        return value.step();
      } else if (value != null && value.equals(store.target())) {
        return Step.outer(field.enclClass());
      }
      for (Step other :
          value == null ? List.<Step>of() : store.heap().stepsWritten(store.target())) {
        Path held = store.heap().read(store.target(), other).only();
        if (held != null && held.wholeLock().equals(value)) {
          return other;
        }
      }
    }
    return Step.field(field);
  }

  /** The lock that an annotation on a field or method names, for guarding {@code field}. */
  @Nullable LockName declared(Symbol annotated, VarSymbol field) {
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
      return new LockName(Step.field(field));
    }
    for (ClassSymbol type = annotated.enclClass(); type != null; type = type.owner.enclClass()) {
      LockName guard = named(words, last, type, field);
      if (guard != null) {
        return guard;
      }
    }
    return lockOfWriters(field);
  }

  private @Nullable LockName named(
      List<String> words, String last, ClassSymbol type, VarSymbol field) {
    boolean namesType = words.size() < 2 || type.name.contentEquals(words.get(words.size() - 2));
    if (last.equals("this") && namesType) {
      return program.types().extend(type, field.owner)
          ? LockName.OWNER
          : new LockName(Step.outer(type));
    } else if (last.equals("class") && namesType) {
      return new LockName(Step.classLiteral(type));
    }
    for (ClassSymbol ancestor : program.types().lineage(type)) {
      for (Symbol member : ancestor.members().getSymbolsByName(type.name.table.fromString(last))) {
        if (member instanceof VarSymbol lock) {
          return new LockName(canonical(Step.field(lock)));
        }
      }
    }
    return null;
  }

  /** For a guard that names a method or another object: whichever lock the writers take. */
  private @Nullable LockName lockOfWriters(VarSymbol field) {
    for (FieldUse change : program.facts(field).changes()) {
      for (Hold hold : change.effect().holds()) {
        LockName guard = hold.isLock() ? guard(hold.path(), change.holder()) : null;
        if (guard != null) {
          return guard;
        }
      }
    }
    return null;
  }
}
