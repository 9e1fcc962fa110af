package fixtures;

import java.util.*;

/** Results that a class gathers in the course of its work are mostly read once that is over. */
public class Gathered {
  public interface Source { String next(); }

  public static class Results {
    private final List<String> rows = new ArrayList<>();
    public synchronized void pull(Source source) { rows.add(source.next()); }
    public List<String> rows() { return rows; } // finding: GuardedStateEscape as hint
  }

  public static class Watched {
    private final List<String> rows = new ArrayList<>();
    public synchronized void pull(Source source) { rows.add(source.next()); }
    public List<String> rows() { return rows; } // finding: GuardedStateEscape as warning
  }

  static void show(Watched watched) { for (String row : watched.rows()) System.out.println(row); }

  public static class Batches {
    private List<String> rows = new ArrayList<>();
    public synchronized void add(String row) { rows.add(row); }
    private List<String> swap() { List<String> full = rows; rows = new ArrayList<>(); return full; }
    public void flush() {
      List<String> batch;
      synchronized (this) { batch = rows.isEmpty() ? List.of() : swap(); }
      for (String row : batch) System.out.println(row);
    }
  }

  public static class Lazily {
    private Map<String, List<String>> errors;
    private Map<String, List<String>> errors() { if (errors == null) errors = new HashMap<>(); return errors; }
    public synchronized void add(String field, String error) { errors().computeIfAbsent(field, any -> new ArrayList<>()).add(error); }
    public synchronized Map<String, List<String>> all() { return new HashMap<>(errors()); } // finding: GuardedStateEscape
  }

  public static class Window {
    private final List<String> rows = new ArrayList<>();
    public synchronized void pull(Source source) { rows.add(source.next()); if (rows.size() > 9) rows.remove(0); }
    public List<String> rows() { return rows; } // finding: GuardedStateEscape as warning
  }
}
