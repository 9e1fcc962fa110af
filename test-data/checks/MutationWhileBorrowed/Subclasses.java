package fixtures;

import java.util.*;
import java.util.concurrent.*;

/** Each subclass picks the class of the map that its base walks. */
public class Subclasses {
  public abstract static class Cache {
    protected Map<String, String> entries;
    public void evict(String prefix) {
      for (String key : entries.keySet()) if (key.startsWith(prefix)) entries.remove(key); // finding: MutationWhileBorrowed as warning
    }
  }

  public static class Plain extends Cache { public Plain() { entries = new HashMap<>(); } }

  public static class Concurrent extends Cache { public Concurrent() { entries = new ConcurrentHashMap<>(); } }
}
