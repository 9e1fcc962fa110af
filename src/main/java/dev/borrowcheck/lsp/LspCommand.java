package dev.borrowcheck.lsp;

import dev.borrowcheck.lsp.EditorSettings.RunBuild;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code borrowcheck lsp}. Its options are for editors that cannot send settings. */
@Command(name = "lsp", description = "Run the language server on standard input and output.")
public final class LspCommand implements Callable<Integer> {
  @Option(
      names = {"--classpath", "-cp"},
      paramLabel = "CP",
      description = "Jars and class folders. Default: from Maven or Gradle.")
  private String classpath = "";

  @Option(names = "--sourcepath", paramLabel = "PATH", description = "More source roots.")
  private String sourcepath = "";

  @Option(names = "--release", paramLabel = "N", description = "The Java release of the code.")
  private @Nullable Integer release;

  @Option(
      names = "--run-build",
      paramLabel = "WHEN",
      description =
          "Whether to run Maven or Gradle for the class path: ask (default), always or never.")
  private RunBuild runBuild = RunBuild.ASK;

  @Option(
      names = "--hints",
      negatable = true,
      description = "Whether to show hints. Default: yes, unless the project says otherwise.")
  private @Nullable Boolean hints;

  /** Many clients pass it unasked. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Override
  public Integer call() {
    PrintStream protocol = System.out;
    // One stray line from javac or Lombok would break the connection.
    System.setOut(System.err);
    return Server.serve(
        System.in,
        protocol,
        new EditorSettings(
            EditorSettings.split(classpath),
            EditorSettings.split(sourcepath),
            release,
            runBuild,
            hints));
  }
}
