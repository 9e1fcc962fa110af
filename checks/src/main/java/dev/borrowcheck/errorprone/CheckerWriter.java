package dev.borrowcheck.errorprone;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.bugpatterns.BugChecker;
import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.findings.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/**
 * Run by the build, and left out of the jar. Error Prone needs an annotated class and a service
 * entry for each check, so this writes them from {@link Rule}.
 */
public final class CheckerWriter {
  static final String CHECKERS = "dev.borrowcheck.errorprone.Checkers";

  private static final String FILE =
      """
      package dev.borrowcheck.errorprone;

      import com.google.errorprone.BugPattern;

      /** A checker for each rule, named like it. */
      public final class Checkers {
        private Checkers() {}
      %s}
      """;

  private static final String CHECKER =
      """

        @BugPattern(
            summary = "%s",
            severity = BugPattern.SeverityLevel.%s,
            linkType = BugPattern.LinkType.NONE)
        public static final class %s extends RuleChecker {}
      """;

  private CheckerWriter() {}

  /** Takes the folder for the source, and the one that has the other classes. */
  public static void main(String[] folders) throws IOException {
    StringBuilder checkers = new StringBuilder();
    StringBuilder services = new StringBuilder();
    for (Rule rule : Rule.values()) {
      // A plugin's check cannot be off by default. Those that are stay silent until they are named.
      String severity = rule.defaultSeverity() == Severity.ERROR ? "ERROR" : "WARNING";
      String summary = rule.summary().replace("\\", "\\\\").replace("\"", "\\\"");
      checkers.append(CHECKER.formatted(summary, severity, rule.id()));
      services.append(CHECKERS).append('$').append(rule.id()).append('\n');
    }
    Path source = Path.of(folders[0], "Checkers.java");
    write(source, FILE.formatted(checkers));
    write(
        Path.of(folders[1], "META-INF", "services", BugChecker.class.getName()),
        services.toString());
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-source",
                "17",
                "-target",
                "17",
                "-Xlint:-options",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                folders[1],
                source.toString());
    if (status != 0) {
      throw new IOException("javac rejects " + source);
    }
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text, UTF_8);
  }
}
