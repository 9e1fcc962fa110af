package dev.borrowcheck.measure;

import dev.borrowcheck.measure.accuracy.ClassFilesCommand;
import dev.borrowcheck.measure.accuracy.CorpusCommand;
import dev.borrowcheck.measure.accuracy.FixesCommand;
import dev.borrowcheck.measure.accuracy.RivalsCommand;
import dev.borrowcheck.measure.editor.EditorCommand;
import dev.borrowcheck.measure.libraries.PrepareCommand;
import dev.borrowcheck.measure.speed.BenchmarkCommand;
import dev.borrowcheck.measure.speed.GrowthCommand;
import dev.borrowcheck.measure.speed.JdkCommand;
import dev.borrowcheck.measure.speed.RepeatCommand;
import dev.borrowcheck.measure.speed.ViewsCommand;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code measure/run}. */
@Command(
    name = "measure/run",
    description = "Measures the packaged jar on released libraries and generated programs.",
    footer = {
      "",
      "Exit status: 0 as expected, 1 not as expected, 2 could not measure.",
      "BORROWCHECK_CACHE moves the cache from ~/.cache/borrowcheck-measure."
    },
    subcommands = {
      PrepareCommand.class,
      CorpusCommand.class,
      RivalsCommand.class,
      FixesCommand.class,
      ClassFilesCommand.class,
      BenchmarkCommand.class,
      RepeatCommand.class,
      GrowthCommand.class,
      ViewsCommand.class,
      EditorCommand.class,
      JdkCommand.class,
    })
public final class Measure {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Print this help.")
  boolean help;

  private Measure() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Measure())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command))
            .execute(args));
  }

  private static int report(Exception failure, CommandLine command) {
    if (failure.getClass() == IOException.class) {
      command.getErr().println("error: " + failure.getMessage());
    } else {
      failure.printStackTrace(command.getErr());
    }
    return 2;
  }
}
