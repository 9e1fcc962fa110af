package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Dispatch;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.CallSite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects that a path may lead to, from every store into its field and every call that
 * supplies its parameter. It is field-based: all instances of a class count as one. What cannot be
 * followed further stands for itself.
 */
public final class PointsTo {
  /** An object, with the heap of the body that put it in place, and the store or call that did. */
  public record Held(Path object, Heap heap, @Nullable Origin supplied) {
    /** The object and all that lies under it, if it is a view. */
    public List<Path> layers() {
      Value value = Value.of(object);
      List<Path> layers = new ArrayList<>(Views.chain(value, heap));
      layers.addAll(Views.shown(value, heap).paths());
      return layers;
    }
  }

  /** How many fields and calls an object is followed back through. */
  private static final int MAX_HOPS = 4;

  private static final int MAX_OBJECTS = 64;

  /** What is asked of all that some steps within a field may lead to. */
  private record Question(VarSymbol field, List<Step> steps, Trait trait, Quantifier how) {}

  private enum Quantifier {
    ANY,
    ANY_WRITABLE,
    ALL
  }

  private final Program program;

  /** Empty where nothing is known to be stored. Only answers are kept, since objects hold heaps. */
  private final Map<Question, Optional<Boolean>> answers = new HashMap<>();

  public PointsTo(Program program) {
    this.program = program;
  }

  /** The objects that may be at a path; the path itself if nothing more is known. */
  public List<Held> of(Path path, Heap heap) {
    return until(path, heap, held -> false);
  }

  /** Whether any of them passes a test. The callers behind the rest are then not analysed. */
  public boolean any(Path path, Heap heap, Predicate<Held> test) {
    List<Held> found = until(path, heap, test);
    return test.test(found.get(found.size() - 1));
  }

  private List<Held> until(Path path, Heap heap, Predicate<Held> isLast) {
    Search search = new Search(isLast);
    search.follow(new Held(path, heap, null), MAX_HOPS);
    return search.found.isEmpty() ? List.of(new Held(path, heap, null)) : search.found;
  }

  /** One walk back from a path, which ends at the first object that passes a test. */
  private final class Search {
    final List<Held> found = new ArrayList<>();
    private final Set<List<Object>> seen = new HashSet<>();
    private final Predicate<Held> isLast;
    private boolean isOver;

    Search(Predicate<Held> isLast) {
      this.isLast = isLast;
    }

    private void add(Held held) {
      found.add(held);
      isOver = isLast.test(held);
    }

    void follow(Held held, int hops) {
      Path path = held.object();
      Path holder = lastField(path);
      MethodSymbol routine =
          path.root().kind() == Root.Kind.PARAMETER ? path.root().routine() : null;
      if (hops == 0 || found.size() > MAX_OBJECTS) {
        add(held);
      } else if (holder != null) {
        VarSymbol field = Objects.requireNonNull(holder.field());
        List<Step> steps = path.stepsAfter(holder.depth());
        if (seen.add(List.of(field, steps))) {
          boolean isHidden =
              program.library().describes(field.enclClass()) && !program.source().covers(field);
          followAll(held, isHidden ? List.of() : within(field, steps), hops);
        }
      } else if (routine == null || Routines.isLambda(routine)) {
        boolean isResult = path.isRoot() && path.root().kind() == Root.Kind.OPAQUE;
        followAll(held, isResult ? madeByFactory(path) : List.of(), hops);
      } else if (seen.add(List.of(routine, path.root().index(), path.steps()))) {
        if (program.calls().isClosed(routine)) {
          followAll(held, passed(routine, path), hops);
        } else {
          add(held);
          followEach(isOver ? List.of() : passed(routine, path), hops);
        }
      }
    }

    /** An object with no known source stands for itself. */
    private void followAll(Held held, List<Held> sources, int hops) {
      if (sources.isEmpty()) {
        add(held);
      }
      followEach(sources, hops);
    }

    private void followEach(List<Held> sources, int hops) {
      for (int i = 0; i < sources.size() && !isOver; i++) {
        follow(sources.get(i), hops - 1);
      }
    }
  }

