package dev.borrowcheck.module.aliases;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.ir.Slots;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.aliases.Use.Age;
import dev.borrowcheck.module.aliases.Use.Kind;
import dev.borrowcheck.module.fields.PointsTo;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a reference through the module: into callees, closures, containers and fields, and out to
 * callers. A flow tells which object is changed; this tells by way of which reference. Fields of
 * all instances count as one, and whatever cannot be followed is a use of its own kind, so a search
 * that finds nothing is a proof.
 */
public final class Trail {
  private static final int MAX_REFERENCES = 4000;
  private static final int MAX_ROUTINES = 400;
  private static final int MAX_CONTAINERS = 4;

  /** The call that a routine was entered by, and that it returns to. */
  record Frame(Point call, @Nullable Frame outer) {
    boolean has(Point point) {
      return call.equals(point) || (outer != null && outer.has(point));
    }
  }

  /** A slot, from an instruction on until it is assigned again. */
  record Reference(Point since, int slot, Relation relation, Age age, @Nullable Frame frame) {
    /** Another slot of the same run of the routine. */
    Reference movedTo(Point point, int other, Relation as) {
      return new Reference(point, other, as, age, frame);
    }
  }

  final Program program;
  final Copied copied;
  private final Predicate<Point> ages;
  private final Set<Point> handovers = new HashSet<>();
  private final Deque<Reference> open = new ArrayDeque<>();
  private final Deque<Use> uses = new ArrayDeque<>();
  private final Set<Object> seen = new HashSet<>();
  private final Set<MethodSymbol> routines = new HashSet<>();

  /** A reference is late once it has lived through an instruction that passes {@code ages}. */
  public Trail(Program program, Copied copied, Predicate<Point> ages) {
    this.program = program;
    this.copied = copied;
    this.ages = ages;
  }

  /** The nearest use of a kind that has not been looked at yet. */
  public @Nullable Use next(Predicate<Use> wanted) {
    while (!uses.isEmpty() || !open.isEmpty()) {
      if (uses.isEmpty()) {
        walk(open.remove());
      } else if (wanted.test(uses.element())) {
        return uses.remove();
      } else {
        uses.remove();
      }
    }
    return null;
  }

  /** Starts at what an instruction gives. */
  public Trail fromResult(Point point) {
    follow(new Reference(point, point.result(), Relation.SAME, Age.FRESH, null));
    return this;
  }

  Trail fromParameter(Flow flow, int index) {
    follow(entering(flow, Slots.parameter(index), Relation.SAME, Age.FRESH, null));
    return this;
  }

  static Reference entering(Flow flow, int slot, Relation as, Age age, @Nullable Frame frame) {
    return new Reference(new Point(flow, Routes.ENTRY), slot, as, age, frame);
  }

  void follow(Reference reference) {
    if (reference.slot != Slots.NONE && isCopied(reference.relation) && seen.add(reference)) {
      if (seen.size() > MAX_REFERENCES || reference.relation.around() > MAX_CONTAINERS) {
        note(Kind.TOO_FAR, reference.since, reference.age);
      } else {
        open.add(reference);
      }
    }
  }

  boolean isCopied(Relation relation) {
    return relation.within() <= copied.depth();
  }

  void note(Kind kind, Point point, Age age) {
    uses.add(new Use(kind, point.flow(), point.at(), age, null));
  }

  /** The flow of a routine that code at a point leads to; if there is none, that is a use. */
  @Nullable Flow flowOf(MethodSymbol routine, Point from, Age age) {
    if (routines.size() >= MAX_ROUTINES && !routines.contains(routine)) {
      note(Kind.TOO_FAR, from, age);
      return null;
    }
    routines.add(routine);
    Flow flow = program.wholeFlow(routine);
    if (flow == null) {
      note(Kind.UNKNOWN, from, age);
    }
    return flow;
  }

  private void walk(Reference reference) {
    Flow flow = reference.since.flow();
    BitSet early = new BitSet();
    BitSet late = new BitSet();
    Deque<Reference> ahead = new ArrayDeque<>(List.of(reference));
    while (!ahead.isEmpty()) {
      Reference before = ahead.remove();
      for (int at : after(before.since)) {
        BitSet visited = before.age == Age.FRESH ? early : late;
        if (!visited.get(at)) {
          visited.set(at);
          Point point = new Point(flow, at);
          Reference here = before.movedTo(point, reference.slot, reference.relation);
          new Steps(this, here).take();
          if (point.result() != reference.slot) {
            ahead.add(aged(here));
          }
        }
      }
    }
  }

  private Reference aged(Reference here) {
    return here.age == Age.FRESH && (handovers.contains(here.since) || ages.test(here.since))
        ? new Reference(here.since, here.slot, here.relation, Age.LATE, here.frame)
        : here;
  }

  private static List<Integer> after(Point point) {
    if (point.at() == Routes.ENTRY) {
      return List.of(0);
    }
    Body.Node node = point.flow().body().node(point.at());
    return node.handlers().isEmpty()
        ? node.successors()
        : Stream.concat(node.successors().stream(), node.handlers().stream()).toList();
  }

