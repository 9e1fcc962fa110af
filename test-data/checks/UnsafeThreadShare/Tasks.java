package fixtures;

import com.google.common.collect.Lists;
import dev.borrowcheck.annotations.Shared;
import dev.borrowcheck.runtime.Guarded;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.concurrent.ThreadSafe;

/** Unsynchronised state that two threads touch. */
public class Tasks {
  public static class Races {
    List<String> tasksInALoop(ExecutorService pool, List<String> hosts) throws InterruptedException {
      List<String> results = Lists.newArrayList();
      CountDownLatch done = new CountDownLatch(hosts.size());
      for (String host : hosts) {
        pool.execute(new Runnable() { // finding: UnsafeThreadShare "results"
          @Override public void run() { results.add(host); done.countDown(); }
        });
      }
      done.await();
      return results;
    }
    void submitterWrites(Executor executor) {
      Map<String, String> context = new HashMap<>();
      executor.execute(() -> System.out.println(context.get("user"))); // finding: UnsafeThreadShare
      context.put("user", "next");
    }
    int submitterReadsTooEarly(ExecutorService pool) throws Exception {
      List<String> found = new ArrayList<>();
      Future<?> search = pool.submit(() -> found.add("x")); // finding: UnsafeThreadShare
      int count = found.size();
      search.get();
      return count;
    }
    void thread() {
      StringBuilder log = new StringBuilder();
      new Thread(() -> log.append("worker")).start(); // finding: UnsafeThreadShare
      log.append("main");
    }
    Map<Integer, String> parallelPut(List<String> words) {
      Map<Integer, String> byLength = new HashMap<>();
      words.parallelStream().forEach(word -> byLength.put(word.length(), word)); // finding: UnsafeThreadShare
      return byLength;
    }
    List<String> parallelMethodReference(Stream<String> words) {
      List<String> out = new ArrayList<>();
      words.parallel().map(String::trim).forEach(out::add); // finding: UnsafeThreadShare
      return out;
    }
    int oneArraySlot(int n) {
      int[] sum = {0};
      IntStream.range(0, n).parallel().forEach(i -> sum[0] += i); // finding: UnsafeThreadShare
      return sum[0];
    }
    List<String> formatter(List<Date> dates) {
      SimpleDateFormat format = new SimpleDateFormat("yyyy");
      return dates.parallelStream().map(format::format).toList(); // finding: UnsafeThreadShare
    }
    List<String> stages(List<CompletableFuture<String>> replies) {
      List<String> all = new ArrayList<>();
      List<CompletableFuture<Void>> stages = new ArrayList<>();
      for (CompletableFuture<String> reply : replies) {
        stages.add(reply.thenAccept(text -> all.add(text))); // finding: UnsafeThreadShare
      }
      CompletableFuture.allOf(stages.toArray(new CompletableFuture<?>[0])).join();
      return all;
    }
    static final class Tally { int count; void bump() { count++; } }
    void ownClass(List<String> jobs) {
      Tally tally = new Tally();
      jobs.forEach(job -> CompletableFuture.runAsync(tally::bump)); // finding: UnsafeThreadShare
    }
    private static void note(List<String> log, String line) { log.add(line); }
    void changedInAHelper(Executor executor, List<String> jobs) {
      List<String> log = new ArrayList<>();
      for (String job : jobs) {
        executor.execute(() -> note(log, job)); // finding: UnsafeThreadShare
      }
    }
    void statefulTask(Executor executor) {
      Runnable counter = new Runnable() {
        private int runs;
        @Override public void run() { runs++; }
      };
      for (int i = 0; i < 4; i++) {
        executor.execute(counter); // finding: UnsafeThreadShare
      }
    }
    private static <T> Predicate<T> firstSight() { Set<T> seen = new HashSet<>(); return seen::add; }
    long statefulPredicate(List<String> words) {
      return words.parallelStream().filter(firstSight()).count(); // finding: UnsafeThreadShare
    }
    void onlyTheTaskLocks(Executor executor) {
      List<String> log = new ArrayList<>();
      executor.execute(() -> { synchronized (log) { log.add("task"); } }); // finding: UnsafeThreadShare
      log.add("main");
    }
  }

