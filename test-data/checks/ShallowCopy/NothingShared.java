package fixtures;

import java.nio.IntBuffer;
import java.util.*;

/** Copies that seem to share a field, and what the code around them shows. */
public class NothingShared {
  public static class Cursor implements Cloneable {
    private List<String> joined;
    private List<String> seen = new ArrayList<>();

    public void join(String table) { if (joined == null) joined = new ArrayList<>(); joined.add(table); }
    public void see(String row) { seen.add(row); }
    private void checkNotJoined() { if (joined != null) throw new IllegalStateException(); }

    @Override public Cursor clone() throws CloneNotSupportedException {
      checkNotJoined();
      Cursor copy = (Cursor) super.clone();
      copy.seen = new ArrayList<>(seen);
      return copy;
    }
  }

  public static final class Order {
    private final Map<String, Integer> ranks;

    private Order(Map<String, Integer> ranks) { this.ranks = ranks; }
    public int rank(String name) { return ranks.get(name); }

    public static final class Builder {
      private Map<String, Integer> ranks = new HashMap<>();
      private Order built;

      public Builder add(String name) {
        if (ranks == null) { ranks = new HashMap<>(built.ranks); built = null; }
        ranks.put(name, ranks.size());
        return this;
      }

      public Order build() {
        if (built != null) return built;
        Map<String, Integer> taken = ranks;
        ranks = null;
        return built = new Order(Collections.unmodifiableMap(taken));
      }
    }
  }

  /** A duplicate has a position of its own, and nothing writes the contents. */
  public static class Glyphs {
    private final IntBuffer codes;

    public Glyphs(int size) { codes = IntBuffer.allocate(size); }
    public Glyphs(Glyphs other) { codes = other.codes.duplicate(); }
    public void restart() { codes.rewind(); }
  }

  /** The field is shared only while it is null. */
  public static class Expiry implements Cloneable {
    private Calendar previous;

    public void start() { previous = Calendar.getInstance(); }
    public void advance() { previous.add(Calendar.DAY_OF_YEAR, 1); }
    private void settle() { if (previous != null) previous = null; }

    @Override public Expiry clone() throws CloneNotSupportedException { settle(); return (Expiry) super.clone(); }
  }

  public static class Group implements Cloneable {
    @Override public Group clone() { return clone(new IdentityHashMap<>()); }

    Group clone(Map<Group, Group> made) {
      Group copy = made.get(this);
      if (copy != null) return copy;
      try { return (Group) super.clone(); } catch (CloneNotSupportedException e) { throw new AssertionError(e); }
    }
  }

  /** Whichever object comes back gets a map of its own. */
  public static class CopyGroup extends Group {
    private Map<String, String> copies = new HashMap<>();

    public void note(String key, String value) { copies.put(key, value); }

    @Override public CopyGroup clone() {
      CopyGroup copy = (CopyGroup) super.clone();
      copy.copies = new HashMap<>();
      return copy;
    }
  }

  /** A cache of two levels only remembers answers. */
  public static class Names implements Cloneable {
    private final Map<Integer, Map<String, String>> known = new HashMap<>();

    public String spell(int style, String name) {
      if (known.get(style) == null) known.put(style, new HashMap<>());
      String spelled = known.get(style).get(name);
      if (spelled == null) { spelled = name.repeat(style); known.get(style).put(name, spelled); }
      return spelled;
    }

    @Override public Names clone() throws CloneNotSupportedException { return (Names) super.clone(); }
  }

  String twice(Names names) throws CloneNotSupportedException { return names.clone().spell(2, "a"); }

  public abstract static class Meter implements Cloneable {
    public Meter copy() throws CloneNotSupportedException { return (Meter) super.clone(); }
  }

  /** Each subclass makes its copy in another way. */
  public abstract static class Tally extends Meter {
    protected final Map<String, Integer> counts = new HashMap<>();

    public void count(String name) { counts.merge(name, 1, Integer::sum); }
    public Meter snapshot() throws CloneNotSupportedException { return copy(); } // finding: ShallowCopy as hint
  }

  public static class Hits extends Tally {
    @Override public Meter copy() { Hits copy = new Hits(); copy.counts.putAll(counts); return copy; }
  }
}
