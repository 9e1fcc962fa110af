import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** One object is put in a map in each round. It matters whether the key differs. */
public class Keyed {
  static class Item {
    String name;
  }

  private final Map<Integer, Item> byNumber = new HashMap<>();
  private int next;

  Map<Integer, Item> fromCursor(ResultSet rows) throws SQLException {
    Map<Integer, Item> items = new HashMap<>();
    while (rows.next()) {
      Item item = new Item();
      item.name = rows.getString(2);
      items.put(rows.getInt(1), item);
    }
    return items;
  }

  void fromCounter(List<String> names) {
    for (String name : names) {
      Item item = new Item();
      item.name = name;
      byNumber.put(next++, item);
    }
  }

  Map<UUID, Item> fromCall(List<String> names) {
    Map<UUID, Item> items = new HashMap<>();
    for (String name : names) {
      Item item = new Item();
      item.name = name;
      items.put(UUID.randomUUID(), item);
    }
    return items;
  }

  Map<String, List<String>> neverRenewed(Map<String, List<String>> raw) {
    Map<String, List<String>> trimmed = new HashMap<>();
    for (Map.Entry<String, List<String>> entry : raw.entrySet()) {
      List<String> values = new ArrayList<>();
      for (String value : entry.getValue()) {
        values.add(value.trim());
      }
      trimmed.put(entry.getKey(), values);
    }
    return trimmed;
  }

  Map<String, List<Item>> inGroups(List<String> names) {
    Map<String, List<Item>> groups = new HashMap<>();
    for (String name : names) {
      Item item = new Item();
      item.name = name;
      groups.computeIfAbsent(name.trim(), key -> new ArrayList<>()).add(item);
    }
    return groups;
  }

  Map<String, Item> underKeyFromBefore(List<String> names) {
    Map<String, Item> items = new HashMap<>();
    Item last = new Item();
    String key = UUID.randomUUID().toString();
    for (String name : names) {
      last.name = name;
      items.put(key, last);
    }
    return items;
  }

  Map<String, List<String>> underSameSum(String prefix, List<String> names) {
    Map<String, List<String>> lists = new HashMap<>();
    List<String> all = new ArrayList<>();
    for (String name : names) {
      all.add(name);
      lists.put(prefix + ".all", all);
    }
    return lists;
  }
}
// suggestion: Keyed#neverRenewed(Map): Make a new 'values' in each round (check first: each round may build on what the last one left in 'values')
