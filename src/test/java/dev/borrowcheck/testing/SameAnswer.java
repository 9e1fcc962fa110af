package dev.borrowcheck.testing;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.project.JavaFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * A copy of the reactor on which every way in must agree. Each finding of its module "plans" has
 * its evidence in another file, and one in the sibling "sinks". The tests of the Maven goal and the
 * Gradle task use it too.
 */
public record SameAnswer(Folder folder) {
  private static final Path SAMPLE = Path.of("../test-data/maven/same-answer");
  private static final Pattern FINDING = Pattern.compile("(\\w+\\.java:\\d+): (\\w+): \\[(\\w+)]");

  public static SameAnswer copyTo(Path path) throws IOException {
    Folder folder = new Folder(path);
    try (Stream<Path> files = Files.walk(SAMPLE)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        folder.write(SAMPLE.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    return new SameAnswer(folder);
  }

  /** Asserts that some text in javac's format names exactly the sample's findings. */
  public void isIn(String report) {
    assertThat(
            FINDING
                .matcher(report.replace(": Note: ", ": hint: "))
                .results()
                .map(found -> found.group(1) + " " + found.group(2) + " " + found.group(3)))
        .containsExactlyElementsIn(folder.read("findings.txt").lines().toList());
  }

  public List<Path> sources(String module) {
    return JavaFiles.under(List.of(folder.path().resolve(module).resolve("src")));
  }

  /** Compiles a module into a folder, against another. */
  public void compile(String module, String output, String classPath) {
    Stream<String> options =
        Stream.of("-proc:none", "-d", folder.name(output), "-cp", folder.name(classPath));
    run("javac", Stream.concat(options, sources(module).stream().map(Path::toString)));
  }

  public void pack(String classes, String jar) {
    run("jar", Stream.of("cf", folder.name(jar), "-C", folder.name(classes), "."));
  }

  private static void run(String tool, Stream<String> arguments) {
    ToolProvider program = ToolProvider.findFirst(tool).orElseThrow();
    assertThat(program.run(System.out, System.err, arguments.toArray(String[]::new))).isEqualTo(0);
  }
}
