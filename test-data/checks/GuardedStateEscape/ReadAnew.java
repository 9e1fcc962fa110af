package fixtures;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

public class ReadAnew {
  /** A racy read of a field keeps nothing from under the lock. */
  public static class Glyphs {
    private long[] images;
    private synchronized void set(int code, long image) { images = images == null ? new long[256] : images; images[code] = image; }
    private long cached(int code) { return images == null ? 0 : images[code]; }
    public void load(int[] codes, long[] out) {
      for (int i = 0; i < codes.length; i++) {
        if ((out[i] = cached(codes[i])) == 0) set(codes[i], 1);
      }
    }
  }

  /** A queue that is made on first use signals under its own lock, inside its owner's. */
  public static class Events {
    private final ReentrantLock lock = new ReentrantLock();
    private Queue queue;
    public void fire() {
      lock.lock();
      try {
        if (queue == null) queue = new Queue();
        queue.enqueue();
      } finally {
        lock.unlock();
      }
    }
  }

  static class Queue {
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition filled = lock.newCondition();
    void enqueue() { lock.lock(); try { filled.signal(); } finally { lock.unlock(); } }
  }

  /** The swap may fail, but then the next round starts from null. */
  public static class Dispatcher {
    private List<Runnable> events = new ArrayList<>();
    public synchronized void post(Runnable event) { events.add(event); }
    public void run() {
      while (!Thread.interrupted()) {
        try {
          List<Runnable> batch = null;
          synchronized (this) { if (!events.isEmpty()) { batch = events; events = new ArrayList<>(); } }
          if (batch != null) for (Runnable event : batch) event.run();
        } catch (Exception failure) {
          failure.printStackTrace();
        }
      }
    }
  }

  /** Relinking the nodes of a guarded list moves nothing out of it. */
  public static class Recent {
    private static class Node { Node previous = this; Node next = this; }
    private final Node head = new Node();
    public synchronized void push() { Node node = new Node(); node.next = head.next; node.previous = head; head.next.previous = node; head.next = node; }
    public synchronized void dropLast() { Node last = head.previous; last.previous.next = head; head.previous = last.previous; last.previous = head.next; }
  }
}
