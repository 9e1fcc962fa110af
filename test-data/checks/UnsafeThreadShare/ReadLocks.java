package fixtures;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

public class ReadLocks {
  static class Direct {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, String> recent = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<String, String> concurrent = new ConcurrentHashMap<>();
    private final List<String> misses = new ArrayList<>();

    public void put(String key, String name) {
      lock.writeLock().lock();
      try {
        names.put(key, name);
        recent.put(key, name);
      } finally {
        lock.writeLock().unlock();
      }
    }

    public void remove(String key) {
      lock.readLock().lock();
      try {
        names.remove(key); // finding: UnsafeThreadShare "under a read lock"
      } finally {
        lock.readLock().unlock();
      }
    }

    public String recent(String key) {
      lock.readLock().lock();
      try {
        return recent.get(key); // finding: UnsafeThreadShare "reordered by a read"
      } finally {
        lock.readLock().unlock();
      }
    }

    public String find(String key) {
      lock.readLock().lock();
      try {
        concurrent.put(key, key);
        synchronized (misses) {
          misses.add(key);
        }
        List<String> own = new ArrayList<>();
        own.add(names.get(key));
        return own.get(0);
      } finally {
        lock.readLock().unlock();
      }
    }

    public void either(String key, boolean removes) {
      if (!removes) {
        lock.readLock().lock();
      } else {
        lock.writeLock().lock();
      }
      if (removes) {
        names.remove(key);
      }
      (removes ? lock.writeLock() : lock.readLock()).unlock();
    }

    public void eitherWayRound(String key, boolean removes) {
      if (removes) {
        lock.writeLock().lock();
      } else {
        lock.readLock().lock();
      }
      if (removes) {
        names.remove(key);
      }
      (removes ? lock.writeLock() : lock.readLock()).unlock();
    }

    public void chosen(String key, boolean removes) {
      Lock half = removes ? lock.writeLock() : lock.readLock();
      half.lock();
      if (removes) {
        names.remove(key);
      }
      half.unlock();
    }

    public String upgrade(String key) {
      lock.readLock().lock();
      if (!names.containsKey(key)) {
        lock.readLock().unlock();
        lock.writeLock().lock();
        try {
          names.put(key, key);
          lock.readLock().lock();
          names.remove("");
        } finally {
          lock.writeLock().unlock();
        }
      }
      try {
        return names.get(key);
      } finally {
        lock.readLock().unlock();
      }
    }
  }

  static class Halves {
    private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
    private final Lock reading = lock.readLock();
    private final Lock writing = lock.writeLock();
    private final Map<String, Integer> sizes = new HashMap<>();

    public int size(String key) {
      reading.lock();
      try {
        return sizes.computeIfAbsent(key, String::length); // finding: UnsafeThreadShare
      } finally {
        reading.unlock();
      }
    }

    public void clear() {
      writing.lock();
      try {
        sizes.clear();
      } finally {
        writing.unlock();
      }
    }
  }

  static class Helpers {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final List<String> names = new ArrayList<>();

    private void startReading() {
      lock.readLock().lock();
    }

    public String first() {
      startReading();
      try {
        Collections.sort(names); // finding: UnsafeThreadShare
        return names.get(0);
      } finally {
        lock.readLock().unlock();
      }
    }

    public synchronized void addOneAtATime(String name) {
      startReading();
      try {
        names.add(name);
      } finally {
        lock.readLock().unlock();
      }
    }
  }
}
