package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.module.Program;
import java.util.function.Predicate;

/** The ways in which a copy routine ends without both sides having an object that it passes on. */
final class Separation {
  private final Program program;
  private final Copy copy;
  private final Copy.Share share;
  private final Path shared;

  Separation(Program program, Copy copy, Copy.Share share) {
    this.program = program;
    this.copy = copy;
    this.share = share;
    this.shared = share.object();
  }

  boolean isShown() {
    return isAbsent() || isGivenUp() || isInClonedPart() || isOverwritten();
  }

  /** Whether the field is null whenever the routine returns with it shared. */
  private boolean isAbsent() {
    Flow.Exit exit = copy.flow().exit();
    return exit != null
        && exit.facts()
            .and(share.condition())
            .implies(Fact.compare(shared, Fact.Relation.EQUALS, Constant.NULL));
  }

  /** Whether the source lets go of the object, as a builder that starts afresh does. */
  private boolean isGivenUp() {
    Flow flow = copy.flow();
    for (Path part = shared; !part.isRoot(); part = part.parent()) {
      boolean emptied = part.step().isContent() && flow.has(Action.CLEAR, part.parent());
      if (emptied
          || !flow.heap().read(part.parent(), part.step()).contains(part)
          || isLetGoOnItsRoute(part)) {
        return true;
      }
    }
    return false;
  }

  /** The heap at the end also has the routes that make no copy: {@code if (frozen) return this;} */
  private boolean isLetGoOnItsRoute(Path part) {
    Flow flow = copy.flow();
    Predicate<Effect> letsGo =
        store ->
            store.target().equals(part.parent())
                && part.step().equals(store.field())
                && !store.value().contains(part);
    return copy.target().root().isLocal()
        && flow.storesTo(part.step()).stream().anyMatch(letsGo)
        && flow.routes()
            .alwaysPasses(copy.target().root().index(), at -> flow.firstAt(at, letsGo) != null);
  }

  /** What the clone or the builder of a part leaves shared is that class's own matter. */
  private boolean isInClonedPart() {
    return share.reach().isPast(step -> step.field() != null)
        && share
            .reach()
            .isWithin(
                part -> !copy.flow().heap().linked(part, Step.SOURCE).isEmpty() || isBuilt(part));
  }

  private boolean isBuilt(Path part) {
    Trace made = part.root().made();
    MethodSymbol constructor = made == null ? null : made.leaf().callee();
    Copy inner =
        constructor == null || !constructor.isConstructor()
            ? null
            : program.copies().of(constructor);
    return inner != null && inner.kind() == Copy.Kind.BUILDER;
  }

  /**
   * Whether the routine assigns the field of whatever it returns. That store is weak if a callee
   * may give either a new clone or one that it has made before.
   */
  private boolean isOverwritten() {
    Flow flow = copy.flow();
    Predicate<Effect> replaces =
        store ->
            share.field().equals(store.storedField())
                && store.object().isSameAs(flow.result())
                && store.value().all(Path::isFresh)
                && Reach.from(store.value(), flow.heap()).stream()
                    .noneMatch(held -> held.object().equals(shared));
    return flow.result().size() > 1
        && copy.target().root().isLocal()
        && !flow.routes()
            .exits(copy.target().root().index(), at -> flow.firstAt(at, replaces) != null);
  }
}
