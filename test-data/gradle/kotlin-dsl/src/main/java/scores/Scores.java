package scores;

import module java.base;

public class Scores {
  private final List<Long> points = new ArrayList<>();

  public synchronized void add(long score) {
    if (score instanceof int small) {
      points.add((long) small);
    }
  }

  public synchronized List<Long> points() {
    return points;
  }
}
