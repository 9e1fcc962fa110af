package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What an expression may evaluate to: a points-to set, and a {@link Term} for conditions. Values
 * join by union, with {@link #NONE} at the bottom. Two values must be one object if they have the
 * same {@link #name}.
 */
public final class Value implements Iterable<Path> {
  private static final Path[] NO_PATHS = {};

  public static final Value NONE = new Value(NO_PATHS, null, null, null, List.of());

  /** A number, string or constant of which nothing is known. */
  public static final Value PLAIN = ofTerm(Constant.ANY);

  public static final Value NULL = ofTerm(Constant.NULL);
  public static final Value UNKNOWN = of(Path.UNKNOWN);

  private static final int MAX_PATHS = 12;

  // Arrays, because calls through List are slow until the optimising compiler gets to them.
  private final Path[] paths;

  /** For each path, what must hold for it to be the one; null if no path has a condition. */
  private final Condition @Nullable [] guards;

  private final @Nullable Path name;
  private final @Nullable Term term;
  private final List<Hold> takenUnder;

  private Value(
      Path[] paths,
      Condition @Nullable [] guards,
      @Nullable Path name,
      @Nullable Term term,
      List<Hold> takenUnder) {
    this.paths = paths;
    this.guards = guards;
    this.name = name;
    this.term = term;
    this.takenUnder = takenUnder;
  }

  public static Value of(Path path) {
    Value value = path.alone;
    if (value == null) {
      boolean isState = !path.isRoot() && path.step().isState();
      value =
          isState
              ? ofTerm(termOf(path))
              : new Value(
                  new Path[] {path},
                  null,
                  path.isDefinite() ? path : null,
                  termOf(path),
                  List.of());
      path.alone = value;
    }
    return value;
  }

  private static Term termOf(Path path) {
    VarSymbol field = path.field();
    if (field != null && (field.flags() & Flags.ENUM) != 0) {
      return Constant.ofEnum(field);
    }
    return path.isDefinite() ? path : Constant.ANY;
  }

  /** A value that refers to no object. */
  public static Value ofTerm(Term term) {
    return new Value(NO_PATHS, null, null, term, List.of());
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
    return name == usable ? this : new Value(paths, guards, usable, term, takenUnder);
  }

  public Term term() {
    return term == null ? Constant.ANY : term;
  }

  public Value withTerm(Term newTerm) {
    Term usable = newTerm instanceof Path path && path.isUnknown() ? Constant.ANY : newTerm;
    return usable.equals(term) ? this : new Value(paths, guards, name, usable, takenUnder);
  }

  /** Whether nothing has been assigned, not even null or a constant. */
  public boolean isUnset() {
    return term == null;
  }

  /**
   * What must hold for a path to be the one: in {@code copy ? a.clone() : a}, {@code a} needs
   * {@code !copy}.
   */
  public Condition guard(int index) {
    return guards == null ? Condition.ALWAYS : guards[index];
  }

  public Condition guardOf(Path path) {
    int index = indexOf(path, paths);
    return index < 0 ? Condition.ALWAYS : guard(index);
  }

  /** This value with another object in the place of one. */
  @SuppressWarnings("ReferenceEquality") // Paths are interned.
  public Value replacing(Path old, Path other) {
    Value kept = filter(path -> path != old).or(of(other).onlyIf(guardOf(old)));
    return kept.named(name == old ? other : name)
        .withTerm(term == old ? other : term())
        .takenUnder(takenUnder);
  }

  /** This value, as one that is chosen only under a condition. */
  public Value onlyIf(Condition condition) {
    return condition.isAlways() || paths.length == 0
        ? this
        : withGuards(guard -> guard.and(condition));
  }

  /** This value with only those facts in its guards that pass a test. */
  public Value keeping(Predicate<Fact> test) {
    return guards == null ? this : withGuards(guard -> guard.filter(test));
  }

  @SuppressWarnings("ReferenceEquality") // A shortcut only.
  private Value withGuards(UnaryOperator<Condition> change) {
    Condition[] changed = new Condition[paths.length];
    boolean any = false;
    boolean differs = false;
    for (int i = 0; i < paths.length; i++) {
      changed[i] = paths[i].isDerived() ? Condition.ALWAYS : change.apply(guard(i));
      any |= !changed[i].isAlways();
      differs |= changed[i] != guard(i);
    }
    return differs ? new Value(paths, any ? changed : null, name, term, takenUnder) : this;
  }

  /** What is left of this value where some facts hold. */
  public Value given(Condition known) {
    if (known.isAlways() || paths.length == 0) {
      return this;
    } else if (term != null && known.evaluate(term).equals(Constant.NULL)) {
      return NULL;
    }
    Value left = guards == null ? this : filter(path -> !known.contradicts(guardOf(path)));
    if (left.size() == size()) {
      return this;
    }
    Path only = left.only();
    return left.named(only != null && only.isDefinite() ? only : name).withTerm(term());
  }

  /** The locks that were held when the reference was read from its field. */
  public List<Hold> takenUnder() {
    return takenUnder;
  }

  public Value takenUnder(List<Hold> locks) {
    return locks.isEmpty() || locks.equals(takenUnder)
        ? this
        : new Value(paths, guards, name, term, locks);
  }

  /** This value, as read with no lock held. */
  public Value takenFreely() {
    return new Value(paths, guards, name, term, List.of());
  }

  /** Whether it refers to no object. */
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
    return indexOf(path, paths) >= 0;
  }

  private static int indexOf(Path path, Path[] paths) {
    for (int i = 0; i < paths.length; i++) {
      if (paths[i] == path) {
        return i;
      }
    }
    return -1;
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
    if (kept == null || count == 0) {
      return kept == null ? this : NONE;
    }
    Path[] left = Arrays.copyOf(kept, count);
    return new Value(
        left, guards == null ? null : guardsOf(left, NONE), null, Constant.ANY, takenUnder);
  }

  /** Either this or the other. Returns this very value if the other adds nothing. */
  @SuppressWarnings("ReferenceEquality") // A shortcut only.
  public Value or(Value other) {
    if (this == other || other.term == null) {
      return this;
    } else if (term == null) {
      return other;
    }
    Path[] all = paths.length == 0 ? other.paths : union(other);
    // Null or an object is still that object, whenever it is one.
    Value named = paths.length == 0 && name == null ? other : this;
    Path commonName =
        (other.paths.length == 0 && other.name == null) || named.name == other.name
            ? named.name
            : null;
    Term commonTerm = term.equals(other.term) ? term : Constant.ANY;
    Condition[] allGuards = guards == null && other.guards == null ? null : guardsOf(all, other);
    List<Hold> locks = takenUnder.isEmpty() ? other.takenUnder : takenUnder;
    boolean isUnchanged =
        all.length == paths.length
            && commonName == name
            && commonTerm == term
            && locks.size() == takenUnder.size()
            && Arrays.equals(guards, allGuards);
    return isUnchanged ? this : new Value(all, allGuards, commonName, commonTerm, locks);
  }

  private Path[] union(Value other) {
    Path[] all = paths;
    for (Path path : other.paths) {
      if (indexOf(path, all) < 0) {
        // Aliases of inputs matter most, so they get more room.
        boolean fits = all.length < (path.root().isInput() ? MAX_PATHS : MAX_PATHS / 2);
        if (fits || indexOf(Path.UNKNOWN, all) < 0) {
          Path[] more = new Path[all.length + 1];
          System.arraycopy(all, 0, more, 0, all.length);
          more[all.length] = fits ? path : Path.UNKNOWN;
          all = more;
        }
      }
    }
    return all;
  }

  /** The guards of some paths in this value or another. */
  private Condition @Nullable [] guardsOf(Path[] chosen, Value other) {
    Condition[] joined = new Condition[chosen.length];
    boolean any = false;
    for (int i = 0; i < chosen.length; i++) {
      Path path = chosen[i];
      Condition theirs = other.guardOf(path);
      joined[i] =
          !contains(path)
              ? theirs
              : other.contains(path) ? guardOf(path).or(theirs) : guardOf(path);
      any |= !joined[i].isAlways();
    }
    return any ? joined : null;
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

  private boolean hasSameGuards(Value other) {
    for (int i = 0; (guards != null || other.guards != null) && i < paths.length; i++) {
      if (!guard(i).equals(other.guardOf(paths[i]))) {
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
            && Objects.equals(term, value.term)
            && takenUnder.isEmpty() == value.takenUnder.isEmpty()
            && hasSamePaths(value)
            && hasSameGuards(value));
  }

  @Override
  public int hashCode() {
    return paths.length + Objects.hashCode(name);
  }

  @Override
  public String toString() {
    return paths.length == 0 ? "[=" + term + "]" : Arrays.toString(paths);
  }
}
