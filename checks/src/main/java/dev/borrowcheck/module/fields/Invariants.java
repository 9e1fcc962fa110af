package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks for something that a class relies on in the contents of a field. */
public final class Invariants {
  private final Program program;
  private final VarSymbol field;
  private final FieldFacts facts;
  private final String name;

  public Invariants(FieldFacts facts, Program program) {
    this.program = program;
    this.field = facts.field();
    this.facts = facts;
    this.name = "'" + field.name + "'";
  }

  /** The class checks what goes into the field. */
  public @Nullable Evidence validated() {
    for (FieldUse use : entries()) {
      Evidence evidence = validated(use.flow(), use.effect());
      if (evidence != null) {
        return evidence;
      }
    }
    return null;
  }

  /** A routine checks the contents of the argument that one of its effects keeps. */
  public @Nullable Evidence validated(Flow flow, Effect keeps) {
    for (Path argument : argumentsIn(keeps)) {
      Effect check =
          flow.first(
              effect ->
                  effect.action() == Action.VALIDATE
                      && effect.target().startsWith(argument)
                      && (!effect.target().equals(argument) || keeps.field() == null));
      if (check != null && !(keeps.field() != null && isOnlyLookedUp(flow, argument))) {
        return new Evidence("what goes into " + name + " is validated", check.where().origin());
      }
    }
    return null;
  }

  /** A map of settings that fails on a missing key is consulted, not validated. */
  private boolean isOnlyLookedUp(Flow flow, Path map) {
    return program.types().extend(program.types().typeOf(map), "java.util.Map")
        && flow.firstOn(map, effect -> effect.action().reads() && !effect.operands().isEmpty())
            != null;
  }

  /** Another field holds something computed from the contents. */
  public @Nullable Evidence derived() {
    for (FieldUse use : entries()) {
      Evidence evidence = use.effect().field() == null ? null : derived(use.flow(), use.effect());
      if (evidence != null) {
        return evidence;
      }
    }
    for (MethodSymbol routine : program.members(field).mentioning(field)) {
      Outline outline = program.outline(routine);
      Flow flow =
          outline == null
                  || outline.assigned().isEmpty()
                  || !routine.type.getParameterTypes().isEmpty()
              ? null
              : program.flow(routine);
      Evidence evidence =
          flow == null
              ? null
              : derivedFrom(flow, flow.roots().self().then(Step.field(field)), flow.roots().self());
      if (evidence != null) {
        return evidence;
      }
    }
    return null;
  }

  /** A routine keeps something computed from the argument that one of its effects keeps. */
  public @Nullable Evidence derived(Flow flow, Effect keeps) {
    for (Path argument : Views.shown(keeps.value(), keeps.heap())) {
      Evidence evidence =
          isOnlyLookedUp(flow, argument) ? null : derivedFrom(flow, argument, keeps.target());
      if (evidence != null) {
        return evidence;
      }
    }
    return null;
  }

  private @Nullable Evidence derivedFrom(Flow flow, Path contents, Path owner) {
    for (Effect store : flow.effectsOn(owner)) {
      VarSymbol other = store.storedField();
      // A field that passes its value on and then advances does not depend on the old one.
      if (other == null || other.equals(field) || other.equals(contents.field())) {
        continue;
      }
      Predicate<Path> isComputed = path -> path.startsWith(contents) && path.isDerived();
      Predicate<Path> isIndex =
          path ->
              path.isFresh()
                  && !Views.shown(Value.of(path), flow.heap()).contains(contents)
                  && holdsElementsOf(path, contents, flow.heap());
      if (store.value().any(isComputed.or(isIndex))) {
        return new Evidence(
            "'" + other.name + "' is computed from " + name, store.where().origin());
      }
    }
    return null;
  }

  private static boolean holdsElementsOf(Path container, Path contents, Heap heap) {
    Predicate<Path> isPart = path -> path.startsWith(contents) && !path.equals(contents);
    return heap.read(container, Step.ELEMENT).any(isPart)
        || heap.read(container, Step.KEY).any(isPart);
  }

