package dev.borrowcheck.since;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.driver.Scratch;
import dev.borrowcheck.findings.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The git program, run in one folder. Nothing here writes to the repository. */
record Git(Path folder) {
  private record Answer(int status, ByteArrayOutputStream out, String err) {}

  /** The line that a command prints; empty if it fails. */
  Optional<String> line(String... arguments) {
    Answer answer = ask("", arguments);
    return answer.status == 0
        ? Optional.of(answer.out.toString(UTF_8).replaceFirst("\r?\n$", ""))
        : Optional.empty();
  }

  /** The items that a command with {@code -z} prints. */
  List<String> items(String... arguments) {
    String text = new String(output("", arguments), UTF_8);
    return Stream.of(text.split("\0")).filter(item -> !item.isEmpty()).toList();
  }

  /** What a command prints for an input; throws with git's words if it fails. */
  byte[] output(String input, String... arguments) {
    Answer answer = ask(input, arguments);
    if (answer.status != 0) {
      throw new BadInputException(
          "--since: 'git " + arguments[0] + "' failed in " + folder + ": " + answer.err.strip());
    }
    return answer.out.toByteArray();
  }

  private Answer ask(String input, String... arguments) {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments));
    // Files, since a pipe that fills while another is being written would block both sides.
    try (Scratch scratch = Scratch.create()) {
      Path in = Files.writeString(scratch.folder().resolve("in"), input);
      Path err = scratch.folder().resolve("err");
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectInput(in.toFile())
              .redirectError(err.toFile());
      // A hook inherits these, and they hold only in the folder where git started it.
      builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE"));
      Process git = builder.start();
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      git.getInputStream().transferTo(out);
      return new Answer(git.waitFor(), out, new String(Files.readAllBytes(err), UTF_8));
    } catch (IOException e) {
      throw new BadInputException("--since needs git on the PATH: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BadInputException("interrupted while waiting for git", e);
    }
  }
}
