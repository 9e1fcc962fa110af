package fixtures;

import java.nio.ByteBuffer;
import java.util.*;

/** Aliases that the class shows to be meant. */
public class Intended {
  public static class SaysSo {
    private final List<String> steps;
    /** Takes the list, which is not copied. */
    public SaysSo(List<String> steps) { this.steps = steps == null ? null : new ArrayList<>(steps); }
    public String next() { return steps.remove(0); }
  }

  /** A wrapper around the attributes of a session. */
  public static class CallsItselfAWrapper {
    private final Map<String, String> attributes;
    public CallsItselfAWrapper(Map<String, String> attributes) { this.attributes = attributes == null ? null : new LinkedHashMap<>(attributes); }
    public String drop(String name) { return attributes.remove(name); }
  }

  public static class CopiesWhenTold {
    private final int[] keys;
    private final int hash;
    public CopiesWhenTold(int[] keys) { this(keys, true); }
    public CopiesWhenTold(int[] keys, boolean copy) { this.keys = copy ? keys.clone() : keys; hash = Arrays.hashCode(keys); }
  }

  public static class ReadsABuffer {
    private final ByteBuffer buffer;
    private final int start;
    public ReadsABuffer(ByteBuffer buffer) { this.buffer = copyOfByteBuffer(buffer); start = buffer.position(); }
    public void put(byte value) { buffer.put(value); }
    public ByteBuffer buffer() { return copyOfByteBuffer(buffer); }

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

  public static class ConsultsSettings {
    private final Map<String, String> settings;
    public ConsultsSettings(Map<String, String> settings) {
      if (!settings.containsKey("host")) throw new IllegalArgumentException();
      this.settings = settings;
    }
  }

  public static class SortsIntoSeparateLists {
    private final List<String> top = new ArrayList<>();
    private final List<String> bottom = new ArrayList<>();
    public void add(String axis, boolean above) { if (above) top.add(axis); else bottom.add(axis); }
    public List<String> top() { return top; }
  }

  public static class FillsAProtectedHook extends ListResourceBundle {
    private static final Object[][] CONTENTS = {{"title", "Title"}};
    @Override public Object[][] getContents() { return Arrays.stream(CONTENTS).map(Object[]::clone).toArray(Object[][]::new); }
  }

  public static class SharedCache {
    private final java.util.Map<String, StringBuilder> known;
    public SharedCache(java.util.Map<String, StringBuilder> known) { this.known = known; }
    public int lengthOf(String name) { return known.computeIfAbsent(name, StringBuilder::new).length(); }
  }

  public static class Tally {
    public static class Votes {
      private final java.util.Set<Long> voters;
      public Votes(java.util.Set<Long> voters) { this.voters = voters; }
    }
    private final Votes votes = new Votes(new java.util.HashSet<>());
    public void withdraw(long voter) { votes.voters.remove(voter); }
  }
}
// suggestion: fixtures.Intended.SaysSo#SaysSo(List): Keep a copy of 'steps' (check first: SaysSo.next() changes 'steps', which its supplier may expect to see)
// suggestion: fixtures.Intended.CallsItselfAWrapper#CallsItselfAWrapper(Map): Keep a copy of 'attributes' (check first: the class of the Map is not known, so its copy may lose a comparator, an order or thread safety)
// suggestion: fixtures.Intended.ReadsABuffer#ReadsABuffer(ByteBuffer): Keep a copy of 'buffer' (check first: ReadsABuffer.put() changes 'buffer', which its supplier may expect to see)