  /** Whatever adds to the field also records the addition in one other field. */
  public @Nullable Evidence keptInStep() {
    Map<VarSymbol, Effect> common = null;
    Set<Origin> seen = new HashSet<>();
    for (FieldUse change : facts.changes()) {
      boolean adds =
          change.effect().action().inserts()
              && change.effect().action() != Action.STORE
              && change.within().isEmpty();
      if (adds
          && (common == null || !common.isEmpty())
          && seen.add(change.effect().where().leaf())) {
        Map<VarSymbol, Effect> others = otherFieldsChanged(change);
        common = common == null ? others : common;
        common.keySet().retainAll(others.keySet());
      }
    }
    for (Map.Entry<VarSymbol, Effect> other :
        common == null ? Set.<Map.Entry<VarSymbol, Effect>>of() : common.entrySet()) {
      return new Evidence(
          name + " is kept in step with '" + other.getKey().name + "'",
          other.getValue().where().origin());
    }
    return null;
  }

  private Map<VarSymbol, Effect> otherFieldsChanged(FieldUse change) {
    Map<VarSymbol, Effect> others = new LinkedHashMap<>();
    for (Effect effect : change.flow().effects()) {
      Path target = effect.target();
      boolean isSibling =
          target.depth() == change.holder().depth() && target.parent().equals(change.owner());
      VarSymbol other =
          target.equals(change.owner()) ? effect.storedField() : isSibling ? target.field() : null;
      if (effect.action().inserts()
          && other != null
          && !other.equals(field)
          && !other.type.hasTag(TypeTag.BOOLEAN)
          && !isColumnBeside(other)
          && goesWith(change, effect, other)) {
        others.putIfAbsent(other, effect);
      }
    }
    return others;
  }

  /**
   * Arrays that are filled side by side are the columns of a table, and none depends on another.
   */
  private boolean isColumnBeside(VarSymbol other) {
    return field.type.hasTag(TypeTag.ARRAY) && other.type.hasTag(TypeTag.ARRAY);
  }

  /**
   * Whether an effect, in the same method and on the same route, counts an addition or files its
   * data again.
   */
  private static boolean goesWith(FieldUse change, Effect effect, VarSymbol other) {
    Effect addition = change.effect();
    Set<Path> data = new HashSet<>();
    addition.operands().forEach(operand -> operand.forEach(path -> data.add(path.start())));
    data.removeIf(root -> !root.isParameter() && !root.root().isLocal());
    Routes routes = change.flow().routes();
    boolean counts =
        other.type.isPrimitive()
            && effect.value().any(value -> other.equals(value.underived().field()))
            && implies(effect, addition, routes);
    boolean sharesData =
        effect.operands().stream()
            .anyMatch(operand -> operand.any(path -> data.contains(path.start())));
    return (counts || sharesData)
        && effect.where().leaf().routine().equals(addition.where().leaf().routine())
        && (effect.at() == addition.at()
            || routes.leads(effect.at(), addition.at())
            || routes.leads(addition.at(), effect.at()));
  }

  /** A number that also changes when nothing is added counts something else. */
  private static boolean implies(Effect count, Effect addition, Routes routes) {
    IntPredicate adds = at -> at == addition.at();
    return adds.test(count.at()) || routes.alwaysPasses(count.at(), adds);
  }

  /** The effects by which something gets into the field. */
  private List<FieldUse> entries() {
    List<FieldUse> entries = new ArrayList<>(facts.assignments());
    for (FieldUse change : facts.changes()) {
      if (change.effect().action().inserts() && change.effect().field() == null) {
        entries.add(change);
      }
    }
    return entries;
  }

  private static List<Path> argumentsIn(Effect keeps) {
    List<Path> arguments = new ArrayList<>();
    Value kept = keeps.action() == Action.PUT ? keeps.value().or(keeps.key()) : keeps.value();
    for (Path path : Views.shown(kept, keeps.heap())) {
      if (path.isParameter()) {
        arguments.add(path);
      }
    }
    return arguments;
  }

  /** Anything that a change from outside could break. */
  public @Nullable Evidence any() {
    return Evidence.any(this::validated, this::derived, this::keptInStep);
  }
}
