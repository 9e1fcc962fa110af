package fixtures;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Backtracking and other loops as they are written in practice. */
public class Practice {
  public static class Backtracking {
    static void forgetsToCopy(int n, List<Integer> path, List<List<Integer>> out) {
      for (int i = 0; i < n; i++) {
        path.add(i);
        out.add(new ArrayList<>(path));
        path.remove(path.size() - 1);
      }
    }
    static void copies(int n, List<Integer> path, List<List<Integer>> out) { for (int i = 0; i < n; i++) { path.add(i); out.add(new ArrayList<>(path)); path.remove(path.size() - 1); } }
    static void stackOfScopes(Deque<Map<String, String>> scopes, List<String> names) { Map<String, String> scope = new HashMap<>(); for (String name : names) { scope.put(name, ""); scopes.push(scope); System.out.println(scopes); scopes.pop(); } }
    static void rollingRows(int n) { int[][] table = new int[2][]; int[] previous = new int[n]; int[] current = new int[n]; for (int i = 0; i < n; i++) { current[i] = previous[i] + 1; table[i % 2] = current; int[] spare = previous; previous = current; current = spare; } }
    static void visitedSet(List<StringBuilder> all, StringBuilder one) { Set<StringBuilder> seen = new HashSet<>(); for (int i = 0; i < 3; i++) { one.append(i); seen.add(one); } }
    static void writesEachRow(Consumer<String[]> sink) { String[] row = new String[1]; for (int i = 0; i < 3; i++) { row[0] = "r" + i; sink.accept(row); } }
  }
}
