package dev.borrowcheck.measure.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The packaged jar, run on a JDK as a user would run it. */
public record Product(Jdk jdk) {
  /** The javac flag, set so that javac goes on to write class files. */
  public static final String PLUGIN_WITHOUT_ERRORS = "-Xplugin:BorrowCheck -XepAllErrorsAsWarnings";

  public static Product current() {
    return new Product(Jdk.current());
  }

  /** The project's folder, which the launcher passes. */
  public static Path home() {
    return Path.of(System.getProperty("borrowcheck.home", "")).toAbsolutePath();
  }

  /** The launcher's copy of the jar, which a build during a long run leaves alone. */
  public static Path jar() {
    return Path.of(System.getProperty("borrowcheck.jar", home() + "/src/target/borrowcheck.jar"));
  }

  /** Checks files under {@code root}; throws if there is no report, as on a compile error. */
  public Results check(Path root, List<String> options, List<Path> files)
      throws IOException, InterruptedException {
    Path report = Files.createTempFile("findings", ".json");
    try {
      List<String> check = List.of("check", "--no-cache", "--format=json", "--output=" + report);
      Outcome outcome = run(check, root, options, files);
      if (!Files.exists(report) || Files.size(report) == 0) {
        throw new IOException("borrowcheck check wrote no report:\n" + outcome.excerpt());
      }
      return Results.parse(Files.readString(report), name -> name);
    } finally {
      Files.deleteIfExists(report);
    }
  }

  public void fix(Path root, List<String> options, List<Path> files)
      throws IOException, InterruptedException {
    Outcome outcome = run(List.of("fix"), root, options, files);
    outcome.requireSuccess("borrowcheck fix");
    System.err.print(outcome.output());
  }

  /** Checks one file in this JVM, which saves a cold start for each of thousands of files. */
  public static Results checkInProcess(Path root, List<String> options, Path file)
      throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("check", "--no-cache", "--format=json", "--root=" + root));
    arguments.addAll(options);
    arguments.add(file.toString());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Main.run(
        new PrintStream(out, true, UTF_8),
        new PrintStream(err, true, UTF_8),
        arguments.toArray(String[]::new));
    if (out.size() == 0) {
      throw new IOException(String.join(" ", err.toString(UTF_8).lines().limit(2).toList()));
    }
    return Results.parse(
        out.toString(UTF_8), name -> root.relativize(Path.of(name).toAbsolutePath()).toString());
  }

  private Outcome run(List<String> subcommand, Path root, List<String> options, List<Path> files)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(jdk.java(), "-jar", jar().toString()));
    command.addAll(subcommand);
    command.add("--root=" + root);
    command.addAll(options);
    command.add(Jdk.argumentFor(files));
    return Outcome.of(root, command);
  }
}
