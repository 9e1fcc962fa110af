package fixtures;

import dev.borrowcheck.annotations.ReadOnly;
import dev.borrowcheck.runtime.Guarded;
import dev.borrowcheck.runtime.Ref;
import dev.borrowcheck.runtime.RefMut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Changes through a reference declared read-only, or through a read guard. */
public class Declared {
  public static class Point {
    int x;
    final List<String> labels = new ArrayList<>();
    void move() { x++; }
    int x() { return x; }
    Point addOne() { Point next = new Point(); next.x = x + 1; next.labels.addAll(labels); return next; }
  }

  public static class Parameters {
    private static void reset(List<String> names) { names.clear(); }
    private static int count(List<String> names) { return names.size(); }
    void collection(@ReadOnly List<String> names) {
      names.add("x"); // finding: ReadOnlyMutation "names"
    }
    void array(@ReadOnly int[] values) {
      values[0] = 1; // finding: ReadOnlyMutation
    }
    void sorted(@ReadOnly int[] values) {
      Arrays.sort(values); // finding: ReadOnlyMutation
    }
    void field(@ReadOnly Point point) {
      point.x = 1; // finding: ReadOnlyMutation
    }
    void method(@ReadOnly Point point) {
      point.move(); // finding: ReadOnlyMutation
    }
    void part(@ReadOnly Point point) {
      point.labels.add("x"); // finding: ReadOnlyMutation
    }
    void view(@ReadOnly Map<String, String> map) {
      Set<String> keys = map.keySet();
      keys.retainAll(Set.of("a")); // finding: ReadOnlyMutation
    }
    void callee(@ReadOnly List<String> names) {
      reset(names); // finding: ReadOnlyMutation
    }
    int reads(@ReadOnly List<String> names, @ReadOnly Point point) { return count(names) + point.addOne().x(); }
    List<String> copy(@ReadOnly List<String> names) { names = new ArrayList<>(names); names.add("x"); return names; }
    void source(@ReadOnly List<String> from, List<String> to) { to.addAll(from); }
    int iterates(@ReadOnly List<String> names) { int n = 0; for (Iterator<String> it = names.iterator(); it.hasNext(); it.next()) n++; return n; }
  }

  public static class FieldsLocalsAndResults {
    interface Config { @ReadOnly Map<String, String> values(); }
    @ReadOnly private final List<String> defaults = new ArrayList<>(List.of("a"));
    void field() {
      defaults.add("b"); // finding: ReadOnlyMutation
    }
    void local(List<String> names) {
      @ReadOnly List<String> seen = names;
      seen.remove(0); // finding: ReadOnlyMutation
    }
    void result(Config config) {
      config.values().put("k", "v"); // finding: ReadOnlyMutation
    }
    void originalStaysWritable(List<String> names) { @ReadOnly List<String> seen = names; names.add("n" + seen.size()); }
  }

  public interface Renderer { String render(@ReadOnly List<String> lines); }

  public static class OverrideMutates implements Renderer {
    @Override public String render(List<String> lines) {
      lines.sort(null); // finding: ReadOnlyMutation
      return String.join("\n", lines);
    }
  }

  public static class OverrideReads implements Renderer {
    @Override public String render(List<String> lines) { return lines.stream().sorted().collect(Collectors.joining("\n")); }
  }

  public static class Guards {
    private final Guarded<Point> point = Guarded.of(new Point());
    void throughARef() {
      try (Ref<Point> ref = point.read()) {
        ref.get().move(); // finding: ReadOnlyMutation
      }
    }
    void throughAMappedRef() {
      try (Ref<List<String>> labels = point.read().map(p -> p.labels)) {
        labels.get().add("x"); // finding: ReadOnlyMutation
      }
    }
    boolean inAReadCallback() {
      return point.withRead(p -> p.labels.add("x")); // finding: ReadOnlyMutation
    }
    void throughARefMut() { try (RefMut<List<String>> labels = point.write().map(p -> p.labels)) { labels.get().add("x"); } }
    void inAWriteCallback() { point.update(Point::move); point.withWrite(p -> p.labels.add("x")); }
    int reads() { try (Ref<Point> ref = point.read()) { return ref.get().x(); } }
  }
}
