package fixtures;

import java.security.MessageDigest;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Tasks as they are written in practice. */
public class Practice {
  public static class Practice2 {
    Map<String, Integer> invokeAll(ExecutorService pool, List<String> files) throws InterruptedException {
      Map<String, Integer> sizes = new HashMap<>();
      List<Callable<Integer>> tasks = new ArrayList<>();
      for (String file : files) tasks.add(() -> sizes.put(file, file.length()));
      pool.invokeAll(tasks); // finding: UnsafeThreadShare
      return sizes;
    }
    List<Integer> resultsFromFutures(ExecutorService pool, List<String> files) throws Exception {
      List<Future<Integer>> futures = new ArrayList<>();
      for (String file : files) futures.add(pool.submit(() -> file.length()));
      List<Integer> sizes = new ArrayList<>();
      for (Future<Integer> future : futures) sizes.add(future.get());
      return sizes;
    }
    List<String> threadsInAnArray() throws InterruptedException {
      List<String> log = new ArrayList<>();
      Thread[] threads = new Thread[4];
      for (int i = 0; i < 4; i++) {
        threads[i] = new Thread(() -> log.add("x"));
        threads[i].start(); // finding: UnsafeThreadShare
      }
      for (Thread thread : threads) thread.join();
      return log;
    }
    int listPerThreadThenMerged() throws InterruptedException {
      List<List<String>> parts = new ArrayList<>();
      List<Thread> threads = new ArrayList<>();
      for (int i = 0; i < 4; i++) { List<String> part = new ArrayList<>(); parts.add(part); Thread thread = new Thread(() -> part.add("x")); threads.add(thread); thread.start(); }
      for (Thread thread : threads) thread.join();
      int n = 0;
      for (List<String> part : parts) n += part.size();
      return n;
    }
    double[][] rowPerTask(int n) { double[][] out = new double[n][n]; IntStream.range(0, n).parallel().forEach(i -> { for (int j = 0; j < n; j++) out[i][j] += i * j; }); return out; }
    void periodicOwnState(ScheduledExecutorService timer) { List<Long> samples = new ArrayList<>(); timer.scheduleAtFixedRate(() -> samples.add(System.nanoTime()), 0, 1, TimeUnit.SECONDS); }
    void threadLocalFormat(List<Date> dates) { ThreadLocal<SimpleDateFormat> format = ThreadLocal.withInitial(() -> new SimpleDateFormat("yyyy")); dates.parallelStream().forEach(date -> format.get().format(date)); }
    void sharedRandom(int n) { Random random = new Random(); IntStream.range(0, n).parallel().forEach(i -> random.nextInt()); }
    void sharedDigest(List<byte[]> blocks) throws Exception {
      MessageDigest digest = MessageDigest.getInstance("MD5");
      blocks.parallelStream().forEach(digest::update); // finding: UnsafeThreadShare
    }
    CompletableFuture<List<String>> composedInALoop(List<String> jobs) {
      List<String> log = new ArrayList<>();
      CompletableFuture<Void> chain = CompletableFuture.completedFuture(null);
      for (String job : jobs) chain = chain.thenRunAsync(() -> log.add(job));
      return chain.thenApply(done -> log);
    }
  }
}
