package dev.borrowcheck.lsp;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs jobs one at a time after a delay. A new job for a key replaces the one before it. */
final class Scheduler {
  /** Javac and the analysis recurse as deep as the code nests. */
  private static final long STACK_BYTES = 512L << 20;

  /** Work that can stop early. */
  interface Job {
    /** Once {@code replaced} is true, nobody wants the result. */
    void run(BooleanSupplier replaced);
  }

  private static final class Ticket {
    volatile boolean replaced;
    @Nullable Future<?> waiting;
  }

  private final Map<Object, Ticket> tickets = new ConcurrentHashMap<>();
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(1, Scheduler::daemon, new ThreadPoolExecutor.DiscardPolicy());

  Scheduler() {
    thread.setRemoveOnCancelPolicy(true);
  }

  synchronized void schedule(Object key, Duration delay, Job job) {
    cancel(key);
    Ticket ticket = new Ticket();
    tickets.put(key, ticket);
    ticket.waiting =
        thread.schedule(() -> job.run(() -> ticket.replaced), delay.toMillis(), MILLISECONDS);
  }

  synchronized void cancel(Object key) {
    Ticket ticket = tickets.remove(key);
    if (ticket != null && ticket.waiting != null) {
      ticket.replaced = true;
      // No interrupt: it would close the jars that javac keeps open between checks.
      ticket.waiting.cancel(false);
    }
  }

  /** Drops the jobs that wait, tells the one that runs to stop, and runs one last job after it. */
  synchronized void finishWith(Runnable last) {
    tickets.keySet().forEach(this::cancel);
    thread.execute(last);
    thread.shutdown();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(null, work, "borrowcheck-checks", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
