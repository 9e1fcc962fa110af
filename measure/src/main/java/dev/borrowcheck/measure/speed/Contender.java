package dev.borrowcheck.measure.speed;

import static java.util.stream.Collectors.joining;

import dev.borrowcheck.measure.libraries.Library;
import dev.borrowcheck.measure.libraries.Maven;
import dev.borrowcheck.measure.run.Cache;
import dev.borrowcheck.measure.run.Folders;
import dev.borrowcheck.measure.run.Jdk;
import dev.borrowcheck.measure.run.Outcome;
import dev.borrowcheck.measure.run.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A way to compile a library, with or without an analysis. */
public record Contender(Tool tool, List<Path> jars) {
  private static final String ERROR_PRONE = "com.google.errorprone:error_prone_core:2.42.0";

  /** The tools compared, with the artifacts that each needs. */
  public enum Tool {
    JAVAC("javac"),
    BORROWCHECK("BorrowCheck"),
    ERRORPRONE("Error Prone, no checks", ERROR_PRONE),
    NULLAWAY("NullAway", ERROR_PRONE + " com.uber.nullaway:nullaway:0.12.10"),
    SPOTBUGS("javac + SpotBugs", "com.github.spotbugs:spotbugs:4.9.8");

    final String title;
    private final String artifacts;

    Tool(String title) {
      this(title, "");
    }

    Tool(String title, String artifacts) {
      this.title = title;
      this.artifacts = artifacts;
    }
  }

  public static Contender fetch(Tool tool) throws IOException, InterruptedException {
    return new Contender(
        tool,
        switch (tool) {
          case JAVAC -> List.of();
          case BORROWCHECK -> List.of(Product.jar());
          case ERRORPRONE, NULLAWAY, SPOTBUGS ->
              Maven.resolve(List.of(tool.artifacts.split(" ")), Cache.scratch("tools"));
        });
  }

  /** Compiles some of a library's files into an empty folder. */
  Cost compile(Library library, List<Path> files, Path work)
      throws IOException, InterruptedException {
    Path classes = Folders.recreate(work.resolve("classes"));
    List<String> javac = library.javac(files, classes, tool == Tool.SPOTBUGS ? List.of() : jars);
    javac.addAll(javacFlags(library));
    Cost cost = cost(work, javac);
    return tool == Tool.SPOTBUGS ? cost.then(cost(work, spotBugs(library, classes))) : cost;
  }

  /** What SpotBugs, or else Error Prone, prints about a library with its default checks on. */
  public Outcome review(Library library, Path work) throws IOException, InterruptedException {
    List<String> command;
    if (tool == Tool.SPOTBUGS) {
      command = spotBugs(library, library.classes(), "-emacs");
    } else {
      command = library.javac(library.files(), Folders.recreate(work.resolve("classes")), jars);
      command.remove("-nowarn");
      command.addAll(List.of("-Xmaxwarns", "100000"));
      command.addAll(errorProneFlags("-XepAllErrorsAsWarnings"));
    }
    return Outcome.of(work, command);
  }

  private Cost cost(Path work, List<String> command) throws IOException, InterruptedException {
    Timed timed = Timed.run(work, command);
    timed.outcome().requireSuccess(tool.title);
    return timed.cost();
  }

  /** Findings are warnings, so that every tool goes on to write the class files. */
  private List<String> javacFlags(Library library) throws IOException {
    return switch (tool) {
      case JAVAC, SPOTBUGS -> List.of();
      case BORROWCHECK -> List.of(Product.PLUGIN_WITHOUT_ERRORS);
      case ERRORPRONE -> errorProneFlags("-XepDisableAllChecks");
      case NULLAWAY ->
          errorProneFlags(
              "-XepDisableAllChecks -Xep:NullAway:WARN -XepOpt:NullAway:AnnotatedPackages="
                  + topPackages(library));
    };
  }

  private static List<String> errorProneFlags(String checks) throws IOException {
    List<String> flags = new ArrayList<>();
    for (String access : Files.readAllLines(Product.home().resolve(".mvn/jvm.config"))) {
      flags.add("-J" + access);
    }
    flags.addAll(List.of("-XDcompilePolicy=simple", "--should-stop=ifError=FLOW"));
    flags.add("-Xplugin:ErrorProne " + checks);
    return flags;
  }

  private static String topPackages(Library library) throws IOException {
    return library.files().stream()
        .map(file -> library.sources().relativize(file).subpath(0, 2).toString().replace('/', '.'))
        .distinct()
        .collect(joining(","));
  }

  private List<String> spotBugs(Library library, Path classes, String... options) {
    List<String> command =
        new ArrayList<>(List.of(Jdk.current().java(), "-cp", Maven.classPath(jars)));
    command.add("edu.umd.cs.findbugs.FindBugs2");
    command.addAll(List.of(options));
    command.addAll(List.of("-auxclasspath", Maven.classPath(library.jars()), classes.toString()));
    return command;
  }
}
