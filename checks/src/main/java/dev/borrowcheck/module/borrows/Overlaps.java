package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the calls that get one object twice, change it under one name and read it under the other.
 */
public final class Overlaps {

  /**
   * One such call.
   *
   * @param object what is passed twice, in the caller's terms
   * @param write the change, in the callee's
   */
  public record Overlap(Effect call, Path object, Flow callee, Effect write, Origin read) {}

  private final Program program;
  private final TypeFacts types;

  public Overlaps(Program program) {
    this.program = program;
    this.types = program.types();
  }

  /** Whether a method's signature lets one object, or data and its owner, be passed twice. */
  public boolean takesTwoAlike(MethodSymbol callee) {
    List<Type> parameters = callee.type.getParameterTypes().prepend(callee.owner.type);
    for (int i = 1;
        i < parameters.size() && !program.library().describes(callee.enclClass());
        i++) {
      boolean isData = types.isMutableData(parameters.get(i));
      for (int j = callee.isStatic() || callee.isConstructor() ? 1 : 0; j < i; j++) {
        if (isData
            ? j == 0 || types.isMutableData(parameters.get(j))
            : parameters.get(i).tsym.equals(parameters.get(j).tsym)
                && !types.isInert(parameters.get(i))) {
          return true;
        }
      }
    }
    return false;
  }

  public List<Overlap> in(Flow flow) {
    List<Overlap> found = new ArrayList<>();
    for (Effect call : flow.effects(Action.CALL)) {
      MethodSymbol method = call.where().origin().callee();
      Effect change =
          flow.firstAt(
              call.at(), effect -> effect.action().mutates() && !effect.where().isDirect());
      Flow callee =
          method == null || change == null || !takesTwoAlike(method) ? null : program.flow(method);
      Overlap overlap = callee == null || callee.comparesInputs() ? null : at(call, callee);
      if (overlap != null) {
        found.add(overlap);
      }
    }
    return found;
  }

  private static @Nullable Overlap at(Effect call, Flow callee) {
    Set<Path> twice = namedTwice(call, callee);
    for (Effect write : callee.effects()) {
      if (write.action().mutates() && write.isNow() && twice.contains(write.target())) {
        Origin read =
            write.action() == Action.STORE
                ? loadAfter(write, call, callee)
                : readAfter(write, call, callee);
        if (read != null) {
          return new Overlap(call, inCaller(write.target(), call).get(0), callee, write, read);
        }
      }
    }
    return null;
  }

  /** The callee's paths whose object it also reaches from another operand, at this call. */
  private static Set<Path> namedTwice(Effect call, Flow callee) {
    Set<Path> paths = new HashSet<>(callee.roots().parameters());
    paths.add(callee.roots().self());
    callee.effects().forEach(effect -> paths.add(effect.target()));
    Map<Path, Set<Path>> byObject = new HashMap<>();
    for (Path path : paths) {
      Value object = inCaller(path, call);
      if (object.name() != null && !object.isEmpty()) {
        byObject.computeIfAbsent(object.name(), name -> new HashSet<>()).add(path);
      }
    }
    Set<Path> twice = new HashSet<>();
    byObject.values().stream().filter(same -> same.size() > 1).forEach(twice::addAll);
    return twice;
  }

  private static @Nullable Origin readAfter(Effect write, Effect call, Flow callee) {
    Predicate<Effect> readsSame =
        read ->
            read.action().reads()
                && read.isNow()
                && areAliases(write.target(), read.target(), call)
                && mayOverlap(write, read)
                && !new InPlace(callee).spares(write, read);
    Effect read =
        callee.first(readsSame) == null
            ? null
            : callee.routes().next(write, readsSame, at -> false);
    return read == null ? null : read.where().origin();
  }

  /** Reads of plain fields are no effects, so they are looked for among the instructions. */
  private static @Nullable Origin loadAfter(Effect store, Effect call, Flow callee) {
    VarSymbol field = store.storedField();
    List<Path> parameters = callee.roots().parameters();
    for (int at = 0;
        at < callee.body().size()
            && field != null
            && field.type.isPrimitive()
            && store.where().isDirect();
        at++) {
      if (callee.body().instruction(at) instanceof Instruction.Load load
          && load.step().equals(store.field())) {
        int index = load.object() - Slots.parameter(0);
        Path object =
            load.object() == Slots.THIS
                ? callee.roots().self()
                : index >= 0 && index < parameters.size() ? parameters.get(index) : Path.UNKNOWN;
        if (areAliases(store.target(), object, call) && callee.routes().leads(store.at(), at)) {
          return callee.body().node(at).origin();
        }
      }
    }
    return null;
  }

  /** Whether two paths that the callee tells apart lead to one object at this call. */
  private static boolean areAliases(Path first, Path second, Effect call) {
    boolean alike = first.isDefinite() ? second.isDefinite() : first.steps().equals(second.steps());
    // Two objects that merely use one service have it in common by design.
    return alike
        && Math.min(fieldsTo(first).size(), fieldsTo(second).size()) <= 1
        && !first.start().equals(second.start())
        && inCaller(first, call).isSameAs(inCaller(second, call))
        // Two variables that keep elements from different rounds of a loop have one name.
        && inCaller(first, call).term().equals(inCaller(second, call).term());
  }

  /** The caller's value for a path of the callee, or for the container around it. */
  private static Value inCaller(Path path, Effect call) {
    Value root =
        path.start().isThis()
            ? call.object()
            : path.start().isParameter() ? call.operand(path.root().index()) : Value.NONE;

    return root.isEmpty() ? root : Views.shown(call.heap().read(root, fieldsTo(path)), call.heap());
  }

  private static List<Step> fieldsTo(Path path) {
    List<Step> steps = path.steps();
    int end = 0;
    while (end < steps.size() && !steps.get(end).isContent()) {
      end++;
    }
    return steps.subList(0, end);
  }

  /** Working slot by slot is safe in place, and offsets let the caller keep two ranges apart. */
  private static boolean mayOverlap(Effect write, Effect read) {
    if (write.action() != Action.WRITE) {
      // To add to a set and then ask it for a key works as well with one set as with two.
      return write.action() == Action.CLEAR || read.key().isUnset();
    }
    Predicate<Path> isOffset =
        key -> key.underived().isParameter() && key.root().type().isPrimitive();
    boolean sameSlot = write.key().isSameAs(read.key());
    return !sameSlot
        && !(write.key().any(isOffset) || read.key().any(isOffset))
        && write.key().name() != null
        && read.key().name() != null;
  }
}
