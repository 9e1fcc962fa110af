// options: strict
package fixtures;

import com.google.common.collect.ImmutableSet;
import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;

/** Strict reports every exposed or retained array, collection, date and buffer. */
public class Strict {
  public static class Bean {
    private int[] scores;
    private List<String> tags;
    private Date created;
    private ByteBuffer payload;
    public int[] getScores() {
      return scores == null ? null : scores.clone();
    }
    public List<String> getTags() {
      return tags == null ? null : new ArrayList<>(tags);
    }
    public Date getCreated() {
      return created == null ? null : (Date) created.clone();
    }
    public ByteBuffer getPayload() {
      return copyOfByteBuffer(payload);
    }
    public void setScores(int... scores) {
      this.scores = scores == null ? null : scores.clone();
    }
    public void setTags(List<String> tags) {
      this.tags = tags == null ? null : new ArrayList<>(tags);
    }
    public void setCreated(Date created) {
      this.created = created == null ? null : (Date) created.clone();
    }
    public void setPayload(ByteBuffer payload) {
      this.payload = copyOfByteBuffer(payload);
    }

    private static ByteBuffer copyOfByteBuffer(ByteBuffer original) {
      if (original == null) {
        return null;
      }
      ByteBuffer contents = original.duplicate();
      contents.clear();
      int size = contents.capacity();
      ByteBuffer copy = original.isDirect() ? ByteBuffer.allocateDirect(size) : ByteBuffer.allocate(size);
      copy.put(contents).position(original.position()).limit(original.limit());
      return (original.isReadOnly() ? copy.asReadOnlyBuffer() : copy).order(original.order());
    }
  }

  public static class StillSilent {
    private static final int[] NONE = {};
    private final Executor executor;
    private final List<String> names;
    private final ImmutableSet<String> roles;
    private final Instant created;
    private final byte[] key;
    public StillSilent(Executor executor, List<String> names, ImmutableSet<String> roles, Instant created, byte[] key) {
      this.executor = executor;
      this.names = List.copyOf(names);
      this.roles = roles;
      this.created = created;
      this.key = key.clone();
    }
    public static int[] none() { return NONE; }
    public Executor executor() { return executor; }
    public List<String> names() { return names; }
    public Set<String> roles() { return roles; }
    public Instant created() { return created; }
    public byte[] key() { return key.clone(); }
  }

  @SuppressFBWarnings({"EI_EXPOSE_REP", "EI_EXPOSE_REP2"})
  public static class SuppressedOnTheClass {
    private byte[] data;
    public byte[] getData() { return data; }
    public void setData(byte[] data) { this.data = data; }
  }
}
