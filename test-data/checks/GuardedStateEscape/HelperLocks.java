package fixtures;

import java.util.*;
import java.util.concurrent.locks.ReentrantLock;

/** The class names no lock of its own, so none is inferred, with or without the filters. */
public class HelperLocks {
  private final Latch latch = new Latch();
  private final List<String> names = new ArrayList<>();
  public void add(String name) {
    latch.take();
    try { names.add(name); } finally { latch.drop(); }
  }
  public List<String> names() { return names; }
}

class Latch {
  private final ReentrantLock lock = new ReentrantLock();
  void take() { lock.lock(); }
  void drop() { lock.unlock(); }
}
