package dev.borrowcheck.cli;

import dev.borrowcheck.driver.CompileError;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.Links;
import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.scope.Omission;
import dev.borrowcheck.report.TextReport;
import dev.borrowcheck.report.WorkingFolder;
import dev.borrowcheck.text.TextFile;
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
    List<CompileError> errors = outcome.errors().stream().distinct().toList();
    if (errors.isEmpty()) {
      return outcome;
    }
    for (TextFile source : driver.flawedSources()) {
      Path file = Links.resolve(source.path());
      if (errors.stream().anyMatch(error -> file.equals(error.file()) && isLexical(error))) {
        throw new BadInputException(flawOf(source) + "; " + Driver.ENCODING_ADVICE);
      }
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

  private static boolean isLexical(CompileError error) {
    return error.message().matches("(?s)illegal character.*|unclosed .*");
  }

  /** Maven and Gradle compile such files, as long as the bytes are in comments and strings. */
  static void tellEncodingFlaws(Driver driver, Terminal terminal) {
    List<TextFile> flawed = driver.flawedSources();
    if (!flawed.isEmpty()) {
      int others = flawed.size() - 1;
      terminal.note(
          flawOf(flawed.get(0))
              + (others == 0 ? "" : ", like " + TextReport.count(others, "other file"))
              + "; such bytes are read as unknown characters and never changed."
              + " Declare the encoding in the build, or with --encoding");
    }
  }

  private static String flawOf(TextFile source) {
    return WorkingFolder.current().name(source.path()) + ":" + source.flaw().orElseThrow();
  }

  static void tellGaps(Outcome outcome, Terminal terminal) {
    for (Gap gap : gaps(outcome)) {
      terminal.tell(
          WorkingFolder.current().name(gap.place().file())
              + ":"
              + gap.place().line()
              + ": "
              + (gap.isWarning() ? "warning" : "note")
              + ": [BorrowCheck] "
              + gap.message());
    }
  }

  /** Throws if BorrowCheck itself failed, unless the project has chosen to go on. */
  static void refuseCrash(Outcome outcome, Configuration configuration, String consequence) {
    if (configuration.failsOnCrash()
        && gaps(outcome).stream().anyMatch(gap -> gap.cause() == Gap.Cause.INTERNAL_FAILURE)) {
      throw new BadInputException(
          "the analysis is incomplete"
              + consequence
              + "; to go on with a warning, set the option failOnCrash=false or pass"
              + " --no-fail-on-crash");
    }
  }

  private static List<Gap> gaps(Outcome outcome) {
    return outcome.reports().values().stream().flatMap(report -> report.gaps().stream()).toList();
  }

  /** The clause of a closing line that counts the files passed over; empty if there are none. */
  static String passedOver(Outcome outcome) {
    return Omission.summary(outcome.passedOver().values()).map("; "::concat).orElse("");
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
