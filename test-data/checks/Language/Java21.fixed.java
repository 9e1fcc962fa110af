// options: jdk=21
package fixtures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Record patterns, pattern switches, sequenced collections and virtual threads. */
public class Java21 {
  public sealed interface Source {}

  public record Live(List<String> rows) implements Source {}

  public record Named(String name, Source inner) implements Source {}

  public enum Missing implements Source { NONE }

  public static class Patterns {
    private final List<String> rows = new ArrayList<>();
    public synchronized void add(String row) { rows.addLast(row); }
    public synchronized List<String> deconstructed() {
      Source source = new Named("a", new Live(rows));
      if (source instanceof Named(var name, Live(List<String> found))) {
        return new ArrayList<>(found);
      }
      return List.of();
    }
    public synchronized List<String> lastCaseOfAnExhaustiveSwitch() {
      Source source = new Live(rows);
      List<String> out = switch (source) {
        case Missing.NONE -> List.of();
        case Named named -> List.of(named.name());
        case Live(var found) -> found;
      };
      return out == null ? null : new ArrayList<>(out);
    }
    public synchronized Object guardedCase() {
      Object any = rows;
      switch (any) {
        case List<?> list when !list.isEmpty():
          return new ArrayList<>(list);
        case null, default:
          return "none";
      }
    }
    public synchronized List<String> reversed() {
      return new ArrayList<>(rows.reversed());
    }
    public synchronized Object everyCaseCopies() {
      Object any = rows;
      return switch (any) { case List<?> list when list.size() > 1 -> List.copyOf(list); case Collection<?> all -> all.size(); default -> 0; };
    }
  }

  public static class Threads {
    void virtual() {
      List<String> log = new ArrayList<>();
      Thread.startVirtualThread(() -> log.add("worker")); // finding: UnsafeThreadShare
      log.add("main");
    }
    int closingTheExecutorJoins() {
      List<String> log = new ArrayList<>();
      try (ExecutorService pool = Executors.newVirtualThreadPerTaskExecutor()) { pool.execute(() -> log.add("worker")); }
      return log.size();
    }
  }
}
// suggestion: fixtures.Java21.Patterns#deconstructed(): Return a copy of 'rows', made under the lock (check first: Patterns.guardedCase() compares 'rows' by identity)
// suggestion: fixtures.Java21.Patterns#lastCaseOfAnExhaustiveSwitch(): Return a copy of 'rows', made under the lock (check first: Patterns.guardedCase() compares 'rows' by identity)
// suggestion: fixtures.Java21.Patterns#guardedCase(): Return a copy of 'rows', made under the lock (check first: Patterns.guardedCase() compares 'rows' by identity)
// suggestion: fixtures.Java21.Patterns#reversed(): Return a copy of 'rows', made under the lock (check first: Patterns.guardedCase() compares 'rows' by identity)
