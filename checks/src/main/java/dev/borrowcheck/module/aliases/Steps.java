package dev.borrowcheck.module.aliases;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Dispatch;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.ir.Slots;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.aliases.Use.Kind;
import dev.borrowcheck.module.fields.PointsTo;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What one instruction does with a reference, and where it sends it. */
final class Steps {
  private final Trail trail;
  private final Trail.Reference reference;
  private final Program program;
  private final TypeFacts types;
  private final Point point;
  private final int slot;
  private final Relation relation;

  Steps(Trail trail, Trail.Reference reference) {
    this.trail = trail;
    this.reference = reference;
    this.program = trail.program;
    this.types = program.types();
    this.point = reference.since();
    this.slot = reference.slot();
    this.relation = reference.relation();
  }

  void take() {
    Instruction instruction = point.instruction();
    if (instruction instanceof Instruction.Move move && move.value() == slot) {
      give(relation);
    } else if (instruction instanceof Instruction.Derive derive
        && derive.operands().contains(slot)) {
      readThroughout(derive.result());
    } else if (instruction instanceof Instruction.Load load && load.object() == slot) {
      load(load);
    } else if (instruction instanceof Instruction.Store store) {
      store(store);
    } else if (instruction instanceof Instruction.Enter enter && enter.object() == slot) {
      use(Kind.LOCK);
    } else if (instruction instanceof Instruction.Assume test) {
      compare(test);
    } else if (instruction instanceof Instruction.Test test && test.value() == slot) {
      narrow(test.type());
    } else if (instruction instanceof Instruction.Cast cast && cast.value() == slot) {
      narrow(cast.type());
    } else if (instruction instanceof Instruction.Return exit && exit.value() == slot) {
      leave();
    } else if (instruction instanceof Instruction.New creation) {
      creation.captures().forEach(capture -> capture(creation, capture));
    }
    Instruction.Call call = point.call();
    if (call != null && (call.receiver() == slot || call.arguments().contains(slot))) {
      call(call);
    }
  }

  /** Notes a use of the object itself; what is done to a container of it does not count. */
  void use(Kind kind) {
    if (relation.isAlias()) {
      trail.note(kind, point, reference.age());
    }
  }

  void lose() {
    trail.note(Kind.UNKNOWN, point, reference.age());
  }

  void read(int result) {
    use(Printing.isAllThatBecomesOf(point, result) ? Kind.PRINT : Kind.READ);
  }

  /** Reads a value with all that it contains, as its conversion to text does. */
  void readThroughout(int result) {
    trail.note(
        Printing.isAllThatBecomesOf(point, result) ? Kind.PRINT : Kind.READ,
        point,
        reference.age());
  }

  /** The instruction's result stands so to the object. */
  void give(Relation as) {
    trail.follow(reference.movedTo(point, point.result(), as));
  }

  /** A container, which others may hold too, comes to stand so to the object. */
  void fill(Value container, Heap heap, Relation as) {
    trail.fromSources(point, container, heap, as, reference.age());
  }

  private void load(Instruction.Load load) {
    VarSymbol field = load.step().field();
    read(load.result());
    if (load.step().isContent()) {
      give(relation.element());
    } else if (field != null && types.isMutableData(field.type)) {
      // An object's own copy routine may copy its data, which then is a part of it.
      give(relation);
    }
  }

  private void store(Instruction.Store store) {
    if (store.object() == slot) {
      use(Kind.WRITE);
    }
    VarSymbol field = store.step().field();
    Effect write = point.flow().firstAt(point.at(), effect -> effect.action().inserts());
    if (store.value() == slot && field != null) {
      trail.keep(field, relation, point, reference.age());
    } else if (store.value() == slot && write != null) {
      fill(write.object(), write.heap(), relation.container());
    } else if (store.value() == slot) {
      lose();
    }
  }

  private void compare(Instruction.Assume test) {
    if (test.relation() == Fact.Relation.EQUALS
        && (test.left() == slot || test.right() == slot)
        && !point.flow().body().constants().containsValue(test.right())) {
      use(Kind.COMPARE);
    }
  }

  /** An array's clone has its class, and so has what a class's own routine copies. */
  private void narrow(Type type) {
    Types javac = types.javac();
    Type declared = javac.erasure(trail.copied.typeAt(relation.within(), types));
    if (types.is(declared, Trait.COLLECTION)
        && !declared.hasTag(TypeTag.ARRAY)
        && !javac.isSubtype(declared, javac.erasure(type))
        && javac.isCastable(declared, javac.erasure(type))) {
      use(Kind.NARROW);
    }
  }

