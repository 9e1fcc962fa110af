// options: lombok
import java.util.ArrayList;
import java.util.List;
import lombok.Builder;
import lombok.Getter;

public class Generated {
  public static class Log {
    @Getter private final List<String> lines = new ArrayList<>();

    public synchronized void add(String line) {
      lines.add(line);
    }
  }

  @Builder(toBuilder = true)
  public static class Query {
    private final List<String> entries;

    public void where(String filter) {
      entries.add(filter);
    }
  }

  // Callers that the fixes do not see:

  public static List<Object> seenThroughAliases() {
    Log log = new Log();
    List<String> lines = log.getLines();
    log.add("late");
    Query first = Query.builder().entries(new ArrayList<>(List.of("a"))).build();
    first.toBuilder().build().where("b");
    return List.of(lines, first.entries);
  }
}
