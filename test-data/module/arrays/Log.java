package arrays;

import java.util.ArrayList;
import java.util.List;

public class Log {
  private final List<String> lines = new ArrayList<>();

  public synchronized void add(String line) { lines.add(Messages.of("at", line)); }

  public synchronized List<String> lines() { return lines; } // finding: GuardedStateEscape
}
