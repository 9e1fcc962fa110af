package fixtures;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Classes as they are written in practice. */
public class Practice {
  public static class RecordsAnError extends Exception {
    private final List<String> problems;
    public RecordsAnError(List<String> problems) { super(String.join(", ", problems)); this.problems = List.copyOf(problems); }
    public List<String> problems() { return problems; }
  }

  public static class LazyUnmodifiable {
    private final String text;
    private List<String> words;
    public LazyUnmodifiable(String text) { this.text = text; }
    public List<String> words() { if (words == null) words = List.of(text.split(" ")); return words; }
  }

  public static class NullOrClone {
    private final byte[] salt;
    public NullOrClone(byte[] salt) { this.salt = salt != null ? salt.clone() : null; }
    public byte[] salt() { if (salt == null) return salt; return salt.clone(); }
  }

  public static class DuplicatesItsBuffer {
    private final ByteBuffer data;
    public DuplicatesItsBuffer(byte[] bytes) { data = ByteBuffer.wrap(bytes.clone()).asReadOnlyBuffer(); }
    public ByteBuffer data() { return data.duplicate(); }
  }

  public static class Histogram {
    private final long[] counts = new long[10];
    private long total;
    public void record(int bucket) { counts[bucket]++; total++; }
    public double share(int bucket) { return (double) counts[bucket] / total; }
    public long[] counts() {
      return counts.clone();
    }
  }

  public static class SortedOnTheWayIn {
    private final int[] keys;
    public SortedOnTheWayIn(int[] given) { keys = given.clone(); Arrays.sort(keys); }
    public boolean has(int key) { return Arrays.binarySearch(keys, key) >= 0; }
    public IntStream stream() { return Arrays.stream(keys); }
    public int[] keys() {
      return keys.clone();
    }
  }

  public enum Direction {
    UP, DOWN;
    private static final Direction[] ALL = values();
    public static Direction of(int index) { return ALL[index]; }
    public static Direction[] all() {
      return ALL == null ? null : ALL.clone();
    }
  }
}
