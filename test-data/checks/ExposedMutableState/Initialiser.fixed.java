package fixtures;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;

/** The fix asks whether the set can be null, which leads into an initialiser block. */
@javax.annotation.concurrent.Immutable
public final class Initialiser {
  static Function<Set<String>, Initialiser> factory;
  private final Set<String> flags;

  static {
    factory = new Function<>() {
      @Override public Initialiser apply(Set<String> given) { return new Initialiser(given == null ? null : new LinkedHashSet<>(given)); }
    };
  }

  private Initialiser(Set<String> flags) { this.flags = flags; }

  public Set<String> flags() {
    return flags == null ? null : new LinkedHashSet<>(flags);
  }
}
// suggestion: fixtures.Initialiser: Keep a copy of 'given' (check first: the class of the Set is not known, so its copy may lose a comparator, an order or thread safety)
// suggestion: fixtures.Initialiser#flags(): Return a copy of 'flags' (check first: the class of the Set is not known, so its copy may lose a comparator, an order or thread safety)