  private void leave() {
    Trail.Frame frame = reference.frame();
    if (frame != null) {
      Point call = frame.call();
      trail.follow(
          new Trail.Reference(call, call.result(), relation, reference.age(), frame.outer()));
    } else if (!point.flow().routine().getReturnType().hasTag(TypeTag.VOID)) {
      trail.note(Kind.RETURN, point, reference.age());
      trail.returnFrom(point, relation, reference.age());
    }
  }

  private void capture(Instruction.New creation, Instruction.Capture capture) {
    MethodSymbol code = creation.code();
    if (capture.value() != slot || capture.step().kind() == Step.Kind.OUTER) {
      return;
    } else if (capture.step().isContent()) {
      give(relation.container());
    } else if (capture.step().equals(Step.BACKING)) {
      give(relation);
    } else {
      trail.note(Kind.KEEP, point, reference.age());
      trail.load(
          capture.step(),
          code != null ? List.of(code) : routinesOf(creation.type()),
          relation,
          point);
    }
  }

  private List<MethodSymbol> routinesOf(Type local) {
    return program.members(local.tsym).outlines().stream()
        .map(Outline::routine)
        .filter(routine -> routine.owner.equals(local.tsym))
        .toList();
  }

  private void call(Instruction.Call call) {
    if (Printing.prints(point)) {
      use(Kind.PRINT);
      return;
    }
    Summary model = program.library().binding(call.shape());
    if (model != null) {
      new ModelledCall(this, trail, reference, call, model).take();
      return;
    }
    // The callee tells what becomes of it; this is where the caller's code has a part in that.
    read(call.result());
    if (call.receiver() == slot && !relation.isAlias()) {
      if (Dispatch.isAbstract(call.method())) {
        give(relation.element());
      } else {
        lose();
      }
    } else if (call.receiver() == slot) {
      targets(call).forEach(target -> enter(target, Slots.THIS, relation, true));
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      for (MethodSymbol target :
          call.arguments().get(i) == slot ? targets(call) : Set.<MethodSymbol>of()) {
        enter(target, Slots.parameter(i), relation, true);
      }
    }
  }

  /** The routines that a call may run. An abstract one stands for code out of sight. */
  private Set<MethodSymbol> targets(Instruction.Call call) {
    MethodSymbol method = call.method();
    Effect passing = point.passing();
    if (!call.virtual() || !Routines.isOverridable(method) || passing == null) {
      return Set.of(method);
    } else if (program.library().describes(method.enclClass()) && Dispatch.isAbstract(method)) {
      Set<MethodSymbol> functions = functions(passing.object());
      return functions.isEmpty() ? Set.of(method) : functions;
    }
    ClassSymbol bound =
        Objects.requireNonNullElse(types.classOf(call.receiverType()), method.enclClass());
    Set<MethodSymbol> targets = new LinkedHashSet<>(List.of(types.implementation(method, bound)));
    program
        .index()
        .subtypes(bound)
        .forEach(type -> targets.add(types.implementation(method, type)));
    if (bound.isInterface() && method.equals(types.function(bound))) {
      targets.addAll(program.index().lambdas(bound));
    }
    targets.removeIf(Dispatch::isAbstract);
    return targets.isEmpty() ? Set.of(method) : targets;
  }

  /** The code of the functions that a value may be; none unless all of it is known. */
  Set<MethodSymbol> functions(Value value) {
    Set<MethodSymbol> code = new LinkedHashSet<>();
    for (Path function : value) {
      for (PointsTo.Held held : program.pointsTo().of(function, point.flow().heap())) {
        MethodSymbol lambda = held.object().isRoot() ? held.object().root().code() : null;
        if (lambda == null) {
          return Set.of();
        }
        code.add(lambda);
      }
    }
    return code;
  }

  /** Goes on in a routine, which returns to this instruction or else to a library. */
  void enter(MethodSymbol routine, int parameter, Relation as, boolean returnsHere) {
    Flow callee = trail.isCopied(as) ? trail.flowOf(routine, point, reference.age()) : null;
    Trail.Frame outer = reference.frame();
    Trail.Frame frame =
        returnsHere && (outer == null || !outer.has(point)) ? new Trail.Frame(point, outer) : null;
    if (callee != null) {
      trail.follow(Trail.entering(callee, parameter, as, reference.age(), frame));
    }
  }
}
