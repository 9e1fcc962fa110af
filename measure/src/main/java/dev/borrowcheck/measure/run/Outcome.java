package dev.borrowcheck.measure.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * How a program ended.
 *
 * @param output standard output and standard error, interleaved
 */
public record Outcome(int status, String output) {
  private static final int MINUTES_UNTIL_HUNG = 30;
  private static final int EXCERPT_LINES = 30;

  /** Runs a program to its end, or stops it as hung. */
  public static Outcome of(Path folder, List<String> command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("output", ".txt");
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      process.getOutputStream().close();
      String hung = "";
      if (!process.waitFor(MINUTES_UNTIL_HUNG, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        hung = "stopped after " + MINUTES_UNTIL_HUNG + " minutes\n";
      }
      return new Outcome(process.waitFor(), hung + new String(Files.readAllBytes(log), UTF_8));
    } finally {
      Files.delete(log);
    }
  }

  public boolean succeeded() {
    return status == 0;
  }

  /** The start of the output, where compilers put the first cause. */
  public String excerpt() {
    return output.lines().limit(EXCERPT_LINES).collect(joining("\n"));
  }

  public void requireSuccess(String what) throws IOException {
    if (!succeeded()) {
      throw new IOException(what + " exited with " + status + ":\n" + excerpt());
    }
  }
}
