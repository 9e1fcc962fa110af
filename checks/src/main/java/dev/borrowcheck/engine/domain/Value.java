package dev.borrowcheck.engine.domain;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The objects that an expression may refer to. Null and constants refer to none. */
public final class Value implements Iterable<Path> {
  private static final Path[] NO_PATHS = {};

  public static final Value NONE = new Value(NO_PATHS, null, List.of());
  public static final Value UNKNOWN = of(Path.UNKNOWN);

  private static final int MAX_PATHS = 12;

  // An array, because calls through List are slow until the optimising compiler gets to them.
  private final Path[] paths;
  private final @Nullable Path name;
  private final List<Hold> takenUnder;

  private Value(Path[] paths, @Nullable Path name, List<Hold> takenUnder) {
    this.paths = paths;
    this.name = name;
    this.takenUnder = takenUnder;
  }

  public static Value of(Path path) {
    Value value = path.alone;
    if (value == null) {
      value = new Value(new Path[] {path}, path.isDefinite() ? path : null, List.of());
      path.alone = value;
    }
    return value;
  }

  public List<Path> paths() {
    return List.of(paths);
  }

  public int size() {
    return paths.length;
  }

  public Path get(int index) {
    return paths[index];
  }

  @Override
  public Iterator<Path> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < paths.length;
      }

      @Override
      public Path next() {
        if (next == paths.length) {
          throw new NoSuchElementException();
        }
        return paths[next++];
      }
    };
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
    return name == usable ? this : new Value(paths, usable, takenUnder);
  }

  /** The locks that were held when the reference was read from its field. */
  public List<Hold> takenUnder() {
    return takenUnder;
  }

  public Value takenUnder(List<Hold> locks) {
    return locks.isEmpty() || locks.equals(takenUnder) ? this : new Value(paths, name, locks);
  }

  /** This value, as read with no lock held. */
  public Value takenFreely() {
    return new Value(paths, name, List.of());
  }

  public boolean isEmpty() {
    return paths.length == 0;
  }

  /** The path, if there is exactly one. */
  public @Nullable Path only() {
    return paths.length == 1 && !paths[0].isUnknown() ? paths[0] : null;
  }

  /** Whether both certainly refer to one object. */
  public boolean isSameAs(Value other) {
    return name != null && name == other.name && hasSamePaths(other);
  }

  public boolean contains(Path path) {
    return isAmong(path, paths);
  }

  private static boolean isAmong(Path path, Path[] paths) {
    for (Path other : paths) {
      if (other == path) {
        return true;
      }
    }
    return false;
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
    return paths.length > 0;
  }

  public Value filter(Predicate<Path> test) {
    Path[] kept = null;
    int count = 0;
    for (Path path : paths) {
      if (!test.test(path)) {
        kept = kept == null ? paths.clone() : kept;
      } else if (kept == null) {
        count++;
      } else {
        kept[count++] = path;
      }
    }
    return kept == null
        ? this
        : count == 0 ? NONE : new Value(Arrays.copyOf(kept, count), null, takenUnder);
  }

  /** Either this or the other. Returns this very value if the other adds nothing. */
  @SuppressWarnings("ReferenceEquality") // A shortcut only.
  public Value or(Value other) {
    if (this == other || (other.paths.length == 0 && other.name == null)) {
      return this;
    }
    if (paths.length == 0 && name == null) {
      return other;
    }
    Path[] all = paths;
    for (Path path : other.paths) {
      if (!isAmong(path, all)) {
        // Aliases of inputs matter most, so they get more room.
        boolean fits = all.length < (path.root().isInput() ? MAX_PATHS : MAX_PATHS / 2);
        if (fits || !isAmong(Path.UNKNOWN, all)) {
          Path[] more = new Path[all.length + 1];
          System.arraycopy(all, 0, more, 0, all.length);
          more[all.length] = fits ? path : Path.UNKNOWN;
          all = more;
        }
      }
    }
    boolean sameName = name == null || name == other.name;
    boolean sameLocks =
        takenUnder == other.takenUnder || !takenUnder.isEmpty() || other.takenUnder.isEmpty();
    if (all.length == paths.length && sameName && sameLocks) {
      return this;
    }
    return new Value(all, sameName ? name : null, sameLocks ? takenUnder : other.takenUnder);
  }

  public boolean hasSamePaths(Value other) {
    if (paths.length != other.paths.length) {
      return false;
    }
    for (Path path : other.paths) {
      if (!contains(path)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Value value
            && name == value.name
            && takenUnder.isEmpty() == value.takenUnder.isEmpty()
            && hasSamePaths(value));
  }

  @Override
  public int hashCode() {
    return paths.length + Objects.hashCode(name);
  }

  @Override
  public String toString() {
    return Arrays.toString(paths);
  }
}
