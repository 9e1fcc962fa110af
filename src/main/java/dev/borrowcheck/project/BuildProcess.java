package dev.borrowcheck.project;

import dev.borrowcheck.driver.Progress;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs a project's build tool, the wrapper first, with its output kept from ours. */
final class BuildProcess {
  private static final int ERROR_LINES = 12;
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*m");

  /** What Maven or Gradle prints when it fails, as opposed to a wrapper that cannot fetch it. */
  private static final Pattern TOOL_FAILED = Pattern.compile("\\[(ERROR|FATAL)].*|FAILURE: .*");

  private final Build build;
  private final List<String> userArguments;
  private final Path log;
  private final Progress progress;
  private final long started = System.nanoTime();
  private boolean wrapperIsBroken;

  BuildProcess(Build build, List<String> userArguments, Path log, Progress progress) {
    this.build = build;
    this.userArguments = List.copyOf(userArguments);
    this.log = log;
    this.progress = progress;
  }

  /** Whether the tool succeeds with these arguments. */
  boolean run(List<String> arguments) {
    BuildTool tool = build.tool();
    Optional<List<String>> wrapper = tool.wrapperIn(build.root());
    if (wrapper.isPresent() && !wrapperIsBroken) {
      if (run(wrapper.get(), arguments)) {
        return true;
      }
      if (tool.installed().isEmpty()
          || output().stream().anyMatch(TOOL_FAILED.asMatchPredicate())) {
        return false;
      }
      wrapperIsBroken = true;
      progress.note(
          "the wrapper of %s does not start, so the installed %s is asked: %s"
              .formatted(build.root(), tool.title(), firstComplaint()));
    }
    return run(List.of(tool.installed().orElseThrow().toString()), arguments);
  }

  /** The lines that the last run printed. */
  List<String> output() {
    try {
      String text = new String(Files.readAllBytes(log), Encodings.ofPlatform());
      return COLOUR.matcher(text).replaceAll("").lines().toList();
    } catch (IOException e) {
      throw TextFile.failure("read", log, e);
    }
  }

  /** The failure of the last run, told by the given lines of its output or else by the first. */
  BadInputException failure(List<String> errors) {
    List<String> lines = errors.isEmpty() ? output() : errors;
    return new BadInputException(
        "%s could not work out the class path of %s; mend the build or pass --classpath\n%s"
            .formatted(
                build.tool().title(),
                build.root(),
                String.join("\n", lines.subList(0, Math.min(lines.size(), ERROR_LINES)))));
  }

  private String firstComplaint() {
    return output().stream()
        .filter(line -> !line.isBlank() && !line.startsWith("Downloading"))
        .findFirst()
        .orElse("it gave no reason");
  }

  private boolean run(List<String> program, List<String> arguments) {
    List<String> command =
        Stream.of(program, userArguments, arguments).flatMap(List::stream).toList();
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(build.root().toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      process.getOutputStream().close();
      return await(process) == 0;
    } catch (IOException cannotStart) {
      // As with a script that was checked out with Windows line ends.
      record(String.valueOf(cannotStart.getMessage()));
      return false;
    }
  }

  private void record(String line) {
    try {
      Files.write(log, line.getBytes(Encodings.ofPlatform()));
    } catch (IOException e) {
      throw TextFile.failure("write", log, e);
    }
  }

  private int await(Process process) {
    try {
      do {
        progress.update(
            "asking %s for the class path (%d s)"
                .formatted(
                    build.tool().title(),
                    TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started)));
      } while (!process.waitFor(250, TimeUnit.MILLISECONDS));
      return process.exitValue();
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while " + build.tool().title() + " ran");
    }
  }
}
