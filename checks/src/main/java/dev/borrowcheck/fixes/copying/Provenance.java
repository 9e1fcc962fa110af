package dev.borrowcheck.fixes.copying;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.aliases.Callers;
import dev.borrowcheck.module.aliases.Point;
import dev.borrowcheck.module.fields.PointsTo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a value is made of: the objects that the code in sight puts there, and the views on them.
 */
public final class Provenance {
  private static final int MAX_HOPS = 12;

  private static final int MAX_OBJECTS = 300;

  private final Program program;
  private final Set<Path> made = new LinkedHashSet<>();
  private final Set<Path> views = new LinkedHashSet<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final Set<Path> constants = new LinkedHashSet<>();
  private boolean complete = true;
  private boolean lost;
  private boolean padded;
  private boolean modifiable;
  private boolean unmodifiable;

  public Provenance(Program program, Value value, Heap heap) {
    this.program = program;
    value.forEach(object -> add(object, heap, MAX_HOPS, false));
  }

  private void add(Path object, Heap heap, int hops, boolean isShielded) {
    // A new object is told from its namesakes in other bodies by its heap.
    if (!seen.add(object.isFresh() ? List.of(object, heap) : List.of(object))) {
      return;
    }
    int hopsLeft = seen.size() > MAX_OBJECTS ? 0 : hops;
    boolean readOnly =
        isShielded || program.types().is(object, Trait.READ_ONLY) || object.madeAs(Trait.EMPTY);
    unmodifiable |= readOnly;
    Value backing = heap.linked(object, Step.BACKING);
    Value source = heap.linked(object, Step.SOURCE);
    if (!backing.isEmpty()) {
      views.add(object);
      backing.forEach(shown -> add(shown, heap, hops, readOnly));
    } else if (!source.isEmpty() && isClone(object.root().type())) {
      // Arrays.copyOf keeps the class too, but may add slots.
      padded |= !isMadeBy(object, "clone");
      source.forEach(cloned -> add(cloned, heap, hops, readOnly));
    } else if (object.isFresh()) {
      modifiable |= !readOnly;
      // A constant such as List.of() says nothing about the class of the other values.
      (object.madeAs(Trait.READ_ONLY) ? constants : made).add(object);
    } else {
      List<PointsTo.Held> sources = hopsLeft == 0 ? null : sources(object);
      lost |= sources == null;
      boolean isOpen = sources == null || isOpenToOthers(object);
      complete &= !isOpen;
      modifiable |= isOpen && !readOnly;
      for (PointsTo.Held held : sources == null ? List.<PointsTo.Held>of() : sources) {
        add(held.object(), held.heap(), hops - 1, readOnly);
      }
    }
  }

  /** All that the module stores in a field or passes for a parameter; null if that is not known. */
  private @Nullable List<PointsTo.Held> sources(Path object) {
    Path holder = PointsTo.lastField(object);
    MethodSymbol routine =
        object.root().kind() == Root.Kind.PARAMETER ? object.root().routine() : null;
    if (holder != null) {
      VarSymbol field = NoFix.ifNull(holder.field());
      return program.index().contains(field.enclClass())
          ? program.pointsTo().within(field, object.stepsAfter(holder.depth()))
          : null;
    }
    Callers callers =
        routine == null || Routines.isLambda(routine) ? null : new Callers(program, routine);
    List<Point> calls = callers == null || callers.includeLibrary() ? null : callers.all();
    if (calls == null) {
      return null;
    }
    List<PointsTo.Held> passed = new ArrayList<>();
    for (Point call : calls) {
      Effect passing = call.passing();
      for (Path argument :
          passing == null
              ? Value.NONE
              : passing.heap().read(passing.operand(object.root().index()), object.steps())) {
        // What was never stored in a new object is null.
        if (argument.isRoot() || !argument.root().isFresh()) {
          passed.add(new PointsTo.Held(argument, NoFix.ifNull(passing).heap(), null));
        }
      }
    }
    return passed;
  }

  /** Whether code outside the module can supply an object too. */
  private boolean isOpenToOthers(Path object) {
    Path holder = PointsTo.lastField(object);
    VarSymbol field = holder == null ? null : holder.field();
    return field == null
        ? !program.calls().isClosed(NoFix.ifNull(object.root().routine()))
        : Visibility.isPublic(field) && !program.facts(field).isSealed();
  }

  /** Whether the module supplies objects for the value, and it is known how it makes each. */
  public boolean isResolved() {
    return !lost && !(made.isEmpty() && constants.isEmpty());
  }

  /** Whether the module may supply an object that it is not seen to make. */
  boolean isLost() {
    return lost;
  }

  /** Whether the code that makes some object passes a test. */
  boolean any(Predicate<Origin> test) {
    return made.stream()
        .map(object -> object.root().made())
        .anyMatch(trace -> trace != null && test.test(trace.leaf()));
  }

  private static boolean isMadeBy(Path object, String names) {
    Trace made = object.root().made();
    MethodSymbol maker = made == null ? null : made.leaf().callee();
    return maker != null && maker.name.toString().matches(names);
  }

  /** Whether it may be behind one of the JDK's wrappers that test the class of each element. */
  boolean mayBeChecked() {
    return views.stream().anyMatch(view -> isMadeBy(view, "checked.+"));
  }

  /** Such a copy is of the same class as its source. */
  private boolean isClone(Type type) {
    return type.hasTag(TypeTag.ARRAY)
        || type.tsym.equals(program.types().symbols().objectType.tsym);
  }

  /** Whether the code in sight makes every object that the value may be. */
  boolean isComplete() {
    return complete && !made.isEmpty();
  }

  boolean isReadOnly() {
    return unmodifiable && !modifiable;
  }

  boolean isViewed() {
    return !views.isEmpty();
  }

  public Set<ClassSymbol> classes() {
    Set<ClassSymbol> classes = new LinkedHashSet<>();
    for (Path object : made) {
      ClassSymbol type = program.types().classOf(object.root().type());
      if (type != null) {
        classes.add(type);
      }
    }
    return classes;
  }

  /** The class of every object, if they are known to have the same. */
  @Nullable ClassSymbol onlyClass() {
    return complete && classes().size() == 1 ? classes().iterator().next() : null;
  }

  public boolean mayBe(Trait trait) {
    return Stream.concat(made.stream(), views.stream())
            .anyMatch(object -> program.types().is(object, trait))
        || (trait != Trait.THREAD_SAFE
            && constants.stream().anyMatch(object -> program.types().is(object, trait)));
  }

  /** Whether an object has a trait that its class does not account for. */
  boolean mayBeMadeAs(Trait trait) {
    return made.stream()
        .anyMatch(
            object -> object.madeAs(trait) && !program.types().is(object.root().type(), trait));
  }

  /** Whether the code that makes each object is known, and passes a test. */
  boolean all(Predicate<Origin> test) {
    return isComplete()
        && !padded
        && made.stream()
            .map(object -> object.root().made())
            .allMatch(trace -> trace != null && test.test(trace.leaf()));
  }
}
