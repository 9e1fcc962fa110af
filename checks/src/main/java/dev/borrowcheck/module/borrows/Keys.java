package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.module.Program;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells whether a put replaces an entry, as it does with a key that came out of the same map. */
final class Keys {
  private final Program program;
  private final Flow flow;

  Keys(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  /**
   * A key that came out of the map adds no entry, nor one whose old value the new is computed from.
   */
  boolean exists(Effect put) {
    if (mayRemove(put)) {
      return false;
    } else if (isTakenToExist(put)) {
      return true;
    }
    Path value = put.target().then(Step.ELEMENT);
    Value ownKeys =
        put.key().filter(key -> key.underived().depth() > value.depth() && key.startsWith(value));
    if (!ownKeys.isEmpty()) {
      return !ownKeys.any(key -> filesAnew(put, key.underived().stepsAfter(value.depth())));
    }
    Value keys = put.heap().read(put.object(), Step.KEY);
    Path name = put.key().name();
    boolean wasRead =
        (name != null && name.root().kind() == Root.Kind.OPAQUE)
            || isGivenToCallback(put)
            || (name == null && !put.where().isDirect());
    boolean updates = put.value().any(part -> part.startsWith(put.target()));
    Predicate<Effect> looksUp =
        lookup ->
            lookup.action().reads() && lookup.at() < put.at() && lookup.key().isSameAs(put.key());
    return (wasRead
            && ((put.key().hasSamePaths(keys) && !isComputed(name))
                || put.key().all(key -> keys.contains(key) && !key.isDerived())))
        || (updates && flow.firstOn(put.target(), looksUp) != null);
  }

  /**
   * Whether the routine that puts has looked the key up and never asks if it found anything, as in
   * {@code next = parents.get(at); parents.put(at, root); at = next}.
   */
  private boolean isTakenToExist(Effect put) {
    Origin leaf = put.where().leaf();
    Flow putter = program.flow(leaf.routine());
    Effect own =
        putter == null
            ? null
            : putter.first(
                effect -> effect.action() == Action.PUT && effect.where().origin().equals(leaf));
    if (putter == null || own == null) {
      return false;
    }
    Path entry = own.target().then(Step.ELEMENT);
    return putter.firstOn(
                own.target(),
                lookup ->
                    lookup.action() == Action.TOUCH
                        && lookup.key().isSameAs(own.key())
                        && !putter.routes().leads(Routes.ENTRY, own.at(), at -> at == lookup.at()))
            != null
        && !putter.has(Action.IS_NULL, entry)
        && !own.condition().any(fact -> fact.isNullTest() && fact.holds());
  }

  private static boolean isGivenToCallback(Effect put) {
    return put.key().name() == null
        && put.holds().stream()
            .anyMatch(hold -> !hold.isLock() && hold.object().isSameAs(put.object()));
  }

  /**
   * Whether a key that is read from a value shows itself to differ from the one it is filed under.
   */
  private boolean filesAnew(Effect put, List<Step> key) {
    VarSymbol map = put.target().field();
    return flow.storesTo(key.get(key.size() - 1)).stream()
            .anyMatch(store -> store.target().startsWith(put.target()))
        || (map != null
            && map.owner instanceof ClassSymbol
            && program.facts(map).mutations().stream()
                .anyMatch(use -> use.within().isEmpty() && isKeyedOtherwise(use.effect(), key)));
  }

  private static boolean isKeyedOtherwise(Effect put, List<Step> fields) {
    Path key = put.key().only();
    Path value = put.value().only();
    return key != null
        && value != null
        && key.underived().startsWith(value)
        && !key.underived().stepsAfter(value.depth()).equals(fields);
  }

  /**
   * Strings are told apart by no path, so {@code key + "2"} and {@code key.trim()} look like the
   * key that they are made from.
   */
  private boolean isComputed(@Nullable Path name) {
    return name != null
        && (name.isDerived()
            || (name.root().isLocal()
                && flow.body().instruction(name.root().index()) instanceof Instruction.Derive));
  }

  /** A function that computes an entry removes it by returning null. */
  private boolean mayRemove(Effect put) {
    Effect call =
        put.where().isDirect()
            ? flow.firstAt(put.at(), effect -> effect.action() == Action.CALL)
            : null;
    for (Path function : call == null ? Value.NONE : call.operand(call.operands().size() - 1)) {
      MethodSymbol code =
          function.isRoot() && !put.value().contains(function) ? function.root().code() : null;
      // A function of the key alone runs only if there is no entry.
      Flow computing =
          code == null || code.type.getParameterTypes().size() < 2 ? null : program.flow(code);
      if (computing != null && computing.routes().mayReturnNull()) {
        return true;
      }
    }
    return false;
  }
}
