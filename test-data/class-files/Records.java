// options: jdk=17
import java.util.*;

/** Records, patterns and switch expressions. */
class Records {
  record Plain(List<Date> dates, long count) {}

  record Copying(List<Date> dates) {
    Copying {
      dates = new ArrayList<>(dates);
    }
  }

  static List<Date> wrapsAndUnwraps(List<Date> dates) {
    return new Plain(dates, 1).dates();
  }

  static Object localRecord(Date date) {
    record Pair(Records owner, Date date) {}
    return new Pair(new Records(), date);
  }

  static void pattern(Object value) {
    if (value instanceof List<?> list && !list.isEmpty()) {
      list.clear();
    }
  }

  static Plain switchesWithFullStack(int kind, List<Date> one, List<Date> other) {
    return new Plain(
        switch (kind) {
          case 0 -> one;
          case 1 -> {
            try {
              yield other.subList(0, 1);
            } catch (RuntimeException tooShort) {
              yield other;
            }
          }
          default -> throw new IllegalArgumentException();
        },
        kind);
  }
}
