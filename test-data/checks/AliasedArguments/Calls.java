package fixtures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** One object as both the input and the output of a call. */
public class Calls {
  public static class Arrays2D {
    static void reverse(int[] from, int[] to) { for (int i = 0; i < from.length; i++) to[i] = from[from.length - 1 - i]; }
    static void transpose(double[][] in, double[][] out) { for (int r = 0; r < in.length; r++) for (int c = 0; c < in.length; c++) out[c][r] = in[r][c]; }
    static void add(int[] a, int[] b, int[] sum) { for (int i = 0; i < a.length; i++) sum[i] = a[i] + b[i]; }
    static int dot(int[] a, int[] b) { int sum = 0; for (int i = 0; i < a.length; i++) sum += a[i] * b[i]; return sum; }
    void reversed(int[] values) {
      reverse(values, values); // finding: AliasedArguments "values"
    }
    void transposed(double[][] matrix) {
      double[][] result = matrix;
      transpose(matrix, result); // finding: AliasedArguments
    }
    void elementwiseInPlace(int[] values, int[] other) { add(values, other, values); }
    int bothRead(int[] values) { return dot(values, values); }
    void copied(int[] values) { reverse(values.clone(), values); }
    void shifted(int[] values) { System.arraycopy(values, 1, values, 0, values.length - 1); }
    void twoRows(int[][] rows) { reverse(rows[0], rows[1]); }
    void reassigned(int[] values) { int[] out = values; out = new int[out.length]; reverse(values, out); }
  }

  public static class Containers {
    private final List<String> names = new ArrayList<>();
    static void replace(List<String> target, Collection<String> source) { target.clear(); target.addAll(source); }
    static void replaceSafely(List<String> target, Collection<String> source) { List<String> copy = new ArrayList<>(source); target.clear(); target.addAll(copy); }
    static void replaceUnlessSame(List<String> target, List<String> source) { if (target == source) return; target.clear(); target.addAll(source); }
    static void split(List<String> words, List<String> shortOnes, List<String> longOnes) { for (String word : words) (word.length() < 4 ? shortOnes : longOnes).add(word); }
    void field() {
      replace(names, this.names); // finding: AliasedArguments
    }
    void view() {
      replace(names, Collections.unmodifiableList(names)); // finding: AliasedArguments|MutationWhileBorrowed
    }
    void iterated(List<String> rest) {
      split(names, names, rest); // finding: AliasedArguments|MutationWhileBorrowed
    }
    void calleeCopiesFirst() { replaceSafely(names, names); }
    void calleeChecks() { replaceUnlessSame(names, names); }
    void bothWritten(List<String> all) { split(names, all, all); }
  }

  public static class Vectors {
    static final class Vec {
      double x;
      double y;
      void setToRotated(Vec v) { x = -v.y; y = v.x; }
      void add(Vec v) { x += v.x; y += v.y; }
    }
    static void rotate(Vec in, Vec out) { out.x = -in.y; out.y = in.x; }
    static void rotateSafely(Vec in, Vec out) { double x = -in.y; double y = in.x; out.x = x; out.y = y; }
    void arguments(Vec v) {
      rotate(v, v); // finding: AliasedArguments
    }
    void receiver(Vec v) {
      v.setToRotated(v); // finding: AliasedArguments
    }
    void readsBeforeItWrites(Vec v) { rotateSafely(v, v); }
    void doubled(Vec v) { v.add(v); }
  }
}
