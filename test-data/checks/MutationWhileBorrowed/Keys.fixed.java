package fixtures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

public class Keys {
  static class Job {
    int id;
    int nextId;
    int id() { return id; }
  }

  public static class PutsBack {
    private final Map<Integer, Job> waiting = new HashMap<>();
    public void submit(Job job) { waiting.put(job.id(), job); }
    private boolean start(Job job) { if (job.nextId > 0) { waiting.put(job.id(), job); return false; } return true; }
    public void retry(Job first) { start(first); for (Map.Entry<Integer, Job> entry : waiting.entrySet()) start(entry.getValue()); }
  }

  public static class FilesAnew {
    private final Map<Integer, Job> waiting = new HashMap<>();
    public void submit(Job job) { waiting.put(job.id, job); }
    public void renumber() {
      for (Job job : new ArrayList<>(waiting.values())) {
        waiting.put(job.nextId, job);
      }
    }
  }

  public static class ChangesTheKey {
    private final Map<Integer, Job> waiting = new HashMap<>();
    public void renumber() {
      for (Job job : new ArrayList<>(waiting.values())) {
        job.id = job.nextId;
        waiting.put(job.id, job);
      }
    }
  }

  public static class Unboxed {
    private final Map<Integer, double[]> levels = new HashMap<>();
    public void set(int channel, int level) {
      double[] cell = levels.get(channel);
      if (cell == null) { cell = new double[1]; levels.put(channel, cell); }
      cell[0] = level;
    }
    public void reset() { for (int channel : levels.keySet()) { if (channel != 3) set(channel, 0); } }
  }

  public static class InCallback {
    private static final Map<String, String> PATTERNS = new HashMap<>();
    static {
      PATTERNS.put("word", "\\w+");
      PATTERNS.forEach((name, pattern) -> PATTERNS.put(name, pattern.trim()));
    }
    void trims(Map<String, String> map) { map.forEach((key, value) -> map.put(key, value.trim())); }
    void inverts(Map<String, String> map) {
      new LinkedHashMap<>(map).forEach((key, value) -> map.put(value, key));
    }
  }
}
// suggestion: fixtures.Keys.InCallback#inverts(Map): Iterate over a copy (check first: the class of the Map is not known, so its copy may lose a comparator, an order or thread safety)
