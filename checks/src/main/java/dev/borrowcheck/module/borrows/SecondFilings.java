package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.fields.Filling;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys that a routine gets from one collection and changes, while another collection of
 * the same object has them filed: {@code byName.get(name).deadline = next}, with a queue by
 * deadline.
 */
public final class SecondFilings {
  /**
   * The change, the collection that it upsets, where that is given the same objects, and why it
   * minds.
   */
  public record Filing(Effect change, VarSymbol collection, FieldUse filing, Evidence dependence) {}

  private final Program program;
  private final TypeFacts types;
  private final KeyedCollections keyed;

  public SecondFilings(Program program) {
    this.program = program;
    this.types = program.types();
    this.keyed = new KeyedCollections(program);
  }

  /** Whether a routine names a collection, in a class that has another which files its keys. */
  public boolean mayBeIn(Outline outline) {
    return outline.fields().stream()
        .anyMatch(source -> types.is(source.type, Trait.COLLECTION) && !beside(source).isEmpty());
  }

  public List<Filing> in(Flow flow) {
    List<Filing> found = new ArrayList<>();
    Outline outline = program.outline(flow.routine());
    if (outline == null || program.members(flow.routine()).isHelper(flow.routine())) {
      return found;
    }
    for (Effect change : flow.effects()) {
      VarSymbol source =
          isNear(change) && change.isNow() && change.action().mutates() && !change.movesCursor()
              ? sourceOf(change.target())
              : null;
      if (source == null || !outline.fields().contains(source)) {
        continue;
      }
      for (VarSymbol other : beside(source)) {
        Path collection = flow.roots().self().then(Step.field(other));
        Evidence dependence =
            isLeftAlone(flow, other)
                ? keyed.dependence(collection, change.heap(), change.target(), change)
                : null;
        FieldUse filing =
            dependence == null || Filling.fillsLazily(change, program)
                ? null
                : filingOfSame(other, source);
        if (dependence != null && filing != null) {
          found.add(new Filing(change, other, filing, dependence));
        }
      }
    }
    return found;
  }

  /** What happens deep within a key's own class is mostly the upkeep of its caches. */
  private static boolean isNear(Effect change) {
    return change.where().isDirect() || change.where().isInDirectCallee();
  }

  private static @Nullable VarSymbol sourceOf(Path element) {
    return element.depth() == 2 && element.start().isThis() && element.step().equals(Step.ELEMENT)
        ? element.parent().field()
        : null;
  }

  /** The other fields of a class that file objects like the elements of one. */
  private List<VarSymbol> beside(VarSymbol source) {
    Type element = types.typeOf(source.type, Step.ELEMENT);
    return source.isStatic()
            || !(source.owner instanceof ClassSymbol owner)
            || types.isInert(element)
        ? List.of()
        : types.instanceFields(owner).stream()
            .filter(other -> !other.equals(source) && keyed.mayBeKeyed(other.type))
            .filter(other -> types.typeOf(other.type, Step.KEY).tsym.equals(element.tsym))
            .toList();
  }

  /** A routine that takes anything out of the collection, or replaces it, has thought of it. */
  private static boolean isLeftAlone(Flow flow, VarSymbol collection) {
    Step field = Step.field(collection);
    return flow.storesTo(field).isEmpty()
        && flow.effectsWithin(field).stream()
            .noneMatch(
                effect -> effect.action() == Action.REMOVE || effect.action() == Action.CLEAR);
  }

  private @Nullable FieldUse filingOfSame(VarSymbol collection, VarSymbol source) {
    for (FieldUse use : program.facts(collection).changes()) {
      Effect filing = use.effect();
      Value key = filing.action() == Action.PUT ? filing.key() : filing.value();
      if (filing.action().inserts()
          && use.within().isEmpty()
          && use.flow().effectsWithin(Step.field(source)).stream()
              .anyMatch(other -> other.action().inserts() && other.value().isSameAs(key))) {
        return use;
      }
    }
    return null;
  }
}
