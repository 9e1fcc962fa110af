package dev.borrowcheck.testing;

/** Small programs with one known finding each, or none. */
public final class Samples {
  /** GuardedStateEscape, an error with a fix, at line 15. */
  public static final String REGISTRY =
      """
      package shop;

      import java.util.HashMap;
      import java.util.Map;
      import java.util.Set;

      public class Registry {
        private final Map<String, Integer> counts = new HashMap<>();

        public synchronized void hit(String name) {
          counts.merge(name, 1, Integer::sum);
        }

        public synchronized Set<String> names() {
          return counts.keySet();
        }
      }
      """;

  /** ExposedMutableState, a warning, at line 11. */
  public static final String DIGEST =
      """
      package shop;

      @Digest.Immutable public final class Digest {
        private final byte[] bytes;

        public Digest(byte[] bytes) {
          this.bytes = bytes.clone();
        }

        public byte[] bytes() {
          return bytes;
        }

        @interface Immutable {}
      }
      """;

  /** Clean, unless strict. */
  public static final String BEAN =
      """
      package shop;

      public class Bean {
        private int[] sizes;

        public int[] getSizes() {
          return sizes;
        }

        public void setSizes(int[] sizes) {
          this.sizes = sizes;
        }
      }
      """;

  /** The registry, with the same state returned in one more place. */
  public static String registryWithTwoReturns() {
    return REGISTRY.replace(
        "return counts.keySet();",
        "if (counts.size() > 9) { return counts.keySet(); }\nreturn counts.keySet();");
  }

  private Samples() {}
}
