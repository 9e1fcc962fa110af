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
      this.digest = digest; // finding: RetainedMutableArgument as hint "digest"
    }
    public byte[] digest() { return digest.clone(); }
  }

  public static class CopiesOutOfASetter {
    private Date deadline;
    public void setDeadline(Date deadline) {
      this.deadline = deadline; // finding: RetainedMutableArgument as hint
    }
    public Date getDeadline() { return deadline == null ? null : (Date) deadline.clone(); }
  }

  public static class Validates {
    private final List<Integer> ports;
    public Validates(List<Integer> ports) {
      for (int port : ports) if (port < 0) throw new IllegalArgumentException("port " + port);
      this.ports = ports; // finding: RetainedMutableArgument as hint
    }
    public int first() { return ports.get(0); }
  }

  public static class ValidatesWithGuava {
    private final Set<String> replicas;
    public ValidatesWithGuava(Set<String> replicas) {
      Preconditions.checkArgument(!replicas.isEmpty(), "no replicas");
      this.replicas = Objects.requireNonNull(replicas); // finding: RetainedMutableArgument as hint
    }
    public String any() { return replicas.iterator().next(); }
  }

  public static class DerivesATotal {
    private final double[] weights;
    private final double total;
    public DerivesATotal(double... weights) {
      this.weights = weights; // finding: RetainedMutableArgument as hint
      total = Arrays.stream(weights).sum();
    }
    public double share(int i) { return weights[i] / total; }
  }

  public static class WrapsAsUnmodifiable {
    private final Map<String, String> labels;
    public WrapsAsUnmodifiable(Map<String, String> labels) {
      this.labels = labels == null ? Map.of() : Collections.unmodifiableMap(labels); // finding: RetainedMutableArgument as hint
    }
    public Map<String, String> labels() { return labels; }
  }

  public record WrappingRecord(Set<String> scopes) {
    public WrappingRecord {
      scopes = Collections.unmodifiableSet(scopes); // finding: RetainedMutableArgument as hint
    }
  }

  @Immutable
  public static final class DeclaredImmutable {
    private final List<String> path;
    private final ByteBuffer bytes;
    public DeclaredImmutable(String[] path, byte[] bytes) {
      this.path = Arrays.asList(path); // finding: RetainedMutableArgument
      this.bytes = ByteBuffer.wrap(bytes); // finding: RetainedMutableArgument
    }
    public int size() { return path.size() + bytes.capacity(); }
  }

  public static class MutatesIt {
    private final List<String> middleware;
    public MutatesIt(List<String> middleware) {
      this.middleware = middleware; // finding: RetainedMutableArgument as hint
    }
    public void use(String name) { middleware.add(name); }
    public int depth() { return middleware.size(); }
  }

  public static class SortsIt {
    private final int[] samples;
    public SortsIt(int[] samples) {
      this.samples = samples; // finding: RetainedMutableArgument as hint
    }
    public int median() { Arrays.sort(samples); return samples[samples.length / 2]; }
  }

  public static class ThroughDelegation {
    private final long[] ids;
    private ThroughDelegation(String name, long[] ids) { this.ids = ids; }
    public ThroughDelegation(long[] ids) {
      this("", ids); // finding: RetainedMutableArgument as hint
    }
    public static ThroughDelegation copyOf(long[] ids) { return new ThroughDelegation("", ids.clone()); }
    public long[] ids() { return ids.clone(); }
  }

  public static class ClonesOnlyTheOuterArray {
    private final int[][] cells;
    public ClonesOnlyTheOuterArray(int[][] cells) {
      this.cells = cells.clone(); // finding: RetainedMutableArgument
    }
    public void set(int row, int column) { cells[row][column] = 1; }
  }

  public static class CallerReusesItsBuffer {
    public static final class Extremes {
      private byte[] max = {};
      public void see(byte[] value) {
        if (Arrays.compare(value, max) > 0) {
          max = value; // finding: RetainedMutableArgument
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
      names = newNames; // finding: RetainedMutableArgument
    }
    public void adopt(@Owned List<String> newNames) { names = newNames; }
  }

  public static class SuppressesTheOtherDirection {
    private byte[] data = {};
    @SuppressWarnings("PMD.MethodReturnsInternalArray")
    public void set(byte[] newData) {
      data = newData; // finding: RetainedMutableArgument as hint
    }
    public byte[] get() { return data.clone(); }
  }

  public static class Groups {
    private final java.util.Map<String, List<String>> groups;
    public Groups(java.util.Map<String, List<String>> groups) {
      this.groups = groups; // finding: RetainedMutableArgument as hint
    }
    public void add(String group, String name) { groups.computeIfAbsent(group, key -> new java.util.ArrayList<>()).add(name); }
    public int size() { return groups.size(); }
  }
}
