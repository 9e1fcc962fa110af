package dev.borrowcheck.module.aliases;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import dev.borrowcheck.module.aliases.Use.Kind;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a library's method does with a reference, as its model says. */
final class ModelledCall {
  private static final Set<String> EQUALITY =
      Set.of("equals", "hashCode", "hash", "distinct", "frequency", "disjoint");
  private static final Set<String> MONITOR = Set.of("wait", "notify", "notifyAll", "holdsLock");

  private final Steps steps;
  private final Trail trail;
  private final TypeFacts types;
  private final Trail.Reference reference;
  private final Instruction.Call call;
  private final Summary model;

  ModelledCall(
      Steps steps, Trail trail, Trail.Reference reference, Instruction.Call call, Summary model) {
    this.steps = steps;
    this.trail = trail;
    this.types = trail.program.types();
    this.reference = reference;
    this.call = call;
    this.model = model;
  }

  void take() {
    Effect passing = reference.since().passing();
    if (passing == null) {
      return;
    }
    boolean advances =
        call.receiver() == reference.slot()
            && (types.extend(call.receiverType(), "java.util.Iterator")
                || types.extend(call.receiverType(), "java.util.Enumeration"));
    if (advances) {
      steps.use(Kind.ADVANCE);
    } else if (EQUALITY.contains(name())
        || types.extend(call.resultType(), "java.lang.CharSequence")) {
      steps.readThroughout(call.result());
    } else {
      steps.read(call.result());
    }
    if (comparesIdentity()) {
      note(Kind.COMPARE);
    } else if (name().equals("getClass")) {
      steps.use(Kind.NARROW);
    } else if (MONITOR.contains(name())) {
      steps.use(Kind.LOCK);
    } else if (types.extend(call.resultType(), "java.util.stream.Collector")) {
      // It fills what its supplier gives, at a time that no model tells.
      steps.lose();
    }
    for (Effect effect : model.effects()) {
      // An iterator changes its own position, and not what it walks.
      if (!advances || effect.action() != Action.STORE) {
        act(effect, passing);
      }
    }
    for (Summary.Store store : model.stores()) {
      for (Relation relation :
          store.object().root().isInput() ? through(store) : Set.<Relation>of()) {
        if (call.method().isConstructor() && call.receiver() != Slots.THIS) {
          steps.give(relation);
        } else {
          steps.fill(operand(store.object(), passing), passing.heap(), relation);
        }
      }
    }
    giveResult();
  }

  private void act(Effect effect, Effect passing) {
    Action action = effect.action();
    for (Relation target : of(effect.target())) {
      if (action == Action.ESCAPE || action == Action.MOVE) {
        steps.lose();
      } else if (target.isAlias() && (action.mutates() || action == Action.DRAIN)) {
        note(Kind.WRITE);
      }
    }
    if (looksUpByIdentity(effect)) {
      note(Kind.COMPARE);
    }
    for (int i = 0; action == Action.RUN && i < effect.operands().size(); i++) {
      for (Relation argument : of(effect.operand(i))) {
        Set<MethodSymbol> functions = steps.functions(operand(effect.target(), passing));
        if (functions.isEmpty()) {
          steps.lose();
        }
        for (MethodSymbol function : functions) {
          steps.enter(function, Slots.parameter(i), argument, false);
        }
      }
    }
  }

  /** Such as {@code rows.remove(row)} or {@code seen.add(row)}, where a row is an array. */
  private boolean looksUpByIdentity(Effect effect) {
    Type container = call.receiverType();
    boolean isSet = types.extend(container, "java.util.Set");
    Value key = effect.action() == Action.ADD && isSet ? effect.value() : effect.key();
    boolean hasSpecialKeys =
        reference.since().flow().effectsAt(reference.since().at()).stream()
            .anyMatch(
                own ->
                    !of(key).isEmpty()
                        && own.action().accesses()
                        && trail
                            .program
                            .pointsTo()
                            .mayBe(own.target(), own.heap(), Trait.SPECIAL_KEYS));
    boolean searches =
        (effect.action().reads() || effect.action() == Action.REMOVE)
            && types.extend(container, "java.util.Collection")
            && takesObject();
    return effect.action().accesses()
        && (hasSpecialKeys
            || of(key).stream().anyMatch(this::differsFromCopy)
            || (searches
                && of(effect.target()).stream()
                    .map(Relation::element)
                    .anyMatch(this::differsFromCopy)));
  }

