package fixtures;

import java.util.*;

/** A loop that counts a new object's field up on several ways round must settle. */
public class Counting {
  static class Score { int misses; }

  static Score compare(Map<String, String> wanted, Map<String, String> offered, List<Score> all) {
    Score score = new Score();
    score.misses = 0;
    for (Map.Entry<String, String> entry : wanted.entrySet()) {
      if (entry.getKey().equals("q")) continue;
      String value = offered.get(entry.getKey());
      if (value == null) {
        score.misses++;
        continue;
      }
      if (!value.equals(entry.getValue())) {
        score.misses++;
        continue;
      }
    }
    all.add(score);
    return score;
  }
}
