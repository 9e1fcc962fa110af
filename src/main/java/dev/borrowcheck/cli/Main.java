package dev.borrowcheck.cli;

import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.lsp.LspCommand;
import dev.borrowcheck.report.Version;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code borrowcheck} command. */
@Command(
    name = "borrowcheck",
    description = "A borrow checker for ordinary Java.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.VersionProvider.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:clean",
      "1:'check' has findings at or above --fail-on",
      "2:the analysis could not run, or was incomplete"
    },
    subcommands = {
      CheckCommand.class,
      FixCommand.class,
      BaselineCommand.class,
      ExplainCommand.class,
      LspCommand.class
    })
public final class Main {
  static final int CLEAN = 0;
  static final int FINDINGS = 1;
  static final int FAILED = 2;

  private final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] arguments) {
    System.exit(new Main(Terminal.standard()).execute(arguments));
  }

  /** Runs a command in this process and returns its exit status. */
  public static int run(PrintStream out, PrintStream err, String... arguments) {
    return new Main(new Terminal(out, err, false)).execute(arguments);
  }

  Terminal terminal() {
    return terminal;
  }

  private int execute(String... arguments) {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      return fail(new BadInputException("this Java has no compiler; run with a JDK, 17 or newer"));
    }
    try {
      return new CommandLine(this)
          .setOut(terminal.outWriter())
          .setErr(terminal.errWriter())
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setOverwrittenOptionsAllowed(true)
          .setParameterExceptionHandler((e, all) -> misused(e))
          .setExecutionExceptionHandler((e, command, parsed) -> fail(e))
          .execute(ArgumentFiles.expand(arguments));
    } catch (RuntimeException | Error e) {
      // Left to the JVM, the status would be 1, which means findings.
      return fail(e);
    }
  }

  private int misused(CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    terminal.tell("borrowcheck: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
    if (command.getParent() == null) {
      command.usage(command.getErr());
    } else {
      terminal.tell("Try 'borrowcheck " + command.getCommandName() + " --help'.");
    }
    return FAILED;
  }

  private int fail(Throwable e) {
    if (e instanceof BadInputException || e instanceof InvalidPathException) {
      terminal.tell("borrowcheck: " + e.getMessage());
    } else if (e instanceof OutOfMemoryError) {
      terminal.tell("borrowcheck: out of memory; give Java more, as in BORROWCHECK_OPTS=-Xmx4g");
    } else {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      terminal.tell("borrowcheck: internal failure; please report this:\n" + trace);
    }
    return FAILED;
  }

  static final class VersionProvider implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"BorrowCheck " + Version.current()};
    }
  }
}
