package fixtures;

import java.util.Set;
import java.util.function.Function;

/** The fix asks whether the set can be null, which leads into an initialiser block. */
@javax.annotation.concurrent.Immutable
public final class Initialiser {
  static Function<Set<String>, Initialiser> factory;
  private final Set<String> flags;

  static {
    factory = new Function<>() {
      @Override public Initialiser apply(Set<String> given) { return new Initialiser(given); } // finding: RetainedMutableArgument
    };
  }

  private Initialiser(Set<String> flags) { this.flags = flags; }

  public Set<String> flags() {
    return flags; // finding: ExposedMutableState
  }
}
