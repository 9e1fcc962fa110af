package fixtures;

import java.util.*;

public class Updates {
  private final Map<String, Integer> widths = new HashMap<>();

  public void fit(List<String> row) {
    for (Map.Entry<String, Integer> column : new LinkedHashMap<>(widths).entrySet()) {
      widen(column.getKey().trim(), row.size());
    }
  }

  public void rename(String suffix) {
    for (String name : new ArrayList<>(widths.keySet())) {
      set(name + suffix);
    }
  }

  private void widen(String name, int width) {
    if (width > 8) widths.put(name, width);
  }

  private void set(String name) { widths.put(name, 0); }

  public void grow() {
    for (Map.Entry<String, Integer> column : widths.entrySet()) grow(column);
  }

  private void grow(Map.Entry<String, Integer> column) { widths.put(column.getKey(), 9); }
}
