package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.ir.Body;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The roots of one body's paths. An instruction gets the same roots each time that it is run. */
public final class Roots {
  private record Key(int at, Object what) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && at == key.at && what.equals(key.what);
    }

    @Override
    public int hashCode() {
      return at * 31 + what.hashCode();
    }
  }

  private final Path self;
  private final Path statics = new Path(Root.of(Root.Kind.STATICS, -1, Type.noType));
  private final List<Path> parameters = new ArrayList<>();
  private final Map<Key, Path> local = new HashMap<>();

  private final Map<Path, Cell> merges = new HashMap<>();

  private final Body body;

  Roots(Body body) {
    this.body = body;
    MethodSymbol routine = body.routine();
    self = new Path(Root.input(Root.Kind.THIS, -1, routine.owner.type, routine));
    for (Type type : routine.type.getParameterTypes()) {
      parameters.add(new Path(Root.input(Root.Kind.PARAMETER, parameters.size(), type, routine)));
    }
  }

  public Path self() {
    return self;
  }

  public Path statics() {
    return statics;
  }

  /**
   * Whether a value is one of two new objects of which a run makes only one, as in {@code try {
   * copy = super.clone(); } catch (...) { copy = new Copy(); }}. A store then replaces in both.
   */
  boolean areAlternatives(Value objects) {
    if (objects.size() != 2 || !objects.all(object -> object.isRoot() && object.isFresh())) {
      return false;
    }
    int one = objects.get(0).root().index();
    int other = objects.get(1).root().index();
    return one != other && !body.flowsTo(one, other) && !body.flowsTo(other, one);
  }

  /** A path of a model, in terms of this body. */
  public Path restate(Path modelled) {
    int index = modelled.root().index();
    Path start =
        modelled.root().kind() == Root.Kind.THIS
            ? self
            : modelled.root().kind() == Root.Kind.PARAMETER && index < parameters.size()
                ? parameters.get(index)
                : Path.UNKNOWN;
    return start.then(modelled.steps());
  }

  public List<Path> parameters() {
    return parameters;
  }

  /**
   * The object that an instruction made or obtained when it last ran; {@code what} tells several
   * apart.
   */
  @Nullable Path local(int at, Object what) {
    return local.get(new Key(at, what));
  }

  Path newLocal(Object what, Root root) {
    Path path = new Path(root);
    local.put(new Key(root.index(), what), path);
    return path;
  }

  /** Stands for the objects that an instruction made before it last ran. */
  Path older(Path made) {
    Root root = made.root();
    Path known = local(root.index(), made);
    return known != null
        ? known
        : newLocal(
            made,
            new Root(
                Root.Kind.OPAQUE, root.index(), root.type(), root.traits(), null, root.made()));
  }

  /** A name for a value that no path identifies. */
  Path name(int at, Object what) {
    Path name = local(at, what);
    return name != null ? name : newLocal(what, Root.of(Root.Kind.OPAQUE, at, Type.noType));
  }

  /** A name for what a cell holds where routes meet, as a phi function gives one. */
  Path merged(int at, Cell cell) {
    Path name = name(at, cell);
    merges.put(name, cell);
    return name;
  }

  /** The cell that a name from {@link #merged} stands for; null for any other path. */
  @Nullable Cell cellOf(Path name) {
    return merges.get(name);
  }
}
