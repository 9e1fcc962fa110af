package fixtures;

import java.io.Closeable;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Code that shares, refuses or closes on purpose, beside its nearest bug. */
public class Deliberate {
  public static class MadeInALambda {
    private final Map<String, Entry> entries = new HashMap<>();
    public void open(String name) { entries.computeIfAbsent(name, Entry::new); }

    static class Entry {
      private final Map<String, String> tags = new ConcurrentHashMap<>();
      Entry(String name) {}
      void drop() { for (String tag : tags.keySet()) tags.remove(tag); }
    }
  }

  public static class TwoPasses {
    private final List<String> order = new ArrayList<>();
    private void visit(String name, Set<String> seen) { if (seen == null) order.add(name); else seen.add(name); }
    public void second() { for (String name : order) visit(name, new HashSet<>()); }
    public void wrong() {
      for (String name : order) {
        visit(name, null); // finding: MutationWhileBorrowed
      }
    }
  }

  public static class AnnouncesItsEnd implements Closeable {
    private final ExecutorService pool = Executors.newSingleThreadExecutor();
    private volatile boolean closed;
    private void publish(Runnable event) { if (!closed) pool.execute(event); }
    private void force(Runnable event) { pool.execute(event); }
    @Override public void close() { closed = true; pool.shutdown(); publish(() -> {}); }
    public void abort() {
      closed = true;
      pool.shutdown();
      force(() -> {}); // finding: UseAfterMove
    }
  }

  public static class Scope {
    private final List<String> names;
    public Scope() { names = new ArrayList<>(); }
    /** Makes a scope that uses the same names as another. Only an annotation could say so. */
    public Scope(Scope other) { names = other.names; } // finding: ShallowCopy as warning
    public void add(String name) { names.add(name); }
  }

  public static class Denies {
    private final List<String> names;
    public Denies() { names = new ArrayList<>(); }
    /** Copies another, without sharing anything. */
    public Denies(Denies other) {
      names = other.names; // finding: ShallowCopy as warning
    }
    public void add(String name) { names.add(name); }
  }

  abstract static class SearchState {
    private final int[] marks;
    SearchState(int size) { marks = new int[size]; }
    public SearchState(SearchState parent) {
      marks = parent.marks; // finding: ShallowCopy as hint
    }
    public void mark(int node) { marks[node] = 1; }
  }

  public static class Chunk {
    public byte[] bytes = new byte[4];
  }

  public static class GrowsUnderItsLock {
    private final Chunk chunk = new Chunk();
    private static byte[] grown(byte[] bytes, int size) { return size > bytes.length ? new byte[size] : bytes; }
    public synchronized void put(int index, byte value) {
      chunk.bytes = grown(chunk.bytes, index + 1);
      chunk.bytes[index] = value;
    }
  }

  public static class TellsCallersToLock {
    private final Set<String> running = new HashSet<>();
    public synchronized void start(String job) { running.add(job); }
    /** The result is only safe to use while you hold this object's lock. */
    public synchronized Set<String> running() { return Collections.unmodifiableSet(running); } // finding: GuardedStateEscape
  }

  public static class Constants extends AbstractMap<String, String> {
    private final Map<String, String> values = Map.of("a", "b");
    @Override public Set<Entry<String, String>> entrySet() { return values.entrySet(); }
    @Override public String put(String key, String value) { return values.put(key, value); }
    public void rename(String key) {
      values.remove(key); // finding: ReadOnlyMutation
    }
  }

  public static class Attributes {
    String text;
    int size;
    public final Attributes snapshot() { Attributes plain = new Attributes(); plain.text = text; plain.size = size; return plain; }
  }

  public static class Filter extends Attributes {
    int position;
  }

  public static class Cursor {
    private final int[] values;
    private final String name;
    private int last = -1;
    public Cursor(int[] values, String name) { this.values = values; this.name = name; }
    public int valueAt(int index) { last = index; return values[index]; }
    public Cursor copy() { return new Cursor(values, name); }
  }

  static class Node {
    Node link;
    int number;
  }

