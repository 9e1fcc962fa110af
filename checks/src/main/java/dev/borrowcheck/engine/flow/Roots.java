package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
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

  Roots(MethodSymbol routine) {
    self = new Path(Root.of(Root.Kind.THIS, -1, routine.owner.type));
    for (Type type : routine.type.getParameterTypes()) {
      parameters.add(new Path(Root.of(Root.Kind.PARAMETER, parameters.size(), type)));
    }
  }

  public Path self() {
    return self;
  }

  public Path statics() {
    return statics;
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

  /** A name for a value that no path identifies. */
  Path name(int at, int slot) {
    Path name = local(at, slot);
    return name != null ? name : newLocal(slot, Root.of(Root.Kind.OPAQUE, at, Type.noType));
  }
}
