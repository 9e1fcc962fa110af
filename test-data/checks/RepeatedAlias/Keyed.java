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
    Item item = new Item();
    while (rows.next()) {
      item.name = rows.getString(2);
      items.put(rows.getInt(1), item); // finding: RepeatedAlias
    }
    return items;
  }

  void fromCounter(List<String> names) {
    Item item = new Item();
    for (String name : names) {
      item.name = name;
      byNumber.put(next++, item); // finding: RepeatedAlias
    }
  }

  Map<UUID, Item> fromCall(List<String> names) {
    Map<UUID, Item> items = new HashMap<>();
    Item item = new Item();
    for (String name : names) {
      item.name = name;
      items.put(UUID.randomUUID(), item); // finding: RepeatedAlias
    }
    return items;
  }

  Map<String, List<String>> neverRenewed(Map<String, List<String>> raw) {
    Map<String, List<String>> trimmed = new HashMap<>();
    List<String> values = new ArrayList<>();
    for (Map.Entry<String, List<String>> entry : raw.entrySet()) {
      for (String value : entry.getValue()) {
        values.add(value.trim());
      }
      trimmed.put(entry.getKey(), values); // finding: RepeatedAlias as warning
    }
    return trimmed;
  }

  Map<String, List<Item>> inGroups(List<String> names) {
    Map<String, List<Item>> groups = new HashMap<>();
    Item item = new Item();
    for (String name : names) {
      item.name = name;
      groups.computeIfAbsent(name.trim(), key -> new ArrayList<>()).add(item); // finding: RepeatedAlias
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
