// options: jdk=25
package fixtures;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import module java.sql;

/** Unnamed variables, module imports and statements before super(). */
public class Java25 {
  public record Pair(Object left, Object right) {}

  public static class Unnamed {
    private final Map<String, List<String>> groups = new HashMap<>();
    public synchronized void add(String group) { groups.computeIfAbsent(group, _ -> new ArrayList<>()).add(group); }
    public synchronized Object besideAnUnnamedPattern() {
      if (new Pair("a", groups) instanceof Pair(_, Map<?, ?> map)) {
        return map; // finding: GuardedStateEscape
      }
      return null;
    }
    public synchronized int severalInOneScope(Object any, Reader in) {
      var _ = groups;
      var _ = new ArrayList<String>();
      int n = 0;
      for (var _ : groups.keySet()) n++;
      try (var _ = in) { groups.forEach((_, _) -> {}); } catch (IOException _) { n--; }
      return switch (any) { case Integer _, Long _ -> n; case Pair(String _, _) -> 1; default -> 0; };
    }
  }

  public static class Base {
    Base(int size) {}
  }

  public static class Prologue extends Base {
    private final List<String> names;
    public Prologue() { names = new ArrayList<>(); super(0); }
    public Prologue(Prologue other) {
      int size = other.names.size();
      names = other.names; // finding: ShallowCopy as warning
      super(size);
    }
    public void add(String name) { names.add(name); }
  }
}
