import java.util.Map;

class Leases {
  private final Map<String, Long> ends;

  Leases(Map<String, Long> ends) {
    this.ends = ends;
  }

  void expire(long now) {
    for (String name : ends.keySet()) {
      if (ends.get(name) < now) {
        ends.remove(name);
      }
    }
  }
}
