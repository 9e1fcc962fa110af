package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An object, named by how it was reached when the call began: {@code this.rows[]} is any element of
 * the list that {@code rows} held then, whatever is assigned later. Paths are interned, so two that
 * read the same from one root are the same instance.
 */
public final class Path implements Term {
  /** Any object at all. */
  public static final Path UNKNOWN = new Path(Root.of(Root.Kind.UNKNOWN, -1, Type.noType));

  private static final int MAX_DEPTH = 5;

  private final Root root;
  private final @Nullable Path parent;
  private final @Nullable Step step;
  private final int depth;
  private final boolean definite;
  private @Nullable Path lastChild;
  private final @Nullable Path olderSibling;

  /** The value that is just this path, once there is one. */
  @Nullable Value alone;

  /** Where the heaps of the path's body keep what is written to it; negative until then. */
  int place = -1;

  public Path(Root root) {
    this.root = root;
    this.parent = null;
    this.olderSibling = null;
    this.step = null;
    this.depth = 0;
    this.definite = root.kind() != Root.Kind.UNKNOWN;
  }

  private Path(Path parent, Step step) {
    this.root = parent.root;
    this.parent = parent;
    this.olderSibling = parent.lastChild;
    this.step = step;
    this.depth = parent.depth + 1;
    this.definite = parent.definite && !step.isContent() && !step.isDerived();
  }

  /** One step further; unknown once the path is too long or walks a linked structure. */
  public Path then(Step next) {
    if (isUnknown() || isDerived()) {
      return this;
    }
    for (Path child = lastChild; child != null; child = child.olderSibling) {
      if (next.is(child.step)) {
        return child;
      }
    }
    if (depth >= MAX_DEPTH || (!next.isContent() && has(next) && !leadsBack(next))) {
      return UNKNOWN;
    }
    lastChild = new Path(this, next);
    return lastChild;
  }

  /** Whether an element may point back at its container, as in {@code links[].lobby.links}. */
  private boolean leadsBack(Step field) {
    return depth >= 3 && step().symbol() != null && !step().equals(field) && has(Step.ELEMENT);
  }

  public Path then(List<Step> steps) {
    Path path = this;
    for (Step next : steps) {
      path = path.then(next);
    }
    return path;
  }

  public Root root() {
    return root;
  }

  /** The path that is just this one's root. */
  public Path start() {
    return prefix(0);
  }

  public Path prefix(int length) {
    Path path = this;
    while (path.depth > length) {
      path = path.parent();
    }
    return path;
  }

  /** The path before the last step; not for a root. */
  public Path parent() {
    return Objects.requireNonNull(parent);
  }

  /** The last step; not for a root. */
  public Step step() {
    return Objects.requireNonNull(step);
  }

  /** The field that the last step reads, if it reads one. */
  public @Nullable VarSymbol field() {
    return step == null ? null : step.field();
  }

  public int depth() {
    return depth;
  }

  public List<Step> steps() {
    return stepsAfter(0);
  }

  public List<Step> stepsAfter(int length) {
    Step[] steps = new Step[depth - length];
    for (Path path = this; path.depth > length; path = path.parent()) {
      steps[path.depth - length - 1] = path.step();
    }
    return Arrays.asList(steps);
  }

  public boolean has(Step wanted) {
    for (Path path = this; path.depth > 0; path = path.parent()) {
      if (wanted.is(path.step)) {
        return true;
      }
    }
    return false;
  }

  public boolean startsWith(Path other) {
    return depth >= other.depth && prefix(other.depth) == other;
  }

  public boolean isRoot() {
    return depth == 0;
  }

  /** Whether this is an object made during the call, rather than something inside one. */
  public boolean isFresh() {
    return depth == 0 && root.isFresh();
  }

  public boolean isThis() {
    return depth == 0 && root.kind() == Root.Kind.THIS;
  }

  public boolean isParameter() {
    return depth == 0 && root.kind() == Root.Kind.PARAMETER;
  }

  public boolean isUnknown() {
    return root.kind() == Root.Kind.UNKNOWN;
  }

  public boolean isDerived() {
    return step != null && step.isDerived();
  }

  /** The object that a derived value was computed from; any other path itself. */
  public Path underived() {
    return isDerived() ? parent() : this;
  }

  /** The read-write lock that this is the readers' half of; any other path itself. */
  public Path wholeLock() {
    return Step.READERS.is(step) ? parent() : this;
  }

  /** Whether the path names one object, rather than any of a container's elements. */
  public boolean isDefinite() {
    return definite;
  }

  /** Whether a model made the object and says nothing of its class, as for {@code clone()}. */
  public boolean mayBeClone() {
    return isRoot() && root().kind() == Root.Kind.FRESH && root().traits().isEmpty();
  }

  /** Whether this very object was given the trait when it was made. */
  public boolean madeAs(Trait trait) {
    return depth == 0 && root.traits().contains(trait);
  }

  @Override
  public String toString() {
    if (parent != null) {
      return parent + (step().isContent() ? "" : ".") + step;
    }
    return root.kind() + (root.index() < 0 ? "" : "#" + root.index());
  }
}
