package dev.borrowcheck.engine.library;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;

/** What a model says that a method does, in the words of {@link Observations}. */
final class Claims {
  final Set<String> made = new HashSet<>();

  private final BuiltInModels models;
  private final Class<?> receiver;

  Claims(BuiltInModels models, Class<?> receiver, Executable method, Summary model) {
    this.models = models;
    this.receiver = receiver;
    for (Effect effect : model.effects()) {
      if (effect.target().isRoot() && effect.target().root().isInput()) {
        addEffect(effect.action(), effect.target());
      }
    }
    Value results = model.result() == null ? Value.NONE : model.result();
    for (Path result : results) {
      claim("returns " + name(result), result.isRoot() && result.root().isInput());
      boolean isReadOnly = result.madeAs(Trait.READ_ONLY) || result.madeAs(Trait.FIXED_SIZE);
      claim("result refuses changes", isReadOnly);
      claim("result refuses additions", isReadOnly || result.madeAs(Trait.CLOSED_TO_ADDITIONS));
    }
    boolean givesReadOnly =
        method instanceof Method real && is(real.getReturnType(), Trait.READ_ONLY);
    claim("result refuses changes", givesReadOnly);
    claim("result refuses additions", givesReadOnly);
    for (Summary.Store store : model.stores()) {
      if (method instanceof Method ? results.contains(store.object()) : store.object().isThis()) {
        store.value().forEach(linked -> addLink(store.step(), linked));
      }
    }
  }

  private void addEffect(Action action, Path operand) {
    String name = name(operand);
    boolean changes = action.mutates() && action != Action.STORE;
    boolean isResource = !(operand.isThis() && is(receiver, Trait.REUSABLE));
    claim("changes " + name, changes);
    claim("moves " + name, action.mutates());
    claim("ends " + name, action.ends() && isResource);
    claim(
        "needs " + name + " open",
        isResource
            && (action == Action.USE || action == Action.CONSUME || action == Action.RELEASE));
    if (operand.isThis()) {
      claim("is refused by a read-only this", changes || action == Action.UNWRAP);
      claim(
          "breaks iterators",
          (action.resizes() || action == Action.SORT) && !is(receiver, Trait.TOLERANT));
    }
  }

  private void addLink(Step link, Path linked) {
    if (!linked.root().isInput()) {
      return;
    }
    String name = name(linked);
    boolean lends = link.equals(Step.BACKING) || link.equals(Step.LENDER);
    claim("result shows " + name, lends);
    claim("result needs " + name + " open", lends || link.equals(Step.RESOURCE));
    claim("result ends " + name, link.equals(Step.RESOURCE));
  }

  private static String name(Path operand) {
    return Trial.name(operand.root().kind() == Root.Kind.THIS ? 0 : operand.root().index() + 1);
  }

  private boolean is(Class<?> type, Trait trait) {
    return models.types.is(models.typeOf(type), trait);
  }

  private void claim(String behaviour, boolean isMade) {
    if (isMade) {
      made.add(behaviour);
    }
  }
}