  /** Goes on wherever a field is read. */
  void keep(VarSymbol field, Relation relation, Point store, Age age) {
    if (isCopied(relation)) {
      uses.add(new Use(Kind.KEEP, store.flow(), store.at(), age, field));
      load(Step.field(field), program.index().mentioningWithLambdas(field), relation, store);
    }
  }

  /** Goes on wherever some routines take a step, to a field or to something that they captured. */
  void load(Step step, List<MethodSymbol> readers, Relation relation, Point from) {
    for (MethodSymbol reader : readers) {
      Flow flow = seen.add(List.of(reader, step, relation)) ? flowOf(reader, from, Age.KEPT) : null;
      for (Point load : flow == null ? List.<Point>of() : loads(flow, step)) {
        follow(new Reference(load, load.result(), relation, Age.KEPT, null));
      }
    }
  }

  private static List<Point> loads(Flow flow, Step step) {
    return Point.in(
        flow,
        point -> point.instruction() instanceof Instruction.Load load && load.step().equals(step));
  }

  /** Goes on in all that call the routine of a point. */
  void returnFrom(Point exit, Relation relation, Age age) {
    MethodSymbol routine = exit.flow().routine();
    if (!seen.add(List.of(routine, relation, age))) {
      return;
    } else if (!Routines.isLambda(routine)) {
      if (new Callers(program, routine).includeLibrary()) {
        note(Kind.UNKNOWN, exit, age);
      }
      for (Point call : calls(exit, age)) {
        follow(new Reference(call, call.result(), relation, age, null));
      }
      return;
    }
    // The outline of a routine includes those of its lambdas.
    List<MethodSymbol> called = Objects.requireNonNull(program.outline(routine)).calls();
    for (Outline maker : program.members(routine).outlines()) {
      Flow flow = maker.calls().containsAll(called) ? flowOf(maker.routine(), exit, age) : null;
      for (Point made : flow == null ? List.<Point>of() : closures(flow, routine)) {
        follow(new Reference(made, made.result(), relation.container(), age, null));
      }
    }
  }

  private static List<Point> closures(Flow flow, MethodSymbol code) {
    return Point.in(
        flow,
        point -> point.instruction() instanceof Instruction.New made && code.equals(made.code()));
  }

  /** The calls of the routine that a point is in. */
  List<Point> calls(Point inside, Age age) {
    Callers callers = new Callers(program, inside.flow().routine());
    List<Point> calls = new ArrayList<>();
    for (MethodSymbol routine : callers.routines()) {
      Flow flow = flowOf(routine, inside, age);
      calls.addAll(flow == null ? List.of() : callers.in(flow));
    }
    return calls;
  }

  /** Follows what callers pass for a parameter. Their references are late after the call. */
  void fromArguments(Point inside, int index, Relation relation, Age age) {
    for (Point call :
        seen.add(List.of(inside.flow(), index, relation)) ? calls(inside, age) : List.<Point>of()) {
      Effect passing = call.passing();
      if (passing != null) {
        handovers.add(call);
        fromSources(call, passing.operand(index), passing.heap(), relation, age);
      }
    }
  }

  /** Follows all other references to the objects of a value, from where those come. */
  void fromSources(Point point, Value value, Heap heap, Relation relation, Age age) {
    for (Path shown : isCopied(relation) ? Views.shown(value, heap) : Value.NONE) {
      Path object = shown;
      Relation as = relation;
      while (!object.isRoot() && object.step().isContent()) {
        object = object.parent();
        as = as.container();
      }
      if (!program.types().isInert(shown)) {
        fromSource(point, object, heap, as, age);
      }
    }
  }

  private void fromSource(Point point, Path object, Heap heap, Relation relation, Age age) {
    Flow flow = point.flow();
    int index = object.root().index();
    VarSymbol field = object.field();
    if (field != null && field.owner instanceof ClassSymbol) {
      keep(field, relation, point, age);
      for (PointsTo.Held held : program.pointsTo().within(field, List.of())) {
        fromSupplier(held.object(), relation, point, age);
      }
    } else if (object.isParameter() && !Routines.isLambda(flow.routine())) {
      follow(entering(flow, Slots.parameter(index), relation, age, null));
      fromArguments(point, index, relation, age);
    } else if (object.isFresh()) {
      Point maker = new Point(flow, index);
      follow(new Reference(maker, maker.result(), relation, age, null));
      // A callee that made the object may have kept it too.
      for (Path holder : heap.objects()) {
        for (Step step : heap.stepsWritten(holder)) {
          VarSymbol keeper = step.field();
          if (keeper != null
              && keeper.owner instanceof ClassSymbol
              && heap.read(holder, step).contains(object)) {
            keep(keeper, relation, point, age);
          }
        }
      }
    } else {
      note(Kind.UNKNOWN, point, age);
    }
  }

  /** Follows the references of those who gave a field its object. */
  void fromSupplier(Path supplied, Relation relation, Point point, Age age) {
    MethodSymbol setter = supplied.isParameter() ? supplied.root().routine() : null;
    Flow flow = setter == null ? null : flowOf(setter, point, age);
    VarSymbol other = supplied.field();
    if (flow != null) {
      fromArguments(new Point(flow, 0), supplied.root().index(), relation, age);
    } else if (other != null && other.owner instanceof ClassSymbol) {
      keep(other, relation, point, age);
    }
  }
}
