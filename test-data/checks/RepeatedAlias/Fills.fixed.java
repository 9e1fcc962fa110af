package fixtures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Arrays.fill, nCopies and their kin. */
public class Fills {
  public static class Filled {
    static int[][] rows(int n) {
      int[][] grid = new int[n][];
      Arrays.setAll(grid, i -> new int[n]);
      grid[0][0] = 1;
      return grid;
    }
    static StringBuilder[] throughALocal(String text) {
      StringBuilder[] rails = new StringBuilder[3];
      StringBuilder empty = new StringBuilder();
      for (int i2 = 0; i2 < 3; i2++) {
        rails[i2] = new StringBuilder(empty);
      }
      for (int i = 0; i < text.length(); i++) rails[i % 3].append(text.charAt(i));
      return rails;
    }
    static List<List<Integer>> buckets(int[] values) {
      List<List<Integer>> buckets = Stream.<List<Integer>>generate(() -> new ArrayList<>())
          .limit(10)
          .collect(Collectors.toCollection(ArrayList::new));
      for (int value : values) buckets.get(value % 10).add(value);
      return buckets;
    }
    static void collectionsFill(List<Set<String>> groups) {
      groups.replaceAll(old -> new HashSet<>());
      groups.get(0).add("first");
    }
    private static void mark(BitSet[] rows, int row) { rows[row].set(0); }
    static void changedInAHelper() {
      BitSet[] rows = new BitSet[4];
      Arrays.setAll(rows, i -> new BitSet());
      mark(rows, 2);
    }
  }

  public static class FilledField {
    private static final class Band { final Map<Integer, String> keys = new HashMap<>(); }
    private final Band[] bands;
    public FilledField(int count) {
      bands = new Band[count];
      Arrays.setAll(bands, i -> new Band());
    }
    public void put(int band, int hash, String key) { bands[band].keys.put(hash, key); }
  }

  public static class FilledCounters {
    private final AtomicInteger[] hits = new AtomicInteger[24];
    {
      Arrays.setAll(hits, i -> new AtomicInteger());
    }
    public void hit(int hour) { hits[hour].incrementAndGet(); }
  }

  public static class Harmless {
    static String[] strings() { String[] cells = new String[3]; Arrays.fill(cells, ""); cells[0] += "x"; return cells; }
    static BigDecimal[] numbers() { BigDecimal[] sums = new BigDecimal[3]; Arrays.fill(sums, BigDecimal.ZERO); sums[0] = sums[0].add(BigDecimal.ONE); return sums; }
    static int[][] eachRowFilled() { int[][] memo = new int[3][3]; for (int[] row : memo) Arrays.fill(row, -1); memo[0][0] = 1; return memo; }
    static int[][] onePerSlot() { int[][] grid = new int[3][]; Arrays.setAll(grid, i -> new int[3]); grid[0][0] = 1; return grid; }
    static int onlyRead() { int[][] same = new int[3][]; Arrays.fill(same, new int[] {1, 2}); return same[2][1]; }
    static int[][] slotReplaced() { int[][] grid = new int[3][]; Arrays.fill(grid, new int[1]); grid[1] = new int[] {7}; return grid; }
    static List<List<String>> copiedPerSlot() {
      List<List<String>> rows = Collections.nCopies(3, List.of("x")).stream().<List<String>>map(ArrayList::new).collect(Collectors.toList());
      rows.get(0).add("y");
      return rows;
    }
    static void cleared(StringBuilder[] slots) { Arrays.fill(slots, null); slots[0] = new StringBuilder(); slots[0].append('x'); }
  }

  public static class SentinelIsReplacedBeforeAWrite {
    private static final int[] BLANK = new int[16];
    private final int[][] pages = new int[16][];
    public SentinelIsReplacedBeforeAWrite() { Arrays.fill(pages, BLANK); }
    public void set(int page, int index, int value) { if (pages[page] == BLANK) pages[page] = new int[16]; pages[page][index] = value; }
  }
}
