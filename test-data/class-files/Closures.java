import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

/** Lambdas and method references. */
class Closures {
  private final List<Date> dates = new ArrayList<>();
  private final Map<String, List<Date>> byName = new HashMap<>();
  private final Supplier<List<Date>> supplier = () -> dates;

  Supplier<List<Date>> capturesThis() {
    return () -> dates;
  }

  static Runnable capturesWideValues(long first, List<Date> target, double second, Date date) {
    return () -> {
      if (first < second) {
        target.add(date);
      }
    };
  }

  void nested(List<List<Date>> lists, Set<Date> seen) {
    lists.forEach(list -> list.forEach(date -> { seen.add(date); dates.add(date); }));
  }

  void bound(List<Date> source) {
    source.forEach(dates::add);
  }

  void boundToThis(List<Date> source) {
    source.forEach(this::keep);
  }

  private void keep(Date date) {
    dates.add(date);
  }

  void unbound() {
    byName.values().forEach(List::clear);
  }

  private static void reset(Date date) {
    date.setTime(0);
  }

  void ofStatic() {
    dates.forEach(Closures::reset);
  }

  List<List<Date>> ofConstructor() {
    return byName.values().stream().<List<Date>>map(ArrayList::new).collect(Collectors.toList());
  }

  void files(String name, Date date) {
    byName.computeIfAbsent(name, key -> new ArrayList<>()).add(date);
  }

  synchronized void later(Executor pool, Date date) {
    pool.execute(() -> dates.add(date));
  }

  Runnable serializable() {
    return (Runnable & java.io.Serializable) () -> dates.clear();
  }

  static <T> T apply(Function<Date, T> function, Date date) {
    return function.apply(date);
  }

  Date identity(Date date) {
    return apply(same -> same, date);
  }
}
