package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells when two paths of one routine are certainly different objects, and who issued a handle. */
public final class Identities {
  private final Program program;
  private final Flow flow;

  public Identities(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  /** An object, and the field in which it keeps a container. */
  public record Holder(Path object, VarSymbol field) {}

  /** The one object whose field holds a container. */
  public static @Nullable Holder holderOf(Path container, Heap heap) {
    List<Holder> holders = new ArrayList<>();
    VarSymbol own = container.field();
    if (own != null) {
      holders.add(new Holder(container.parent(), own));
    }
    for (Path object : own == null ? heap.objects() : List.<Path>of()) {
      for (Step step : heap.stepsWritten(object)) {
        VarSymbol field = step.field();
        if (field != null && heap.read(object, step).contains(container)) {
          holders.add(new Holder(object, field));
        }
      }
    }
    return holders.size() == 1 ? holders.get(0) : null;
  }

  /** The one storage that issued a handle, if it is known. */
  public @Nullable Path issuerOf(Path handle, Heap heap) {
    Path issuer = heap.linked(handle, Step.ISSUER).only();
    if (issuer != null) {
      // A node that goes back to its first issuer names that by way of itself.
      return resolved(issuer, heap.without(handle));
    }
    return handle.root().isInput() ? issuerOfField(handle) : null;
  }

  /**
   * Whether an earlier call moved a handle to another storage, and with it all handles below that
   * one.
   */
  public boolean mayHaveChangedIssuer(Effect redemption) {
    return flow.first(
            move ->
                move.action() == Action.STORE
                    && move.field() == null
                    && move.at() < redemption.at()
                    && !move.heap().linked(move.target(), Step.ISSUER).isEmpty()
                    && !redemption.key().contains(move.target()))
        != null;
  }

  /** A node of a node that is kept in a field has the issuer of that one. */
  private Path resolved(Path issuer, Heap heap) {
    Path known =
        !issuer.isRoot() && issuer.step().equals(Step.ISSUER)
            ? issuerOf(issuer.parent(), heap)
            : null;
    return known == null ? issuer : known;
  }

  /** For a handle kept in a field: the sibling field whose storage issues all that goes there. */
  private @Nullable Path issuerOfField(Path handle) {
    for (int depth = 1; depth <= handle.depth(); depth++) {
      Path holder = handle.prefix(depth);
      VarSymbol field = holder.field();
      if (field != null
          && field.outermostClass().equals(flow.routine().outermostClass())
          && field.owner instanceof ClassSymbol) {
        return program.facts(field).isSealed()
            ? commonIssuer(holder, handle.stepsAfter(depth))
            : null;
      }
    }
    return null;
  }

  private @Nullable Path commonIssuer(Path holder, List<Step> steps) {
    Path common = null;
    for (PointsTo.Held held :
        program.pointsTo().within(Objects.requireNonNull(holder.field()), steps)) {
      Path issuer = held.heap().linked(held.object(), Step.ISSUER).only();
      Path sibling = issuer == null ? null : asSibling(issuer, held.heap(), holder.parent());
      if (sibling == null || (common != null && !common.equals(sibling))) {
        return null;
      }
      common = sibling;
    }
    return common;
  }

  /** Restates a path of another routine as one from the owner's fields. */
  private @Nullable Path asSibling(Path object, Heap heap, Path owner) {
    if (object.root().kind() == Root.Kind.STATICS) {
      return flow.roots().statics().then(object.steps());
    }
    if (object.root().kind() == Root.Kind.THIS) {
      return owner.then(object.steps());
    }
    for (Path holder : heap.objects()) {
      for (Step step : heap.stepsWritten(holder)) {
        if (step.field() != null && object.equals(heap.read(holder, step).only())) {
          Path parent =
              holder.isRoot()
                      && program
                          .types()
                          .extend(
                              program.types().classOf(program.types().typeOf(owner)),
                              step.field().owner)
                  ? owner
                  : asSibling(holder, heap.without(holder), owner);
          return parent == null ? null : parent.then(step);
        }
      }
    }
    return null;
  }

  public boolean differ(Path first, Path second, Heap heap) {
    Path one = resolved(first, heap);
    Path other = resolved(second, heap);
    if (one.equals(other)
        || !one.isDefinite()
        || !other.isDefinite()
        || areTwins(flow, one, other)) {
      return false;
    }
    if (one.isFresh() && other.isFresh()) {
      return true;
    }
    if (one.isFresh() || other.isFresh()) {
      Path made = one.isFresh() ? one : other;
      Path older = one.isFresh() ? other : one;
      return older.root().isInput() && (older.isRoot() || !flow.has(Action.ESCAPE, made));
    }
    return isOwnObject(one) && isOwnObject(other) && !one.step().equals(other.step());
  }

  /** A storage that is made from another, as a copy is, may honour its handles. */
  private static boolean areTwins(Flow flow, Path one, Path other) {
    return isMadeFrom(flow, one, other) || isMadeFrom(flow, other, one);
  }

  private static boolean isMadeFrom(Flow flow, Path copy, Path original) {
    Predicate<Effect> involvesOriginal =
        call ->
            call.action() == Action.CALL
                && (call.target().equals(original) || call.isGiven(original));
    return copy.isFresh()
        && (!original.root().isLocal() || copy.root().index() != original.root().index())
        && flow.firstAt(copy.root().index(), involvesOriginal) != null;
  }

  /** Whether a field always holds an object made for it alone. */
  private boolean isOwnObject(Path path) {
    VarSymbol field = path.field();
    if (field == null || !(field.owner instanceof ClassSymbol) || !program.facts(field).isFixed()) {
      return false;
    }
    List<FieldUse> assignments = program.facts(field).assignments();
    for (FieldUse assignment : assignments) {
      Value value = assignment.effect().value();
      Heap end = assignment.flow().heap();
      for (Step step : end.stepsWritten(assignment.owner())) {
        boolean isCopiedOrShared =
            value.any(
                object ->
                    end.read(assignment.owner(), step)
                        .any(
                            other ->
                                other.equals(object)
                                    || (other.isFresh()
                                        && object
                                            .root()
                                            .type()
                                            .tsym
                                            .equals(other.root().type().tsym)
                                        && object.root().index() != other.root().index()
                                        && areTwins(assignment.flow(), object, other))));
        if (!step.equals(path.step()) && isCopiedOrShared) {
          return false;
        }
      }
      if (!value.all(Path::isFresh)) {
        return false;
      }
    }
    return !assignments.isEmpty();
  }
}
