package dev.borrowcheck.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.cli.Main;
import dev.borrowcheck.driver.Scratch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** How a command ended, and what it printed. */
public record Run(int status, String out, String err) {
  private static final Pattern FINDING =
      Pattern.compile("(\\w+\\.java:\\d+): (error|warning): \\[(\\w+)]");

  /** Runs the command line in this process. */
  public static Run borrowcheck(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), arguments);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public static Run process(ProcessBuilder builder) {
    try (Scratch scratch = Scratch.create()) {
      Path out = scratch.folder().resolve("out");
      Path err = scratch.folder().resolve("err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      if (!process.waitFor(10, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new AssertionError("hangs: " + builder.command());
      }
      return new Run(
          process.exitValue(),
          new String(Files.readAllBytes(out), UTF_8),
          new String(Files.readAllBytes(err), UTF_8));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Asserts the exit status. */
  public Run exits(int expected) {
    assertWithMessage("exit status after\n%s%s", out, err).that(status).isEqualTo(expected);
    return this;
  }

  /** Each printed finding, as in "A.java:3 error ShallowCopy". */
  public List<String> findings() {
    return FINDING
        .matcher(out + err)
        .results()
        .map(found -> found.group(1) + " " + found.group(2) + " " + found.group(3))
        .toList();
  }
}
