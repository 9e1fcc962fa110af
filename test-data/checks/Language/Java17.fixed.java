package fixtures;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Constructs of Java 9 to 17. */
public class Java17 {
  public sealed interface Event permits Opened, Closed {}

  public record Opened(String id, int... ports) implements Event {}

  public record Closed<T>(T reason) implements Event { public Closed { Objects.requireNonNull(reason); } }

  public interface PrivateMethods { private int base() { return 1; } default int twice() { return base() * 2; } }

  public static class Constructs {
    private final Map<String, Integer> counts = new HashMap<>();
    public synchronized void count(String key) { counts.merge(key, 1, (var a, var b) -> a + b); }
    public synchronized Object inferred() {
      var keys = new LinkedHashSet<>(counts.keySet());
      return keys;
    }
    public synchronized Object yieldedFromATry(TimeUnit unit) {
      Object result = switch (unit) {
        case SECONDS, MINUTES: try { yield new ArrayList<>(counts.values()); } finally { System.out.println(unit); }
        case DAYS: throw new IllegalArgumentException();
        default: yield "none";
      };
      return result;
    }
    public synchronized Object boundByANegatedPattern() {
      Object any = counts;
      if (!(any instanceof Map<?, ?> map)) return "none";
      return new LinkedHashSet<>(map.keySet());
    }
    public synchronized Object inALocalRecord() {
      record Holder(Map<String, Integer> map) {}
      return new LinkedHashMap<>(new Holder(counts).map());
    }
    public synchronized Object patternThenCopy() { Object any = counts; return any instanceof Map<?, ?> map ? new HashMap<>(map) : null; }
    String others(Reader in, Event event) throws IOException {
      enum Level { LOW }
      interface Named { String name(); }
      Comparator<String> order = new Comparator<>() { @Override public int compare(String a, String b) { return 0; } };
      var anonymous = new Object() { int hits; };
      anonymous.hits++;
      try (in) { switch (in.read()) { case -1 -> {} default -> anonymous.hits++; } }
      Named named = Level.LOW::name;
      return """
          text \
          block""" + named.name() + order + (event instanceof Opened opened && opened.ports().length > 0);
    }
  }
}
