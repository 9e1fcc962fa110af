package fixtures;

import java.awt.Rectangle;
import java.awt.Shape;
import java.nio.ByteBuffer;
import java.util.*;

/** Changes under the lock that never reach what leaves it, each beside one that does. */
public class Unreached {
  public static class Names {
    private static final String[] NONE = new String[0];
    private static final String[] SCRATCH = new String[8];
    private final Object lock = new Object();
    private final Set<String> names = new TreeSet<>();

    public void add(String name) { synchronized (lock) { names.add(name); } }

    public String[] names() { synchronized (lock) { return names.toArray(NONE); } }

    public String[] few() { synchronized (lock) { return names.toArray(SCRATCH); } } // finding: GuardedStateEscape
  }

  public static class Vocabulary {
    private static final Set<String> WORDS = new TreeSet<>();
    private static final Set<String> STEMS = new TreeSet<>();
    private static final Set<String> MISSES = new TreeSet<>();

    public static void printStems() {
      Set<String> stems;
      synchronized (WORDS) {
        if (WORDS.isEmpty()) load(WORDS, STEMS);
        stems = STEMS;
      }
      for (String stem : stems) System.out.println(stem);
    }

    public static void printMisses(String word) {
      Set<String> misses;
      synchronized (WORDS) {
        if (WORDS.isEmpty()) MISSES.add(word);
        misses = new TreeSet<>(MISSES);
      }
      for (String miss : misses) System.out.println(miss);
    }

    private static void load(Set<String> words, Set<String> stems) {
      words.add("walked");
      stems.add("walk");
    }
  }

  public abstract static class Batch<T> {
    private List<T> pending;

    public synchronized void add(T item) {
      if (pending == null) pending = new ArrayList<>();
      pending.add(item);
    }

    public final void drain() { handle(take()); }

    protected abstract void handle(List<T> items);

    private synchronized List<T> take() {
      List<T> taken = pending;
      pending = null;
      return taken;
    }
  }

  public static class Jobs extends Batch<Runnable> {
    @Override
    protected void handle(List<Runnable> jobs) { for (Runnable job : jobs) job.run(); }

    public void tick() { drain(); }
  }

  public static class Blocks {
    private final ByteBuffer data;

    public Blocks(byte[] bytes) { data = ByteBuffer.wrap(bytes.clone()); }

    public synchronized ByteBuffer from(int offset) {
      data.position(offset);
      return copyOfByteBuffer(data).slice();
    }

    private static ByteBuffer copyOfByteBuffer(ByteBuffer original) {
      ByteBuffer contents = original.duplicate();
      contents.clear();
      int size = contents.capacity();
      ByteBuffer copy = original.isDirect() ? ByteBuffer.allocateDirect(size) : ByteBuffer.allocate(size);
      copy.put(contents).position(original.position()).limit(original.limit());
      return (original.isReadOnly() ? copy.asReadOnlyBuffer() : copy).order(original.order());
    }
  }

  public static class Log {
    private final ByteBuffer data = ByteBuffer.allocate(64);

    public Log() { verify(); }

    public synchronized void put(int offset, byte value) { data.put(offset, value); }

    public synchronized ByteBuffer all() { return copyOfByteBuffer(data).duplicate(); }

    private synchronized ByteBuffer data() { return data; }

    private void verify() { if (data().get(0) != 0) throw new IllegalStateException(); }

    private static ByteBuffer copyOfByteBuffer(ByteBuffer original) {
      ByteBuffer contents = original.duplicate();
      contents.clear();
      int size = contents.capacity();
      ByteBuffer copy = original.isDirect() ? ByteBuffer.allocateDirect(size) : ByteBuffer.allocate(size);
      copy.put(contents).position(original.position()).limit(original.limit());
      return (original.isReadOnly() ? copy.asReadOnlyBuffer() : copy).order(original.order());
    }
  }

  public static class Locator {
    private final Rectangle box = new Rectangle();

    public synchronized Shape box(int x) {
      box.x = x;
      return (Rectangle) box.clone();
    }
  }

  public static class Viewer {
    private final Locator locator = new Locator();

    public Shape box(int x) { return locator.box(x); }
  }
}
