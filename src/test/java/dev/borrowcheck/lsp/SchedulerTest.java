package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.borrowcheck.lsp.FakeEditor.next;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

final class SchedulerTest {
  @Test
  void aNewJobDropsTheOneThatWaitsAndFlagsTheOneThatRuns() throws Exception {
    Scheduler scheduler = new Scheduler();
    BlockingQueue<String> events = new LinkedBlockingQueue<>();
    CompletableFuture<String> resume = new CompletableFuture<>();
    scheduler.schedule(
        "file",
        Duration.ZERO,
        replaced -> {
          events.add("first: " + replaced.getAsBoolean());
          events.add(resume.join() + replaced.getAsBoolean());
        });
    assertThat(next(events)).isEqualTo("first: false");

    scheduler.schedule("file", Duration.ZERO, replaced -> events.add("second"));
    scheduler.schedule(
        "file", Duration.ZERO, replaced -> events.add("third: " + replaced.getAsBoolean()));
    resume.complete("first, later: ");

    assertThat(next(events)).isEqualTo("first, later: true");
    assertThat(next(events)).isEqualTo("third: false");
    scheduler.finishWith(() -> events.add("last"));
    assertThat(next(events)).isEqualTo("last");
  }
}
