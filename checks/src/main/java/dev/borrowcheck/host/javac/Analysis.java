package dev.borrowcheck.host.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.checks.Engine;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.findings.Report;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The engine, run so that no failure of its own can take the compiler down. */
public final class Analysis {
  private static final long STACK_BYTES = 256L << 20;

  private final Context javac;
  private final Settings settings;
  private @Nullable Engine engine;

  public Analysis(Context javac, Settings settings) {
    this.javac = javac;
    this.settings = settings;
  }

  /**
   * Checks one attributed file. A failure becomes a gap at the top of it; a bad model file throws
   * {@code BadInputException}.
   */
  public Report check(CompilationUnitTree file) {
    try {
      if (engine == null) {
        engine = new Engine(javac, settings);
      }
      return engine.check(file);
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      StackTraceElement[] trace = e.getStackTrace();
      String message =
          "BorrowCheck failed on this file, which is not checked; please report this with the file: "
              + e
              + (trace.length == 0 ? "" : " at " + trace[0]);
      Place top = new Place(file.getSourceFile().toUri(), 0, 0, 1);
      return new Report(List.of(), List.of(new Gap(Gap.Cause.INTERNAL_FAILURE, top, message)));
    }
  }

  /** Runs work on a stack deep enough for long call chains and deeply nested code. */
  public static <T> T onDeepStack(Supplier<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Runnable task =
        () -> {
          try {
            result.complete(work.get());
          } catch (RuntimeException | Error e) {
            result.completeExceptionally(new CompletionException(e));
          }
        };
    new Thread(null, task, "borrowcheck", STACK_BYTES).start();
    try {
      // Not interruptible: the caller must not go on to use javac while the work still does.
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
