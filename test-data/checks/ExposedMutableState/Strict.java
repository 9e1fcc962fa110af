// options: strict
package fixtures;

import com.google.common.collect.ImmutableSet;
import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.nio.ByteBuffer;
import java.time.Instant;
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
      return scores; // finding: ExposedMutableState
    }
    public List<String> getTags() {
      return tags; // finding: ExposedMutableState
    }
    public Date getCreated() {
      return created; // finding: ExposedMutableState
    }
    public ByteBuffer getPayload() {
      return payload; // finding: ExposedMutableState
    }
    public void setScores(int... scores) {
      this.scores = scores; // finding: RetainedMutableArgument
    }
    public void setTags(List<String> tags) {
      this.tags = tags; // finding: RetainedMutableArgument
    }
    public void setCreated(Date created) {
      this.created = created; // finding: RetainedMutableArgument
    }
    public void setPayload(ByteBuffer payload) {
      this.payload = payload; // finding: RetainedMutableArgument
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
