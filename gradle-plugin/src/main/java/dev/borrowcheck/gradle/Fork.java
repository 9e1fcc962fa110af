package dev.borrowcheck.gradle;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gradle.process.ExecOperations;

/**
 * The standalone jar in a JVM of its own, whose manifest opens javac: Gradle's JVM needs no flags.
 *
 * @param folder the working folder, which paths in reports are relative to
 */
record Fork(ExecOperations exec, Path jdk, List<String> jvmArguments, Path folder) {
  /**
   * A resource of the plugin, so that a project needs no repository for it, and Gradle does not
   * rewrite its classes as it does those on a build's class path.
   */
  private static final String JAR = "borrowcheck.jar";

  /** What a run left. */
  static final class Result {
    static final Result NOTHING = new Result(0, new byte[0], new byte[0]);

    private final int status;
    private final byte[] output;
    private final byte[] messages;

    private Result(int status, byte[] output, byte[] messages) {
      this.status = status;
      this.output = output;
      this.messages = messages;
    }

    boolean isClean() {
      return status == 0;
    }

    /** A JVM that cannot start gives this status too. */
    boolean mayHaveFindings() {
      return status == 1;
    }

    /** A diff is in the encoding of the sources. */
    void saveOutput(Path file) throws IOException {
      Files.write(file, output);
    }

    String output() {
      return decode(output);
    }

    String messages() {
      return decode(messages);
    }

    /** The command line writes in the locale's charset, or in UTF-8 where there is no locale. */
    private static String decode(byte[] bytes) {
      Charset locale = Charset.forName(System.getProperty("native.encoding"));
      return new String(bytes, locale.equals(US_ASCII) ? UTF_8 : locale);
    }
  }

  /** Passes the arguments in a file, since those of a source set overflow a command line. */
  Result run(List<String> arguments, Path argumentFile) throws IOException {
    Files.write(argumentFile, arguments.stream().map(Fork::quoted).toList(), UTF_8);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    Path jar = argumentFile.resolveSibling(JAR);
    try (InputStream packed = requireNonNull(Fork.class.getResourceAsStream(JAR), JAR)) {
      Files.copy(packed, jar, REPLACE_EXISTING);
      int status =
          exec.exec(
                  java -> {
                    java.executable(jdk.resolve("bin").resolve("java").toString());
                    // Most runs end before the optimising compiler pays for itself.
                    java.args("-XX:TieredStopAtLevel=1").args(jvmArguments);
                    java.args("-jar", jar.toString(), "@" + argumentFile);
                    java.workingDir(folder.toFile());
                    java.setStandardOutput(output);
                    java.setErrorOutput(messages);
                    java.setIgnoreExitValue(true);
                  })
              .getExitValue();
      return new Result(status, output.toByteArray(), messages.toByteArray());
    } finally {
      Files.deleteIfExists(jar);
    }
  }

  private static String quoted(String argument) {
    return '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
