package dev.borrowcheck.engine.summaries;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds a method's contract to its summary, so that callers are held to it. */
final class Promises {
  private final MethodSymbol method;
  private final Contract contract;
  private final Path self = new Path(Root.of(Root.Kind.THIS, -1, Type.noType));
  private final List<Effect> effects = new ArrayList<>();
  private final List<Summary.Store> stores = new ArrayList<>();

  private Promises(MethodSymbol method, Contract contract) {
    this.method = method;
    this.contract = contract;
  }

  /** Null if the code is unknown and nothing is promised. */
  static @Nullable Summary add(MethodSymbol method, Contract contract, @Nullable Summary inferred) {
    return contract.isEmpty() ? inferred : new Promises(method, contract).addTo(inferred);
  }

  private @Nullable Summary addTo(@Nullable Summary inferred) {
    Summary known = inferred == null ? Summary.NOTHING : inferred;
    List<Path> unpromised = addParameters();
    if (contract.says(Annotations.CONSUMES)) {
      declare(Action.MOVE, self, List.of());
    } else if (contract.closes() && !givesUpOneUse(known)) {
      declare(Action.CLOSE, self, List.of());
    }
    Value result = result(known.result());
    if (effects.isEmpty()
        && Objects.equals(result, known.result())
        && unpromised.size() == method.type.getParameterTypes().size()) {
      return inferred;
    }
    for (Path parameter : inferred == null ? unpromised : List.<Path>of()) {
      declare(Action.ESCAPE, parameter, List.of());
    }
    effects.addAll(0, known.effects());
    stores.addAll(0, known.stores());
    return known.with(result, stores, effects);
  }

  /** As in {@code if (--users == 0) channel.close();}, where the object outlives most calls. */
  private static boolean givesUpOneUse(Summary close) {
    return close.effects().stream().anyMatch(Promises::counts)
        && close.effects().stream()
            .noneMatch(
                end ->
                    end.action() == Action.CLOSE
                        && !end.condition().any(Fact::isAboutState)
                        && !end.condition().any(test -> test.relation() == Fact.Relation.OTHER));
  }

  private static boolean counts(Effect change) {
    Step field = change.field();
    MethodSymbol atomic =
        change.atomic() && change.trace() != null ? change.where().leaf().callee() : null;
    return change.target().root().kind() == Root.Kind.THIS
        && change.condition().isAlways()
        && (field != null
            ? change.target().isThis()
                && change
                    .value()
                    .any(
                        value ->
                            value.isDerived()
                                && value.underived().equals(change.target().then(field)))
            : change.action() == Action.WRITE
                && atomic != null
                && atomic.getReturnType().isNumeric()
                && atomic.type.getParameterTypes().isEmpty());
  }

  /** Returns the parameters of which nothing is promised. */
  private List<Path> addParameters() {
    List<Path> unpromised = new ArrayList<>();
    int index = 0;
    for (Type type : method.type.getParameterTypes()) {
      Path parameter = new Path(Root.of(Root.Kind.PARAMETER, index, type));
      if (contract.says(Annotations.OWNED, index)) {
        declare(Action.MOVE, parameter, List.of());
      } else if (contract.isOwnHandle(type)) {
        declare(Action.REDEEM, self, List.of(Value.of(parameter)));
      } else if (contract.says(Annotations.BORROWED, index)
          || contract.says(Annotations.READ_ONLY, index)) {
        declare(Action.READ, parameter, List.of(Value.UNKNOWN));
      } else {
        unpromised.add(parameter);
      }
      index++;
    }
    return unpromised;
  }

  private @Nullable Value result(@Nullable Value inferred) {
    if (method.isConstructor() || method.getReturnType().hasTag(TypeTag.VOID)) {
      return inferred;
    }
    boolean lends =
        !method.isStatic()
            && (contract.says(Annotations.BORROWED) || contract.says(Annotations.NOT_OWNING));
    if (contract.isOwnHandle(method.getReturnType())) {
      return object(Set.of(), Step.ISSUER, Value.of(self));
    } else if (contract.says(Annotations.SHARED)) {
      return Value.of(new Path(Root.of(Root.Kind.OPAQUE, -1, Type.noType)));
    } else if (contract.says(Annotations.READ_ONLY)) {
      return object(Set.of(Trait.FROZEN), Step.BACKING, inferred);
    } else if (contract.says(Annotations.UNMODIFIABLE)) {
      return object(Set.of(Trait.READ_ONLY), Step.BACKING, inferred);
    } else if (inferred == null && lends) {
      return object(Set.of(), Step.LENDER, Value.of(self));
    } else if (inferred != null && lends) {
      Value lent = object(Set.of(), Step.BACKING, inferred);
      stores.add(new Summary.Store(lent.get(0), Step.LENDER, Value.of(self)));
      return lent;
    } else if (inferred == null && contract.says(Annotations.OWNED)) {
      return object(Set.of(), Step.BACKING, null);
    }
    return inferred;
  }

  private Value object(Set<Trait> traits, Step link, @Nullable Value target) {
    Path object = new Path(new Root(Root.Kind.FRESH, -1, Type.noType, traits, null, null));
    if (target != null) {
      stores.add(new Summary.Store(object, link, target));
    }
    return Value.of(object);
  }

  private void declare(Action action, Path target, List<Value> operands) {
    effects.add(Effect.declared(action, target, operands, null, List.of(), Timing.NOW));
  }
}
