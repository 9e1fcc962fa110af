package fixtures;

import java.beans.PropertyChangeSupport;
import java.util.*;

public class Snapshots {
  record Range(Date from, Date to) {}

  private final List<String> items = new ArrayList<>();
  private final PropertyChangeSupport changes = new PropertyChangeSupport(this);

  public void add(String item) {
    List<String> old = items; // finding: RepeatedAlias as warning "is no copy of 'items'"
    items.add(item);
    changes.firePropertyChange("items", old, items);
  }

  public void addAfterCopy(String item) {
    List<String> old = new ArrayList<>(items);
    items.add(item);
    changes.firePropertyChange("items", old, items);
  }

  static Range week(Calendar start) {
    Calendar end = start; // finding: RepeatedAlias as warning
    end.add(Calendar.DATE, 7);
    return new Range(start.getTime(), end.getTime());
  }

  static Range weekInTurn(Calendar start) {
    Calendar end = start;
    Date from = start.getTime();
    end.add(Calendar.DATE, 7);
    return new Range(from, end.getTime());
  }

  static void settle(Set<String> known, List<String> more) {
    Set<String> before;
    do {
      before = known; // finding: RepeatedAlias as warning
      known.addAll(more);
    } while (before.size() != known.size());
  }

  static int firstChange(int[] cells) {
    int[] old = cells; // finding: RepeatedAlias as warning
    Arrays.sort(cells);
    for (int i = 0; i < cells.length; i++) {
      if (old[i] != cells[i]) return i;
    }
    return -1;
  }

  static int neighbours(int[] cells, int i, int j) {
    int[] same = cells;
    same[i] = 0;
    return same[i] + cells[j];
  }

  static int rounds(double[] x) {
    double[] previous = null;
    int rounds = 0;
    while (!Arrays.equals(previous, x)) {
      previous = x; // finding: RepeatedAlias as warning
      x[0] = Math.cos(x[0]);
      rounds++;
    }
    return rounds;
  }

  static int roundsWithNew(double[] x) {
    double[] previous = null;
    int rounds = 0;
    while (!Arrays.equals(previous, x)) {
      previous = x;
      x = x.clone();
      x[0] = Math.cos(x[0]);
      rounds++;
    }
    return rounds;
  }

  static int[] cheapest(int[] tour, Random random) {
    int[] best = tour.clone();
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < 100; i++) {
      tour[i % tour.length] = random.nextInt();
      int cost = Arrays.hashCode(tour);
      if (cost < least) {
        least = cost;
        best = tour; // finding: RepeatedAlias as warning
      }
    }
    return best;
  }

  static int[] cheapestOfNew(Random random) {
    int[] best = null;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < 100; i++) {
      int[] tour = new int[2];
      tour[0] = random.nextInt();
      if (tour[0] < least) {
        least = tour[0];
        best = tour;
      }
    }
    return best;
  }

  static int[] cheapestBySwap(Random random) {
    int[] best = new int[2];
    int[] tour = new int[2];
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < 100; i++) {
      tour[0] = random.nextInt();
      if (tour[0] < least) {
        least = tour[0];
        int[] spare = best;
        best = tour;
        tour = spare;
      }
    }
    return best;
  }

  static List<Integer> longestRun(int[] numbers) {
    List<Integer> longest = new ArrayList<>();
    List<Integer> run = new ArrayList<>();
    for (int number : numbers) {
      if (number < 0) run.clear();
      run.add(number);
      if (run.size() > longest.size()) longest = run; // finding: RepeatedAlias as warning
    }
    return longest;
  }

  static List<Integer> longestOfNewRuns(int[] numbers) {
    List<Integer> longest = new ArrayList<>();
    List<Integer> run = new ArrayList<>();
    for (int number : numbers) {
      if (number < 0) run = new ArrayList<>();
      run.add(number);
      if (run.size() > longest.size()) longest = run;
    }
    return longest;
  }

  static List<String> longer(List<String> one, List<String> other) {
    List<String> longer = one;
    if (other.size() > longer.size()) longer = other;
    longer.remove(0);
    return longer;
  }

  static void shift(int[] cells) {
    int[] target = cells;
    target[0] = 0;
    System.arraycopy(cells, 1, target, 0, cells.length - 1);
  }

  boolean wasReplaced(String item) {
    List<String> old = items;
    items.add(item);
    return old != items;
  }

  static byte[] inPlace(javax.crypto.Cipher cipher, byte[] in) throws Exception {
    byte[] out = in;
    out[0] = 1;
    cipher.update(in, 0, in.length, out);
    return out;
  }

  String toldApart(String item) {
    List<String> own = items;
    own.add(item);
    return describe(own, items);
  }

  private static String describe(List<String> one, List<String> other) {
    return one == other ? "the same" : "another";
  }

  static int changes(List<java.util.function.Supplier<int[]>> sources) {
    int[] earlier = null;
    int changes = 0;
    for (java.util.function.Supplier<int[]> source : sources) {
      int[] row = source.get();
      Arrays.sort(row);
      if (earlier == null) earlier = row;
      else if (!Arrays.equals(earlier, row)) changes++;
    }
    return changes;
  }
}
