package fixtures;

import com.google.common.base.Preconditions;
import dev.borrowcheck.annotations.Owned;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.concurrent.Immutable;

/** Arguments that the class shows it needs to own. */
public class Evidence {
  public static class CopiesOut {
    private final byte[] digest;
    public CopiesOut(byte[] digest) {
      this.digest = digest == null ? null : digest.clone();
    }
    public byte[] digest() { return digest.clone(); }
  }

  public static class CopiesOutOfASetter {
    private Date deadline;
    public void setDeadline(Date deadline) {
      this.deadline = deadline == null ? null : (Date) deadline.clone();
    }
    public Date getDeadline() { return deadline == null ? null : (Date) deadline.clone(); }
  }

  public static class Validates {
    private final List<Integer> ports;
    public Validates(List<Integer> ports) {
      for (int port : ports) if (port < 0) throw new IllegalArgumentException("port " + port);
      this.ports = new ArrayList<>(ports);
    }
    public int first() { return ports.get(0); }
  }

  public static class ValidatesWithGuava {
    private final Set<String> replicas;
    public ValidatesWithGuava(Set<String> replicas) {
      Preconditions.checkArgument(!replicas.isEmpty(), "no replicas");
      this.replicas = new LinkedHashSet<>(Objects.requireNonNull(replicas));
    }
    public String any() { return replicas.iterator().next(); }
  }

  public static class DerivesATotal {
    private final double[] weights;
    private final double total;
    public DerivesATotal(double... weights) {
      this.weights = weights == null ? null : weights.clone();
      total = Arrays.stream(weights).sum();
    }
    public double share(int i) { return weights[i] / total; }
  }

  public static class WrapsAsUnmodifiable {
    private final Map<String, String> labels;
    public WrapsAsUnmodifiable(Map<String, String> labels) {
      this.labels = labels == null ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(labels));
    }
    public Map<String, String> labels() { return labels; }
  }

  public record WrappingRecord(Set<String> scopes) {
    public WrappingRecord {
      scopes = Collections.unmodifiableSet(new LinkedHashSet<>(scopes));
    }
  }

  @Immutable
  public static final class DeclaredImmutable {
    private final List<String> path;
    private final ByteBuffer bytes;
    public DeclaredImmutable(String[] path, byte[] bytes) {
      this.path = Arrays.asList(path.clone());
      this.bytes = ByteBuffer.wrap(bytes.clone());
    }
    public int size() { return path.size() + bytes.capacity(); }
  }

  public static class MutatesIt {
    private final List<String> middleware;
    public MutatesIt(List<String> middleware) {
      this.middleware = middleware == null ? null : new ArrayList<>(middleware);
    }
    public void use(String name) { middleware.add(name); }
    public int depth() { return middleware.size(); }
  }

  public static class SortsIt {
    private final int[] samples;
    public SortsIt(int[] samples) {
      this.samples = samples == null ? null : samples.clone();
    }
    public int median() { Arrays.sort(samples); return samples[samples.length / 2]; }
  }

  public static class ThroughDelegation {
    private final long[] ids;
    private ThroughDelegation(String name, long[] ids) { this.ids = ids; }
    public ThroughDelegation(long[] ids) {
      this("", ids == null ? null : ids.clone());
    }
    public static ThroughDelegation copyOf(long[] ids) { return new ThroughDelegation("", ids.clone()); }
    public long[] ids() { return ids.clone(); }
  }

  public static class ClonesOnlyTheOuterArray {
    private final int[][] cells;
    public ClonesOnlyTheOuterArray(int[][] cells) {
      this.cells = copyOfArray(cells);
    }
    public void set(int row, int column) { cells[row][column] = 1; }

    private static int[][] copyOfArray(int[][] original) {
      int[][] copy = new int[original.length][];
      for (int i = 0; i < original.length; i++) {
        copy[i] = original[i] == null ? null : original[i].clone();
      }
      return copy;
    }
  }

  public static class CallerReusesItsBuffer {
    public static final class Extremes {
      private byte[] max = {};
      public void see(byte[] value) {
        if (Arrays.compare(value, max) > 0) {
          max = value == null ? null : value.clone();
        }
      }
    }
    static void scan(InputStream in, Extremes extremes) throws IOException {
      byte[] row = new byte[8];
      while (in.read(row) > 0) extremes.see(row);
    }
  }

  public static class DeclaredOwner {
    @Owned private List<String> names = new ArrayList<>();
    public void replace(List<String> newNames) {
      names = newNames == null ? null : new ArrayList<>(newNames);
    }
    public void adopt(@Owned List<String> newNames) { names = newNames; }
  }

  public static class SuppressesTheOtherDirection {
    private byte[] data = {};
    @SuppressWarnings("PMD.MethodReturnsInternalArray")
    public void set(byte[] newData) {
      data = newData == null ? null : newData.clone();
    }
    public byte[] get() { return data.clone(); }
  }

  public static class Groups {
    private final java.util.Map<String, List<String>> groups;
    public Groups(java.util.Map<String, List<String>> groups) {
      this.groups = groups == null ? null : new LinkedHashMap<>(groups);
    }
    public void add(String group, String name) { groups.computeIfAbsent(group, key -> new java.util.ArrayList<>()).add(name); }
    public int size() { return groups.size(); }
  }
}
// suggestion: fixtures.Evidence.ValidatesWithGuava#ValidatesWithGuava(Set): Keep a copy of 'replicas' (check first: the class of the Set is not known, so its copy may lose a comparator, an order or thread safety)
// suggestion: fixtures.Evidence.WrapsAsUnmodifiable#WrapsAsUnmodifiable(Map): Keep a copy of 'labels' (check first: the class of the Map is not known, so its copy may lose a comparator, an order or thread safety)
// suggestion: fixtures.Evidence.WrappingRecord#WrappingRecord(Set): Keep a copy of 'scopes' (check first: the class of the Set is not known, so its copy may lose a comparator, an order or thread safety)
// suggestion: fixtures.Evidence.MutatesIt#MutatesIt(List): Keep a copy of 'middleware' (check first: MutatesIt.use() changes 'middleware', which its supplier may expect to see)
// suggestion: fixtures.Evidence.SortsIt#SortsIt(int[]): Keep a copy of 'samples' (check first: SortsIt.median() changes 'samples', which its supplier may expect to see)
// suggestion: fixtures.Evidence.ClonesOnlyTheOuterArray#ClonesOnlyTheOuterArray(int[][]): Keep a copy of 'cells' (check first: ClonesOnlyTheOuterArray.set() changes 'cells', which its supplier may expect to see)
// suggestion: fixtures.Evidence.CallerReusesItsBuffer.Extremes#see(byte[]): Keep a copy of 'value' (check first: CallerReusesItsBuffer.scan() changes the object that is passed as 'value', and may expect that to show)
// suggestion: fixtures.Evidence.Groups#Groups(Map): Keep a copy of 'groups' (check first: the class of the Map is not known, so its copy may lose a comparator, an order or thread safety)
