package dev.borrowcheck.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The objects that an expression may refer to. Null and constants refer to none. */
public final class Value implements Iterable<Path> {
  public static final Value NONE = new Value(List.of(), null, List.of());
  public static final Value UNKNOWN = of(Path.UNKNOWN);

  private static final int MAX_PATHS = 12;

  private final List<Path> paths;
  private final @Nullable Path name;
  private final List<Hold> takenUnder;

  private Value(List<Path> paths, @Nullable Path name, List<Hold> takenUnder) {
    this.paths = paths;
    this.name = name;
    this.takenUnder = takenUnder;
  }

  public static Value of(Path path) {
    return new Value(List.of(path), path.isDefinite() ? path : null, List.of());
  }

  public List<Path> paths() {
    return paths;
  }

  @Override
  public Iterator<Path> iterator() {
    return paths.iterator();
  }

  /**
   * Tells this value from others with the same paths: two reads of a map both give {@code map[]},
   * under different names.
   */
  public @Nullable Path name() {
    return name;
  }

  public Value named(@Nullable Path newName) {
    Path usable = newName == null || newName.isUnknown() ? null : newName;
    return Objects.equals(name, usable) ? this : new Value(paths, usable, takenUnder);
  }

  /** The locks that were held when the reference was read from its field. */
  public List<Hold> takenUnder() {
    return takenUnder;
  }

  public Value takenUnder(List<Hold> locks) {
    return locks.isEmpty() || locks.equals(takenUnder) ? this : new Value(paths, name, locks);
  }

  public boolean isEmpty() {
    return paths.isEmpty();
  }

  /** The path, if there is exactly one. */
  public @Nullable Path only() {
    return paths.size() == 1 && !paths.get(0).isUnknown() ? paths.get(0) : null;
  }

  /** Whether both certainly refer to one object. */
  public boolean isSameAs(Value other) {
    return name != null && name.equals(other.name) && hasSamePaths(other);
  }

  public boolean contains(Path path) {
    return paths.contains(path);
  }

  public boolean any(Predicate<Path> test) {
    for (Path path : paths) {
      if (test.test(path)) {
        return true;
      }
    }
    return false;
  }

  /** Whether there are paths, and all pass. */
  public boolean all(Predicate<Path> test) {
    for (Path path : paths) {
      if (!test.test(path)) {
        return false;
      }
    }
    return !paths.isEmpty();
  }

  public Value filter(Predicate<Path> test) {
    List<Path> kept = new ArrayList<>(paths.size());
    for (Path path : paths) {
      if (test.test(path)) {
        kept.add(path);
      }
    }
    if (kept.size() == paths.size()) {
      return this;
    }
    return kept.isEmpty() ? NONE : new Value(List.copyOf(kept), null, takenUnder);
  }

  /** Either this or the other. Returns this very value if the other adds nothing. */
  @SuppressWarnings("ReferenceEquality") // A shortcut only.
  public Value or(Value other) {
    if (this == other || (other.paths.isEmpty() && other.name == null)) {
      return this;
    }
    if (paths.isEmpty() && name == null) {
      return other;
    }
    List<Path> all = paths;
    for (Path path : other.paths) {
      // Aliases of inputs matter most, so they get more room.
      int room = path.root().isInput() ? MAX_PATHS : MAX_PATHS / 2;
      Path added = all.size() < room || all.contains(path) ? path : Path.UNKNOWN;
      if (!all.contains(added)) {
        all = new ArrayList<>(all);
        all.add(added);
      }
    }
    boolean sameName = name == null || name.equals(other.name);
    boolean sameLocks = !takenUnder.isEmpty() || other.takenUnder.isEmpty();
    if (all.size() == paths.size() && sameName && sameLocks) {
      return this;
    }
    return new Value(all, sameName ? name : null, sameLocks ? takenUnder : other.takenUnder);
  }

  public boolean hasSamePaths(Value other) {
    return paths.size() == other.paths.size() && paths.containsAll(other.paths);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Value value
            && Objects.equals(name, value.name)
            && takenUnder.isEmpty() == value.takenUnder.isEmpty()
            && hasSamePaths(value));
  }

  @Override
  public int hashCode() {
    return paths.size() + Objects.hashCode(name);
  }

  @Override
  public String toString() {
    return paths.toString();
  }
}
