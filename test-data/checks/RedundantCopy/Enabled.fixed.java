// options: enable=RedundantCopy
package fixtures;

import dev.borrowcheck.annotations.Owned;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Copies of what has one owner and no later use. */
public class Enabled {
  public static class Redundant {
    private static List<String> load() { List<String> rows = new ArrayList<>(); rows.add("a"); return rows; }
    List<String> local() {
      List<String> names = new ArrayList<>();
      names.add("a");
      return names;
    }
    int[] array() {
      int[] values = new int[3];
      values[0] = 1;
      return values;
    }
    byte[] freshFromTheJdk(String text) {
      return text.getBytes(StandardCharsets.UTF_8);
    }
    List<String> freshFromAHelper() {
      return load();
    }
    int[] ownedParameter(@Owned int[] values) {
      return values;
    }
  }

  public static class Needed {
    private final List<String> names = new ArrayList<>();
    private int[] kept;
    List<String> field() { return new ArrayList<>(names); }
    int[] parameter(int[] values) { return values.clone(); }
    int usedLater() { int[] values = {1}; int[] copy = values.clone(); copy[0]++; return values[0] + copy[0]; }
    int[] storedElsewhere() { int[] values = {1}; kept = values; return values.clone(); }
    Set<String> changesTheKind() { List<String> all = new ArrayList<>(); all.add("a"); return new HashSet<>(all); }
    List<String> makesItUnmodifiable() { List<String> all = new ArrayList<>(); all.add("a"); return List.copyOf(all); }
    List<String> makesItModifiable(Stream<String> words) { return new ArrayList<>(words.toList()); }
    int[] trims(int n) { int[] values = new int[16]; return Arrays.copyOf(values, n); }
    List<int[]> eachRound() { List<int[]> rows = new ArrayList<>(); int[] row = {0}; for (int i = 0; i < 3; i++) rows.add(row.clone()); return rows; }
    Supplier<int[]> inALambda() { int[] values = {1}; return () -> values.clone(); }
  }
}
