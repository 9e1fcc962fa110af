package dev.borrowcheck.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.text.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the builds around and below a path by their files alone, so it runs nothing. */
public record BuildFinder(List<BuildTool> tools) {
  public static final BuildFinder ANY = new BuildFinder(List.of(BuildTool.values()));

  private static final Pattern SOURCE_DIRECTORY =
      Pattern.compile(
          "<(?:sourceDirectory|testSourceDirectory)>\\s*(?:\\$\\{(?:project\\.)?basedir}/)?([\\w./-]+)\\s*<");

  /** A folder with a build file. */
  public record Module(BuildTool tool, Path folder) {
    public Build build() {
      return new Build(tool, tool.rootOf(folder));
    }
  }

  /** The nearest module at or above an absolute path. */
  public Optional<Module> moduleOf(Path path) {
    return upwards(path).flatMap(folder -> moduleAt(folder).stream()).findFirst();
  }

  /**
   * The module that may compile what is at an absolute path, or else the outermost ones below that
   * have Java in them.
   */
  public List<Module> modulesFor(Path path) {
    return moduleOf(path)
        .filter(module -> mayCompile(module, path))
        .map(List::of)
        .orElseGet(() -> below(path).filter(module -> JavaFiles.anyIn(module.folder())).toList());
  }

  private Optional<Module> moduleAt(Path folder) {
    return tools.stream()
        .filter(tool -> tool.builds(folder))
        .findFirst()
        .map(tool -> new Module(tool, folder));
  }

  private Stream<Module> below(Path path) {
    return Stream.of(Objects.requireNonNullElse(path.toFile().listFiles(), new File[0]))
        .filter(entry -> entry.isDirectory() && !entry.getName().matches("\\..*|node_modules"))
        .map(File::toPath)
        .filter(folder -> !Files.isSymbolicLink(folder))
        .sorted()
        .flatMap(folder -> moduleAt(folder).map(Stream::of).orElseGet(() -> below(folder)));
  }

  /** Only running a Gradle script tells where its sources are. */
  private static boolean mayCompile(Module module, Path path) {
    return module.tool() == BuildTool.GRADLE
        || Stream.concat(Stream.of("src/main/java", "src/test/java"), declaredFolders(module))
            .map(name -> module.folder().resolve(name).normalize())
            .anyMatch(root -> path.startsWith(root) || root.startsWith(path));
  }

  /** A module inherits these from the poms above it. */
  private static Stream<String> declaredFolders(Module module) {
    Path root = module.build().root();
    return upwards(module.folder())
        .takeWhile(folder -> folder.startsWith(root))
        .flatMap(BuildTool.MAVEN::buildFilesIn)
        .filter(Files::isRegularFile)
        .flatMap(pom -> SOURCE_DIRECTORY.matcher(text(pom)).results())
        .map(found -> found.group(1));
  }

  private static Stream<Path> upwards(Path path) {
    return Stream.iterate(path, Objects::nonNull, Path::getParent);
  }

  private static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw TextFile.failure("read", file, e);
    }
  }
}
