package dev.borrowcheck.maven;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.plugin.logging.Log;

/**
 * The standalone jar in a JVM of its own, whose manifest opens javac: Maven's JVM needs no flags.
 *
 * @param folder the working folder, which paths in reports are relative to
 */
record Fork(Jdk jdk, List<String> jvmArguments, Path jar, Path folder) {
  /**
   * Runs a command, logs what it prints and returns its exit status.
   *
   * @param argumentFile where to pass the arguments, since a module's overflow a command line
   * @param outputFile where to keep standard output
   */
  int run(List<String> arguments, Path argumentFile, Path outputFile, Log log)
      throws IOException, InterruptedException {
    Files.write(argumentFile, arguments.stream().map(Fork::quoted).toList(), UTF_8);
    // Most runs end before the optimising compiler pays for itself.
    List<String> command =
        new ArrayList<>(List.of(jdk.java().toString(), "-XX:TieredStopAtLevel=1"));
    command.addAll(jvmArguments);
    command.addAll(List.of("-jar", jar.toString(), "@" + argumentFile));
    log.debug(String.join(" ", command));

    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(outputFile.toFile())
            .start();
    try {
      process.getOutputStream().close();
      String messages = decode(process.getErrorStream().readAllBytes());
      int status = process.waitFor();
      log(decode(Files.readAllBytes(outputFile)) + messages, log);
      return status;
    } finally {
      process.destroy();
    }
  }

  /** Logs each finding at its own level. Under -T, the lock keeps modules' reports apart. */
  private static synchronized void log(String output, Log log) {
    Consumer<String> level = log::info;
    for (String line : output.lines().toList()) {
      if (line.matches("\\S.*?\\.java:\\d+: error: .*|borrowcheck: (?!note: ).*")) {
        level = log::error;
      } else if (line.matches("\\S.*?\\.java:\\d+: (warning|note): .*|(borrowcheck: )?note: .*")
          || line.startsWith("No file checked")) {
        level = log::warn;
      } else if (line.isEmpty() || line.matches("\\S.*?\\.java:\\d+: hint: .*")) {
        level = log::info;
      }
      level.accept(line);
    }
  }

  /** The command line writes in the locale's charset, or in UTF-8 where there is no locale. */
  private static String decode(byte[] output) {
    Charset locale = Charset.forName(System.getProperty("native.encoding"));
    return new String(output, locale.equals(US_ASCII) ? UTF_8 : locale);
  }

  private static String quoted(String argument) {
    return '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
