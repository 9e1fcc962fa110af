package dev.borrowcheck.measure.libraries;

import dev.borrowcheck.measure.run.Folders;
import dev.borrowcheck.measure.run.Jdk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A library's sources, ready to compile.
 *
 * @param jars its own jar, which stands in for the files left out, then its dependencies
 * @param leftOut how many files plain javac rejected
 */
public record Library(String name, String version, Path sources, List<Path> jars, int leftOut) {
  public Library {
    jars = List.copyOf(jars);
  }

  public List<Path> files() throws IOException {
    return Folders.javaFiles(sources);
  }

  /** What javac made of the sources when the library was prepared. */
  public Path classes() {
    return sources.resolveSibling("classes");
  }

  /** Where the findings of the last corpus run are kept. */
  public Path lastRun() {
    return sources.resolveSibling("last-run.json");
  }

  /** The same library with a copy of its sources that may be changed. */
  public Library copyTo(Path folder) throws IOException {
    Folders.copySources(sources, folder);
    return new Library(name, version, folder, jars, leftOut);
  }

  /** The one annotation processor whose work a sources jar cannot contain. */
  public Optional<Path> lombok() {
    return jars.stream()
        .filter(jar -> jar.getFileName().toString().matches("lombok-\\d.*"))
        .findFirst();
  }

  /** The options that make {@code borrowcheck} compile this library. */
  public List<String> borrowCheckOptions() {
    List<String> options =
        new ArrayList<>(List.of("--encoding", "UTF-8", "--classpath", Maven.classPath(jars)));
    lombok().ifPresent(jar -> options.addAll(List.of("--processor-path", jar.toString())));
    return options;
  }

  /** The javac command for some of this library's files, with the jars of any javac plugins. */
  public List<String> javac(List<Path> files, Path output, List<Path> plugins) throws IOException {
    List<Path> processorPath = new ArrayList<>(plugins);
    lombok().ifPresent(processorPath::add);
    List<String> command = new ArrayList<>(List.of(Jdk.current().javac(), "-implicit:none"));
    command.addAll(List.of("-encoding", "UTF-8", "-Xmaxerrs", "100000", "-nowarn"));
    command.addAll(List.of("-cp", Maven.classPath(jars), "-d", output.toString()));
    if (lombok().isEmpty()) {
      command.add("-proc:none");
    }
    if (!processorPath.isEmpty()) {
      command.addAll(List.of("-processorpath", Maven.classPath(processorPath)));
    }
    command.add(Jdk.argumentFor(files));
    return command;
  }
}
