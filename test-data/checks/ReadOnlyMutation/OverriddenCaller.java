import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

public class OverriddenCaller {
  public abstract static class Table {
    final Map<String, String> cells = new HashMap<>();

    public abstract Map<String, String> row();

    public void put(String key) {
      row().put(key, "");
    }
  }

  public static class Fixed extends Table {
    @Override
    public Map<String, String> row() {
      if (cells.isEmpty()) {
        return Collections.emptyMap();
      }
      return new HashMap<>(cells);
    }

    @Override
    public void put(String key) {
      cells.put(key, "");
    }
  }

  public static class Inheriting extends Table {
    @Override
    public Map<String, String> row() {
      if (cells.isEmpty()) {
        return Collections.emptyMap(); // finding: ReadOnlyMutation as warning
      }
      return new HashMap<>(cells);
    }
  }
}
