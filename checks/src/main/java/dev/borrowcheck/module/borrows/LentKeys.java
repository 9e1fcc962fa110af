package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.fields.FieldFacts;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys that a routine files for good, though they are a part of another object which goes
 * on changing them: {@code items.put(player.position(), item)}.
 */
public final class LentKeys {
  /**
   * The filing, the field that holds the key, a change by way of that, and why it moves the key.
   */
  public record LentKey(Effect filing, VarSymbol source, FieldUse change, Evidence dependence) {}

  private final Program program;
  private final KeyedCollections keyed;

  public LentKeys(Program program) {
    this.program = program;
    this.keyed = new KeyedCollections(program);
  }

  /** Whether a routine names a collection that files keys which can change. */
  public boolean mayBeIn(Outline outline) {
    return outline.fields().stream().anyMatch(this::hasMutableKeys);
  }

  private boolean hasMutableKeys(VarSymbol field) {
    TypeFacts types = program.types();
    return (types.extend(field.type, "java.util.Map") || types.extend(field.type, "java.util.Set"))
        && !types.isInert(
            types.typeOf(
                field.type, types.extend(field.type, "java.util.Map") ? Step.KEY : Step.ELEMENT));
  }

  public List<LentKey> in(Flow flow) {
    List<LentKey> found = new ArrayList<>();
    for (Effect filing : flow.effects()) {
      VarSymbol collection = filing.target().field();
      Path key =
          filing.action() == Action.PUT
              ? filing.key().only()
              : filing.action() == Action.ADD ? filing.value().only() : null;
      LentKey lent =
          key != null
                  && collection != null
                  && collection.owner instanceof ClassSymbol
                  && filing.isNow()
                  && filing.where().isDirect()
                  && key.isDefinite()
                  && key.root().isInput()
                  && flow.body().loads(filing.target().step())
                  && hasMutableKeys(collection)
              ? changed(filing, key)
              : null;
      if (lent != null && collection != null && keepsForGood(collection)) {
        found.add(lent);
      }
    }
    return found;
  }

  private @Nullable LentKey changed(Effect filing, Path key) {
    VarSymbol source = key.field();
    if (source == null
        || source.isStatic()
        || !(source.owner instanceof ClassSymbol)
        || !program.facts(source).isFixed()) {
      return null;
    }
    for (FieldUse change : program.facts(source).changes()) {
      Evidence dependence =
          change.isOfThis()
                  && change.within().isEmpty()
                  && Visibility.isPublic(change.routine())
                  && !change.isInvisible(program)
                  && program.facts(source).isAlwaysMadeHere()
              ? keyed.dependence(filing.target(), filing.heap(), change.holder(), change.effect())
              : null;
      if (dependence != null) {
        return new LentKey(filing, source, change, dependence);
      }
    }
    return null;
  }

  /** What never loses an entry cannot have a key filed anew around a change. */
  private boolean keepsForGood(VarSymbol collection) {
    FieldFacts facts = program.facts(collection);
    return facts.isFixed()
        && facts.getters().isEmpty()
        && facts.changes().stream()
            .noneMatch(
                change ->
                    change.effect().action() == Action.REMOVE
                        || change.effect().action() == Action.CLEAR);
  }
}