  public static class NoRace {
    void commonLock(Executor executor, List<String> jobs) {
      List<String> log = new ArrayList<>();
      for (String job : jobs) executor.execute(() -> { synchronized (log) { log.add(job); } });
      synchronized (log) { log.add("submitted"); }
    }
    void explicitLock(List<String> jobs) {
      Lock lock = new ReentrantLock();
      List<String> log = new ArrayList<>();
      jobs.parallelStream().forEach(job -> { lock.lock(); try { log.add(job); } finally { lock.unlock(); } });
    }
    void threadSafeTypes(List<String> jobs) {
      List<String> wrapped = Collections.synchronizedList(new ArrayList<>());
      Map<String, String> concurrent = new ConcurrentHashMap<>();
      LongAdder count = new LongAdder();
      StringBuffer text = new StringBuffer();
      jobs.parallelStream().forEach(job -> { wrapped.add(job); concurrent.put(job, job); count.increment(); text.append(job); });
    }
    int threadJoined() throws InterruptedException {
      List<String> out = new ArrayList<>();
      Thread worker = new Thread(() -> out.add("x"));
      out.add("before start");
      worker.start();
      worker.join();
      return out.size();
    }
    int futureJoined() { List<String> out = new ArrayList<>(); CompletableFuture<Void> done = CompletableFuture.runAsync(() -> out.add("x")); done.join(); return out.size(); }
    int latchAwaited(Executor executor) throws InterruptedException {
      List<String> out = new ArrayList<>();
      CountDownLatch done = new CountDownLatch(1);
      executor.execute(() -> { out.add("x"); done.countDown(); });
      done.await();
      return out.size();
    }
    int poolTerminated(ExecutorService pool) throws InterruptedException {
      List<String> out = new ArrayList<>();
      pool.execute(() -> out.add("x"));
      pool.shutdown();
      pool.awaitTermination(1, TimeUnit.DAYS);
      return out.size();
    }
    void oneAtATime(ExecutorService pool, List<String> jobs) throws Exception { List<String> log = new ArrayList<>(); for (String job : jobs) pool.submit(() -> log.add(job)).get(); }
    void singleThread(List<String> jobs) {
      ExecutorService one = Executors.newSingleThreadExecutor();
      List<String> log = new ArrayList<>();
      for (String job : jobs) one.execute(() -> log.add(job));
      one.shutdown();
    }
    CompletableFuture<Void> chainedStages() {
      List<String> log = new ArrayList<>();
      return CompletableFuture.runAsync(() -> log.add("first")).thenRunAsync(() -> log.add("second"));
    }
    int readOnly(Executor executor, List<String> jobs) {
      Map<String, String> config = new HashMap<>();
      config.put("mode", "fast");
      for (String job : jobs) executor.execute(() -> System.out.println(config.get(job)));
      return config.size();
    }
    double[] disjointSlots(int n) { double[] roots = new double[n]; IntStream.range(0, n).parallel().forEach(i -> roots[i] = Math.sqrt(i)); return roots; }
    void slotPerTask(Executor executor) { int[] results = new int[4]; for (int i = 0; i < 4; i++) { int slot = i; executor.execute(() -> results[slot] = slot); } }
    void statePerTask(Executor executor, List<String> jobs) {
      for (String job : jobs) { List<String> own = new ArrayList<>(); own.add(job); executor.execute(() -> own.add("done")); }
    }
    void elementPerTask(Executor executor, List<StringBuilder> drafts) { for (StringBuilder draft : drafts) executor.execute(() -> draft.append('.')); drafts.parallelStream().count(); }
    void newBatchAfterEach(Executor executor, List<String> rows) {
      List<String> batch = new ArrayList<>();
      for (String row : rows) {
        batch.add(row);
        if (batch.size() == 10) { List<String> full = batch; executor.execute(() -> System.out.println(full)); batch = new ArrayList<>(); } // finding: UnsafeThreadShare as hint
      }
    }
    List<String> ordered(List<String> words) { List<String> out = new ArrayList<>(); words.parallelStream().forEachOrdered(out::add); return out; }
    List<String> sequentialAgain(List<String> words) { List<String> out = new ArrayList<>(); words.parallelStream().sequential().forEach(out::add); return out; }
    List<String> collectedFirst(List<String> words) { List<String> out = new ArrayList<>(); words.parallelStream().toList().forEach(out::add); return out; }
    List<String> mutableReduction(List<String> words) { return words.parallelStream().collect(ArrayList::new, ArrayList::add, ArrayList::addAll); }
    void runsOnThisThread() { List<String> log = new ArrayList<>(); Runnable task = () -> log.add("x"); task.run(); log.add("y"); }
    void unknownImplementation(List<String> jobs, Collection<String> sink) { jobs.parallelStream().forEach(sink::add); }
    static final class Counter { private int count; synchronized void bump() { count++; } }
    void locksForItself(List<String> jobs) { Counter counter = new Counter(); jobs.parallelStream().forEach(job -> counter.bump()); }
    @ThreadSafe static final class Gauge { private int last; void set(int value) { last = value; } }
    void declaredThreadSafe(List<String> jobs) { Gauge gauge = new Gauge(); jobs.parallelStream().forEach(job -> gauge.set(job.length())); }
    void guarded(List<String> jobs) { Guarded<List<String>> log = Guarded.of(new ArrayList<>()); jobs.parallelStream().forEach(job -> log.update(list -> list.add(job))); }
    void deliberate(List<String> jobs) { @Shared("a lost update only skews a statistic") int[] seen = {0}; jobs.parallelStream().forEach(job -> seen[0]++); }
  }
}