  static void linksItsEntries(List<Node> nodes, int count) {
    for (int i = 0; i < count; i++) {
      Node entry = new Node();
      nodes.add(entry);
      entry.number = i;
      Node next = new Node();
      next.link = entry;
      nodes.add(next);
    }
  }

  static class Watchdog implements Runnable {
    private int beats;
    void start(boolean remote) { new Thread(remote ? this::run : this).start(); }
    void runOnce(boolean remote) throws InterruptedException {
      Thread thread = remote ? new Thread(this::run) : new Thread(this);
      thread.start();
      thread.join();
    }
    @Override public void run() { beats++; }
  }

  static void startsItself(boolean remote) throws InterruptedException {
    Watchdog dog = new Watchdog();
    dog.runOnce(remote);
  }

  static void startsMany(int count) {
    Watchdog dog = new Watchdog();
    for (int i = 0; i < count; i++) {
      dog.start(true); // finding: UnsafeThreadShare
    }
  }

  static void releasesWhatIsNotCounted() {
    Node message = new Node();
    io.netty.util.ReferenceCountUtil.release(message);
    io.netty.util.ReferenceCountUtil.release(message);
  }

  static void clearsItsVariable(java.util.function.Supplier<io.netty.buffer.ByteBuf> pool, Runnable work) {
    io.netty.buffer.ByteBuf buffer = null;
    try {
      buffer = pool.get();
      if (buffer.readableBytes() == 0) {
        buffer.release();
        buffer = null;
      }
      work.run();
      throw new IllegalStateException();
    } catch (RuntimeException e) {
      discard(buffer);
    }
  }

  private static void discard(io.netty.buffer.ByteBuf buffer) { if (buffer != null) buffer.release(); }

  static Map<String, Object> rewritesItsValues(List<Object> things) {
    Map<String, Object> byName = new HashMap<>();
    for (Object thing : things) byName.put(thing.toString(), thing);
    for (Map.Entry<String, Object> entry : byName.entrySet()) byName.put(entry.getKey(), new Object());
    return byName;
  }

  static class GivenItsMap {
    private final Map<String, String> nodes;
    public GivenItsMap(Map<String, String> nodes) { this.nodes = nodes; }
    private void fail(String node) { nodes.remove(node); }
    public void failAll() {
      for (String node : nodes.keySet()) {
        fail(node); // finding: MutationWhileBorrowed as warning
      }
    }
  }

  public static class WaitsForItsTask {
    private final Set<String> types = new HashSet<>();
    public synchronized void add(String type) { types.add(type); }
    private void scan(ExecutorService pool) throws Exception { pool.submit(() -> types.size()).get(); }
    public synchronized void start(ExecutorService pool) throws Exception { scan(pool); }
  }

  public static class ReplacesItsState {
    private static final class State {
      final List<String> buffer;
      final boolean cancelled;
      State(List<String> buffer, boolean cancelled) { this.buffer = buffer; this.cancelled = cancelled; }
      State with(boolean value) { return new State(buffer, value); }
    }
    private volatile State state = new State(new ArrayList<>(), false);
    public synchronized void send(String message) { state.buffer.add(message); }
    public synchronized void cancel() { state = state.with(true); }
  }

  public static class DrainsAPart {
    private static final class Listener {
      private List<Runnable> pending = new ArrayList<>();
      synchronized void delay(Runnable call) { pending.add(call); }
      void drain() {
        List<Runnable> toRun = new ArrayList<>();
        while (true) {
          synchronized (this) {
            if (pending.isEmpty()) break;
            List<Runnable> emptied = toRun;
            toRun = pending;
            pending = emptied;
          }
          for (Runnable call : toRun) call.run();
          toRun.clear();
        }
      }
    }
    @javax.annotation.concurrent.GuardedBy("this") private Listener listener;
    public synchronized void start() { listener = new Listener(); listener.delay(() -> {}); }
    public void drain() {
      Listener current;
      synchronized (this) { current = listener; }
      current.drain();
    }
  }

  public abstract static class HasAHook {
    private Map<String, String> attributes;
    protected Map<String, String> load() { return Collections.emptyMap(); }
    public void open() { attributes = load(); }
    public void set(String name, String value) { attributes.put(name, value); } // finding: ReadOnlyMutation as hint
  }
}