  /**
   * The new collections that a call returns which is not replayed: it does too much, or each
   * subclass has code of its own for it.
   */
  private List<Held> madeByFactory(Path result) {
    Trace call = result.root().made();
    MethodSymbol factory = call == null ? null : call.leaf().callee();
    if (call == null
        || factory == null
        || !program.types().is(factory.getReturnType(), Trait.COLLECTION)
        || !program.index().contains(factory.enclClass())) {
      return List.of();
    }
    List<Held> found = new ArrayList<>();
    for (MethodSymbol code :
        Dispatch.isAbstract(factory) && !factory.owner.isInterface()
            ? program.calls().implementations(factory, factory.enclClass())
            : factory.isStatic() ? Set.of(factory) : Set.<MethodSymbol>of()) {
      Flow flow = program.flow(code);
      if (flow == null || !flow.result().all(Path::isFresh)) {
        return List.of();
      }
      flow.result().forEach(made -> found.add(new Held(made, flow.heap(), call.leaf())));
    }
    return found;
  }

  /** What the callers of a routine pass for a parameter, or for something within it. */
  private List<Held> passed(MethodSymbol routine, Path path) {
    List<Held> found = new ArrayList<>();
    for (CallSite site : program.calls().sites(routine)) {
      add(site.argument(path.root().index()), path.steps(), site.call(), found);
    }
    return found;
  }

  /** The longest prefix of a path that ends in a field of a class. */
  public static @Nullable Path lastField(Path path) {
    for (Path at = path; !at.isRoot(); at = at.parent()) {
      VarSymbol field = at.field();
      if (field != null) {
        return field.owner instanceof ClassSymbol ? at : null;
      }
    }
    return null;
  }

  /** The objects that are put straight into a field, or at some steps within it. */
  public List<Held> within(VarSymbol field, List<Step> steps) {
    FieldFacts facts = program.facts(field);
    List<Held> found = new ArrayList<>();
    for (FieldUse assignment : facts.assignments()) {
      add(assignment.effect().value(), steps, assignment.effect(), found);
    }
    for (FieldUse use : steps.isEmpty() ? List.<FieldUse>of() : facts.mutations()) {
      List<Step> within = use.within();
      Effect effect = use.effect();
      boolean fillsOnTheWay =
          within.size() < steps.size() && steps.subList(0, within.size()).equals(within);
      if (effect.action().inserts() && effect.field() == null && fillsOnTheWay) {
        add(effect.value(), steps.subList(within.size() + 1, steps.size()), effect, found);
      }
    }
    found.removeIf(held -> held.object().has(Step.field(field)));
    return found;
  }

  private static void add(Value value, List<Step> steps, Effect supplier, List<Held> found) {
    for (Path object : supplier.heap().read(value, steps)) {
      boolean isBlank = !object.isRoot() && object.root().isFresh();
      if (!isBlank) {
        found.add(new Held(object, supplier.heap(), supplier.where().origin()));
      }
    }
  }

  /** The sibling that the field at a path always holds a view of, if there is one. */
  public @Nullable Path viewedBy(Path path) {
    VarSymbol field = path.field();
    Step viewed = null;
    for (FieldUse assignment :
        field == null || !(field.owner instanceof ClassSymbol)
            ? List.<FieldUse>of()
            : program.facts(field).assignments()) {
      Effect store = assignment.effect();
      Path shown = Views.shown(store.value(), store.heap()).only();
      Step sibling =
          shown == null || store.value().contains(shown) ? null : siblingHolding(shown, store);
      if (sibling == null || (viewed != null && !viewed.equals(sibling))) {
        return null;
      }
      viewed = sibling;
    }
    return viewed == null ? null : path.parent().then(viewed);
  }

  private static @Nullable Step siblingHolding(Path object, Effect store) {
    for (Step step : store.heap().stepsWritten(store.target())) {
      if (store.heap().read(store.target(), step).contains(object)) {
        return step;
      }
    }
    return object.field() != null && object.parent().equals(store.target()) ? object.step() : null;
  }

  /** Whether any object that may be at a path has a trait, or is a view of one that has. */
  public boolean mayBe(Path path, Heap heap, Trait trait) {
    return ask(path, heap, trait, Quantifier.ANY);
  }

  /** Whether every object that may be at a path has a trait, or is a view of one that has. */
  public boolean mustBe(Path path, Heap heap, Trait trait) {
    return ask(path, heap, trait, Quantifier.ALL);
  }

