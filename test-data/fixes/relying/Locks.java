import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/** Getters without a lock, in which to take it would wait for ever. */
public class Locks {
  /** Only a deadlock waits this long. */
  static final long LIMIT = 30_000;

  /** Runs two threads that each wait until the other has started; false if they do not end. */
  static boolean ends(Runnable one, Runnable other) throws InterruptedException {
    Thread[] threads = {new Thread(one), new Thread(other)};
    for (Thread thread : threads) {
      thread.setDaemon(true);
      thread.start();
    }
    for (Thread thread : threads) thread.join(LIMIT);
    return !threads[0].isAlive() && !threads[1].isAlive();
  }

  /** Lets two threads meet without a call that blocks. */
  static class Gate {
    volatile boolean first;
    volatile boolean second;
    void first() { first = true; while (!second) Thread.yield(); }
    void second() { second = true; while (!first) Thread.yield(); }
  }

  static class CallerHoldsTheOtherLock {
    static final Object AUDIT = new Object();
    static final Gate GATE = new Gate();
    private final List<String> state = new ArrayList<>();
    synchronized void change() {
      state.add("x");
      GATE.first();
      audit();
    }
    static void audit() { synchronized (AUDIT) { AUDIT.hashCode(); } }
    public List<String> state() { return state; }
    int count() { return state().size(); }
    static void main() throws Exception {
      CallerHoldsTheOtherLock it = new CallerHoldsTheOtherLock();
      assert ends(it::change, () -> { synchronized (AUDIT) { GATE.second(); it.count(); } });
    }
  }

  static class TwoOfOneClass {
    static final Gate GATE = new Gate();
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized void take(TwoOfOneClass other, boolean first) {
      if (first) GATE.first(); else GATE.second();
      state.add("" + other.state().size());
    }
    public List<String> state() { return state; }
    static void main() throws Exception {
      TwoOfOneClass one = new TwoOfOneClass();
      TwoOfOneClass other = new TwoOfOneClass();
      assert ends(() -> one.take(other, true), () -> other.take(one, false));
    }
  }

  static class EachHoldsItsOwn {
    static final Gate GATE = new Gate();
    static class Left {
      private final List<String> state = new ArrayList<>();
      synchronized void take(Right right) { GATE.first(); state.add("" + right.state().size()); }
      public List<String> state() { return state; }
    }
    static class Right {
      private final List<String> state = new ArrayList<>();
      synchronized void take(Left left) { GATE.second(); state.add("" + left.state().size()); }
      public List<String> state() { return state; }
    }
    static void main() throws Exception {
      Left left = new Left();
      Right right = new Right();
      assert ends(() -> left.take(right), () -> right.take(left));
    }
  }

  static class HolderWaitsForTheReader {
    private final List<String> state = new ArrayList<>();
    synchronized void change() {
      state.add("x");
      CompletableFuture.supplyAsync(() -> state().size()).join();
    }
    public List<String> state() { return state; }
    static void main() throws Exception { assert ends(new HolderWaitsForTheReader()::change, () -> {}); }
  }

  static class HolderSpinsForTheReader {
    private final List<String> state = new ArrayList<>();
    private volatile boolean held;
    private volatile boolean seen;
    synchronized void change() {
      state.add("x");
      held = true;
      while (!seen) Thread.onSpinWait();
    }
    public List<String> state() { return state; }
    static void main() throws Exception {
      HolderSpinsForTheReader it = new HolderSpinsForTheReader();
      assert ends(it::change, () -> { while (!it.held) Thread.yield(); it.seen = it.state() != null; });
    }
  }

  static class HolderCallsAListener {
    private final Object lock = new Object();
    private final List<String> state = new ArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    void change() {
      synchronized (lock) {
        state.add("x");
        listeners.forEach(Runnable::run);
      }
    }
    public List<String> state() { return state; }
    static void main() throws Exception {
      HolderCallsAListener it = new HolderCallsAListener();
      it.listeners.add(() -> CompletableFuture.runAsync(it::state).join());
      assert ends(it::change, () -> {});
    }
  }

  static class ClientHoldsTheMonitor {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    public List<String> state() { return state; }
    static void main() throws Exception {
      ClientHoldsTheMonitor it = new ClientHoldsTheMonitor();
      assert ends(() -> Client.hold(it, it::state), () -> {});
    }
  }

  static class Client {
    static void hold(ClientHoldsTheMonitor it, Runnable task) {
      synchronized (it) { CompletableFuture.runAsync(task).join(); }
    }
  }

  static class NotReentrant {
    private final StampedLock lock = new StampedLock();
    private final List<String> state = new ArrayList<>();
    void change() {
      long stamp = lock.writeLock();
      try { state.add("" + state().size()); } finally { lock.unlockWrite(stamp); }
    }
    public List<String> state() { return state; }
    static void main() throws Exception { assert ends(new NotReentrant()::change, () -> {}); }
  }

  static class HeldAcrossCalls {
    private final Lock lock = new ReentrantLock();
    private final List<String> state = new ArrayList<>();
    void begin() { lock.lock(); }
    void end() { lock.unlock(); }
    void change() {
      lock.lock();
      try { state.add("x"); } finally { lock.unlock(); }
    }
    public List<String> state() { return state; }
    static void main() throws Exception {
      HeldAcrossCalls it = new HeldAcrossCalls();
      it.begin();
      assert ends(it::state, () -> {});
      it.end();
    }
  }
}
