package fixtures;

import java.util.*;

public class Sometimes {
  private final Map<String, String> rows = new HashMap<>();

  void tell(String key, String message) {
    if (message.equalsIgnoreCase("remove")) rows.remove(key);
  }

  void drop(String key) {
    rows.remove(key);
  }

  void tellAll(String message) {
    for (String key : new ArrayList<>(rows.keySet())) tell(key, message);
  }

  void dropAll() {
    for (String key : new ArrayList<>(rows.keySet())) drop(key);
  }
}
