import java.util.*;
import java.util.concurrent.*;

class MapValues {
  private final Map<String, List<String>> byTopic = new ConcurrentHashMap<>();
  private final ConcurrentMap<String, Set<String>> byOwner = new ConcurrentHashMap<>();
  private final Map<String, List<String>> safe = new ConcurrentHashMap<>();
  private final Map<String, List<String>> locked = new ConcurrentHashMap<>();
  private final Map<String, List<String>> computed = new ConcurrentHashMap<>();
  private final Map<String, List<String>> plain = new HashMap<>();

  void subscribe(String topic, String who) {
    byTopic.computeIfAbsent(topic, key -> new ArrayList<>()).add(who); // finding: UnsafeThreadShare
  }

  void own(String owner, String thing) {
    Set<String> first = new HashSet<>(Set.of(thing));
    Set<String> known = byOwner.putIfAbsent(owner, first);
    if (known != null) {
      known.add(thing); // finding: UnsafeThreadShare "a value of 'byOwner'"
    }
  }

  void concurrentValue(String topic, String who) {
    safe.computeIfAbsent(topic, key -> new CopyOnWriteArrayList<>()).add(who);
  }

  void underItsOwnLock(String topic, String who) {
    List<String> list = locked.computeIfAbsent(topic, key -> new ArrayList<>());
    synchronized (list) {
      list.add(who);
    }
  }

  void underTheMapsLock(String topic, String who) {
    computed.compute(topic, (key, old) -> {
      List<String> list = old == null ? new ArrayList<>() : old;
      list.add(who);
      return list;
    });
  }

  void forOneThread(String topic, String who) {
    plain.computeIfAbsent(topic, key -> new ArrayList<>()).add(who);
  }
}
