package dev.borrowcheck.measure.speed;

import dev.borrowcheck.measure.run.Table;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;

/** Compares a getter that copies with the view that {@code fix --prefer views} writes. */
@Command(
    name = "views",
    description = "Time one read of guarded state through a copy and through a view.")
public final class ViewsCommand implements Callable<Integer> {
  private static final int ROUNDS = 7;
  private static final int ELEMENTS_PER_ROUND = 5_000_000;

  private static final class Registry {
    private final Map<String, Integer> counts = new HashMap<>();

    Registry(int size) {
      IntStream.range(0, size).forEach(i -> counts.put("key" + i, i));
    }

    synchronized Set<String> keys() {
      return new LinkedHashSet<>(counts.keySet());
    }

    synchronized <R> R withKeys(Function<? super Set<String>, R> reader) {
      return reader.apply(Collections.unmodifiableSet(counts.keySet()));
    }
  }

  /** What a caller does with the keys. */
  private enum Reader {
    LOOK_UP("Looks up one key", keys -> keys.contains("key7") ? 1 : 0),
    SUM("Sums the lengths", keys -> keys.stream().mapToInt(String::length).sum()),
    FORMAT(
        "Formats each key",
        keys ->
            keys.stream()
                .mapToInt(key -> String.format(Locale.ROOT, "%12s", key).hashCode())
                .sum());

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda without state.
    final Function<Set<String>, Integer> work;

    Reader(String title, Function<Set<String>, Integer> work) {
      this.title = title;
      this.work = work;
    }
  }

  /** Keeps the compiler from dropping the work. */
  volatile int sink;

  @Override
  public Integer call() {
    Table table =
        new Table(
            "The caller",
            "Keys",
            "Copy, µs",
            "Of that under the lock",
            "View, µs, all under the lock",
            "Copy / view");
    for (Reader reader : Reader.values()) {
      for (int size : List.of(10, 10_000)) {
        Registry registry = new Registry(size);
        int calls = ELEMENTS_PER_ROUND / size / (reader == Reader.FORMAT ? 10 : 1);
        double copy = micros(calls, () -> reader.work.apply(registry.keys()));
        double locked = micros(calls, () -> registry.keys().size());
        double view =
            micros(
                reader == Reader.LOOK_UP ? ELEMENTS_PER_ROUND : calls,
                () -> registry.withKeys(reader.work));
        table.add(reader.title, size, copy, locked, view, copy / view);
      }
    }
    System.out.print(table);
    return 0;
  }

  /** The median CPU time of one call. */
  private double micros(int calls, IntSupplier call) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    double[] rounds = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long start = clock.getCurrentThreadCpuTime();
      int sum = 0;
      for (int i = 0; i < calls; i++) {
        sum += call.getAsInt();
      }
      sink = sum;
      rounds[round] = (clock.getCurrentThreadCpuTime() - start) / 1000.0 / calls;
    }
    Arrays.sort(rounds);
    return rounds[ROUNDS / 2];
  }
}