  /**
   * Whether the method takes any object to look for, as {@code contains} and {@code indexOf} do.
   */
  private boolean takesObject() {
    List<Type> parameters = call.method().type.getParameterTypes();
    return parameters.size() == 1 && parameters.get(0).tsym.equals(types.symbols().objectType.tsym);
  }

  private String name() {
    return call.method().name.toString();
  }

  private boolean comparesIdentity() {
    String name = name();
    Relation relation = reference.relation();
    // Arrays.equals compares the elements.
    boolean looksInside = call.method().owner.getQualifiedName().contentEquals("java.util.Arrays");
    return name.equals("identityHashCode")
        ? relation.isAlias()
        : EQUALITY.contains(name) && differsFromCopy(looksInside ? relation.element() : relation);
  }

  private boolean differsFromCopy(Relation relation) {
    return trail.copied.differsFromCopy(relation.within(), types);
  }

  private void giveResult() {
    Value result = model.result();
    Set<Relation> relations = result == null ? Set.of() : of(result);
    boolean isUnstated = result == null || types.is(call.receiverType(), Trait.LAZY);
    if (result == null && model.effects().isEmpty() && model.stores().isEmpty() && isGeneric()) {
      // A model that says nothing, as that of ThreadLocal.set does, leaves open where it goes.
      steps.lose();
    } else if (call.method().isConstructor() || types.isInert(call.resultType())) {
      return;
    } else if (relations.isEmpty() && isUnstated) {
      steps.give(reference.relation().element());
      steps.give(reference.relation().element().container());
    }
    relations.forEach(steps::give);
  }

  private boolean isGeneric() {
    int index = call.arguments().indexOf(reference.slot());
    return index >= 0 && call.method().type.getParameterTypes().get(index).hasTag(TypeTag.TYPEVAR);
  }

  private void note(Kind kind) {
    trail.note(kind, reference.since(), reference.age());
  }

  private static Value operand(Path named, Effect passing) {
    Value root =
        named.root().kind() == Root.Kind.THIS
            ? passing.object()
            : passing.operand(named.root().index());
    return passing.heap().read(root, named.steps());
  }

  private Set<Relation> of(Value value) {
    Set<Relation> relations = new LinkedHashSet<>();
    value.forEach(path -> relations.addAll(of(path)));
    return relations;
  }

  /** The ways in which an object of the model stands to the one that is followed. */
  private Set<Relation> of(Path path) {
    Set<Relation> relations = new LinkedHashSet<>();
    if (path.isRoot()) {
      addRoot(path, relations);
    } else if (path.step().isContent()) {
      for (Relation parent : of(path.parent())) {
        // The keys of a map are never copied with it.
        if (!parent.isAlias() || path.step().equals(Step.ELEMENT)) {
          relations.add(parent.element());
        }
      }
    }
    relations.removeIf(relation -> !trail.isCopied(relation));
    return relations;
  }

  private void addRoot(Path root, Set<Relation> relations) {
    int index = root.root().index();
    if (root.isThis()
        ? call.receiver() == reference.slot()
        : root.isParameter()
            && index < call.arguments().size()
            && call.arguments().get(index) == reference.slot()) {
      relations.add(reference.relation());
    }
    for (Summary.Store store : model.stores()) {
      if (root.isFresh() && store.object().equals(root)) {
        relations.addAll(through(store));
      }
    }
    for (Effect run : model.effects()) {
      if (root.equals(run.result())) {
        of(run.target()).forEach(function -> relations.add(function.element()));
      }
    }
  }

  /** How the object of a store stands to the one that is followed, by way of that store. */
  private Set<Relation> through(Summary.Store store) {
    Step step = store.step();
    Set<Relation> relations = new LinkedHashSet<>();
    for (Relation value : of(store.value())) {
      relations.add(
          step.equals(Step.SOURCE)
              ? value.element().container()
              : step.isContent() ? value.container() : value);
    }
    return relations;
  }
}
