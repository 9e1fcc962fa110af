package dev.borrowcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.driver.Links;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.fix.AtomicFile;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A file that holds the report of this run or none, and never that of an earlier one. */
record ReportFile(Path path) {
  private static final Set<String> INPUTS =
      Set.of("pom.xml", Configuration.FILE_NAME, Baseline.FILE_NAME);

  /** Two reports in one file would spoil each other. A pipe or a device may take several. */
  static void requireDistinct(List<Path> paths) {
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      boolean isStream = Files.exists(path) && !Files.isRegularFile(path);
      if (!isStream && !path.startsWith("/dev") && !seen.add(Links.resolve(path))) {
        throw new BadInputException(path + " is named for two reports; give each its own file");
      }
    }
  }

  /** Removes what an earlier run left. */
  static ReportFile cleared(Path path) {
    String name = String.valueOf(path.getFileName());
    if (name.endsWith(".java") || INPUTS.contains(name) || Files.isDirectory(path)) {
      throw new BadInputException("will not replace " + path + " with a report; name another file");
    }
    try {
      if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
        Files.delete(path);
      } else if (Files.isRegularFile(path) && !path.startsWith("/dev")) {
        // Not /dev/stdout, which may lead to a log that holds more than our report.
        Files.write(path, new byte[0]);
      }
    } catch (IOException e) {
      throw TextFile.failure("replace", path, e);
    }
    return new ReportFile(path);
  }

  void write(String report) {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      AtomicFile.write(path, report.getBytes(UTF_8));
      return;
    }
    // A link, a pipe or a device is written to, not replaced.
    try {
      Files.write(
          path, report.getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw TextFile.failure("write", path, e);
    }
  }
}
