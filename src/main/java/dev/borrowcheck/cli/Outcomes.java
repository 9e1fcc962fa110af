package dev.borrowcheck.cli;

import dev.borrowcheck.driver.CompileError;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.report.WorkingFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Tells the user what kept a run from being complete. */
final class Outcomes {
  private static final int ERRORS_SHOWN = 20;

  private Outcomes() {}

  /** Checks the files as they are; throws with javac's errors if they do not compile. */
  static Outcome ofCompilingCode(Driver driver) {
    Outcome outcome = driver.run(Map.of());
    List<CompileError> errors = outcome.errors();
    if (errors.isEmpty()) {
      return outcome;
    }
    StringBuilder message = new StringBuilder("the code does not compile, so it cannot be checked");
    errors.stream()
        .limit(ERRORS_SHOWN)
        .forEach(error -> message.append('\n').append(describe(error)));
    if (errors.size() > ERRORS_SHOWN) {
      message.append("\n... and more errors");
    }
    if (errors.stream()
        .anyMatch(
            error ->
                error.message().matches("(?s)cannot find symbol.*|package .* does not exist"))) {
      message.append("\nIs something missing from --classpath, --sourcepath or --processor-path?");
    }
    throw new BadInputException(message.toString());
  }

  /** Names each gap, and returns whether BorrowCheck itself failed. */
  static boolean tellGaps(Outcome outcome, Terminal terminal) {
    boolean failed = false;
    for (Report report : outcome.reports().values()) {
      for (Gap gap : report.gaps()) {
        boolean failure = gap.cause() == Gap.Cause.INTERNAL_FAILURE;
        terminal.tell(
            WorkingFolder.current().name(gap.place().file())
                + ":"
                + gap.place().line()
                + ": "
                + (failure ? "warning" : "note")
                + ": [BorrowCheck] "
                + gap.message());
        failed |= failure;
      }
    }
    return failed;
  }

  /** The start of a message about a line. */
  static String place(Path file, long line) {
    return WorkingFolder.current().name(file) + (line > 0 ? ":" + line : "") + ": ";
  }

  private static String describe(CompileError error) {
    Path file = error.file();
    return (file == null ? "" : place(file, error.line())) + "error: " + error.message();
  }
}
