import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;

/** Correct code in which one more fact rules the harm out. */
public class SecondLooks {
  void closeThePrevious(List<String> texts) throws IOException {
    Reader previous = null;
    for (String text : texts) {
      Reader current = new StringReader(text);
      if (previous != null) {
        previous.close();
      }
      current.read();
      previous = current;
    }
  }

  void closeTheCurrent(List<String> texts) throws IOException {
    for (String text : texts) {
      Reader current = new StringReader(text);
      Reader same = current;
      same.close();
      current.read(); // finding: UseAfterMove
    }
  }

  void abort(List<String> batch) {
    Consumer<String> failure =
        why -> {
          throw new IllegalArgumentException(why);
        };
    for (String item : batch) {
      if (item.isEmpty()) {
        batch.clear();
        failure.accept("blank");
      }
    }
  }

  void shutDownTheCommonPool() {
    ExecutorService pool = ForkJoinPool.commonPool();
    pool.shutdown();
    pool.execute(() -> {});
  }

  private static final Executor DIRECT = Runnable::run;

  void runAtOnce(String text) {
    List<String> problems = new ArrayList<>();
    DIRECT.execute(() -> problems.add(text));
    problems.add("done");
  }

  private static boolean trySort(List<Integer> numbers) {
    try {
      numbers.sort(null);
      return true;
    } catch (UnsupportedOperationException e) {
      return false;
    }
  }

  boolean sortIfPossible() {
    return trySort(List.of(3, 1, 2));
  }

  static class Trimmer {
    List<String> trim(List<String> words) {
      words.replaceAll(String::trim);
      return words;
    }
  }

  static class CopyingTrimmer extends Trimmer {
    @Override
    List<String> trim(List<String> words) {
      return super.trim(new ArrayList<>(words));
    }
  }

  private static final Trimmer COPYING = new CopyingTrimmer();

  void trimACopy() {
    COPYING.trim(List.of(" red", "green ")); // finding: ReadOnlyMutation as hint
  }

  static class Clock {
    private List<Runnable> next = new ArrayList<>();

    void request(Runnable callback) {
      next.add(callback);
    }

    void advance() {
      List<Runnable> due = next;
      next = new ArrayList<>();
      for (Runnable callback : due) {
        callback.run();
      }
    }
  }

  void fade(Clock clock) {
    clock.request(() -> fade(clock));
  }

  static class Transaction {
    private boolean isOver;

    void end() {
      if (isOver) {
        throw new IllegalStateException();
      }
      isOver = true;
    }

    boolean isActive() {
      return !isOver;
    }
  }

  void endOnce(Transaction transaction) {
    transaction.end();
    if (transaction.isActive()) {
      transaction.end();
    }
  }

  private final List<String> names = Collections.synchronizedList(new ArrayList<>());

  public List<String> seeded() {
    synchronized (names) {
      if (names.isEmpty()) {
        names.add("root");
      }
      return names;
    }
  }

  record Filter(List<String> tags) {
    Filter {
      tags = List.copyOf(tags);
    }

    public Builder toBuilder() {
      Builder builder = new Builder();
      builder.tags = tags;
      return builder;
    }
  }

  public static class Builder {
    private List<String> tags = List.of();
    private int bits;

    public Builder add(String tag) {
      if ((bits & 1) == 0) {
        tags = new ArrayList<>(tags);
        bits |= 1;
      }
      tags.add(tag);
      return this;
    }
  }

  private static Callable<Long> sumInto(long[] totals, int slot) {
    return () -> totals[slot] += slot;
  }

  void fillOwnSlots(ExecutorService pool) throws InterruptedException {
    long[] totals = new long[3];
    List<Callable<Long>> work = new ArrayList<>();
    for (int slot = 0; slot < totals.length; slot++) {
      work.add(sumInto(totals, slot));
    }
    pool.invokeAll(work);
  }

  static Map<Integer, List<String>> combine(Map<Integer, List<String>> left, Map<Integer, List<String>> right) {
    right.forEach(
        (key, words) ->
            left.merge( // finding: ShallowCopy as hint
                key,
                words,
                (known, more) -> {
                  known.addAll(more);
                  return known;
                }));
    return left;
  }
}