  private boolean ask(Path path, Heap heap, Trait trait, Quantifier how) {
    Path holder = lastField(path);
    if (program.types().is(path, trait)) {
      return true;
    } else if (holder == null) {
      return any(path, heap, held -> decides(held, trait, how)) != (how == Quantifier.ALL);
    }
    Question question =
        new Question(
            Objects.requireNonNull(holder.field()), path.stepsAfter(holder.depth()), trait, how);
    Optional<Boolean> answer = answers.get(question);
    if (answer == null) {
      List<Held> stored = until(path, heap, held -> decides(held, trait, how));
      Held last = stored.get(stored.size() - 1);
      answer =
          last.supplied() == null
              ? Optional.empty()
              : Optional.of(decides(last, trait, how) != (how == Quantifier.ALL));
      answers.put(question, answer);
    }
    return answer.isPresent() ? answer.get() : has(new Held(path, heap, null), trait, 2);
  }

  /** Whether one object settles a question: it lacks what all must have, or has what any may. */
  private boolean decides(Held held, Trait trait, Quantifier how) {
    boolean has =
        (how != Quantifier.ANY_WRITABLE || !held.object().madeAs(Trait.READ_ONLY))
            && has(held, trait, 2);
    return has != (how == Quantifier.ALL);
  }

  private boolean has(Held held, Trait trait, int hops) {
    for (Path layer : held.layers()) {
      if (program.types().is(layer, trait)
          || (hops > 0
              && !layer.equals(held.object())
              && !layer.isFresh()
              && any(layer, held.heap(), under -> has(under, trait, hops - 1)))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether threads may share whatever is changed at a path without a lock of their own. An
   * unmodifiable stand-in says nothing of that.
   */
  public boolean mayBeThreadSafe(Path path, Heap heap) {
    return mayBeConcurrent(path, heap) || mayBe(path, heap, Trait.SYNCHRONIZED);
  }

  /** As {@link #mayBeThreadSafe}, leaving out wrappers that lock only single calls. */
  public boolean mayBeConcurrent(Path path, Heap heap) {
    return ask(path, heap, Trait.THREAD_SAFE, Quantifier.ANY_WRITABLE);
  }

  /** Whether whatever is at a path refuses changes, or has nothing to change. */
  public boolean isUnchangeable(Path path, Heap heap) {
    TypeFacts types = program.types();
    Predicate<Path> refuses =
        object ->
            types.is(object, Trait.READ_ONLY)
                || types.isInert(object)
                || object.madeAs(Trait.EMPTY);
    return refuses.test(path) || always(path, heap, refuses);
  }

  /**
   * Whether it is known which class every object that may be at a path has, or that it is one of a
   * library's plain ones.
   */
  public boolean isClassKnown(Path path, Heap heap) {
    Predicate<Path> isKnown =
        object ->
            !isHomeMadeCollection(object)
                && (object.isFresh()
                    || (program.types().is(object, Trait.DATA)
                        && isConcrete(program.types().typeOf(object))));
    return isKnown.test(path)
        || !any(path, heap, held -> !held.layers().stream().allMatch(isKnown));
  }

  private static boolean isConcrete(Type type) {
    return !type.isInterface() && (type.tsym.flags() & Flags.ABSTRACT) == 0;
  }

  public boolean mayBeHomeMade(Path path) {
    return any(path, Heap.EMPTY, held -> isHomeMadeCollection(held.object()));
  }

  /** No model says what a collection tolerates if it is built on none but abstract classes. */
  private boolean isHomeMadeCollection(Path object) {
    TypeFacts types = program.types();
    ClassSymbol type = types.classOf(types.typeOf(object));
    return type != null
        && isConcrete(type.type)
        && types.is(type.type, Trait.COLLECTION)
        && !program.library().describes(type)
        && types.lineage(type).stream()
            .noneMatch(
                base ->
                    (base.flags() & Flags.ABSTRACT) == 0
                        && types.is(base.type, Trait.COLLECTION)
                        && program.library().describes(base));
  }

  /**
   * Whether the last step of a path goes back to an object of some class, which put itself there.
   */
  public boolean leadsBackTo(Path path, ClassSymbol type, Heap heap) {
    if (path.isRoot() || path.step().kind() == Step.Kind.OUTER) {
      return !path.isRoot();
    }
    return path.field() != null
        && of(path, heap).stream()
            .map(Held::object)
            .anyMatch(
                object ->
                    (object.isThis()
                            || (!object.isRoot() && object.step().kind() == Step.Kind.OUTER))
                        && program
                            .types()
                            .extend(program.types().classOf(program.types().typeOf(object)), type));
  }

  /** Whether all objects that may be at a path pass a test. */
  public boolean always(Path path, Heap heap, Predicate<Path> test) {
    return !any(path, heap, held -> !test.test(held.object()));
  }
}
