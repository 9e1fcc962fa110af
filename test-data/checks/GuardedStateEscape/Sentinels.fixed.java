package fixtures;

import java.nio.ByteBuffer;
import java.util.*;
import java.util.concurrent.locks.*;

public class Sentinels {
  static class Pages {
    private static final ByteBuffer BLANK = ByteBuffer.allocate(1);
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final Deque<ByteBuffer> pages = new ArrayDeque<>();

    public void write(byte first) {
      lock.writeLock().lock();
      try {
        pages.addLast(BLANK);
        ByteBuffer page = pages.getFirst();
        if (page.capacity() > 1) page.put(first);
      } finally {
        lock.writeLock().unlock();
      }
    }

    public ByteBuffer blank() {
      lock.readLock().lock();
      try {
        return BLANK;
      } finally {
        lock.readLock().unlock();
      }
    }
  }

  static class Drain {
    private List<Runnable> pending = new ArrayList<>();

    public synchronized void add(Runnable task) {
      pending.add(task);
    }

    public void runAll() {
      List<Runnable> taken;
      synchronized (this) {
        taken = new ArrayList<>(pending);
        if (!pending.isEmpty()) pending = new ArrayList<>();
      }
      for (Runnable task : taken) task.run();
    }
  }
}
