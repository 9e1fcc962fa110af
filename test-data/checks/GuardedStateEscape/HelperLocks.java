package fixtures;

import java.util.*;
import java.util.concurrent.locks.ReentrantLock;

/** The class names no lock of its own, so none is inferred, with or without the filters. */
public class HelperLocks {
  private final Latch latch = new Latch();
  private final List<String> names = new ArrayList<>();
  public void add(String name) { try (Latch held = latch.take()) { names.add(name); } }
  public List<String> names() { return names; }
}

class Latch implements AutoCloseable {
  private final ReentrantLock lock = new ReentrantLock();
  Latch take() { lock.lock(); return this; }
  @Override public void close() { lock.unlock(); }
}
