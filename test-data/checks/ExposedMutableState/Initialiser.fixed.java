package fixtures;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;

/** Immutable. The fix asks whether the set can be null, which leads into a field's initialiser. */
public final class Initialiser {
  private static final Function<Set<String>, Initialiser> FACTORY = given -> new Initialiser(given);
  private final Set<String> flags;

  private Initialiser(Set<String> flags) { this.flags = flags; }

  public Set<String> flags() {
    return flags == null ? null : new LinkedHashSet<>(flags);
  }
}
