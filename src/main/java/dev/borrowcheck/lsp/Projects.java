package dev.borrowcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.driver.Links;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.lsp.EditorSettings.RunBuild;
import dev.borrowcheck.project.BuildFinder;
import dev.borrowcheck.project.BuildSources;
import dev.borrowcheck.project.ClassPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out how to compile a file: from the settings, from its build, or as a lone file. */
final class Projects {
  /**
   * How to compile one file.
   *
   * @param doubt what may be missing from the class path, to explain compile errors with
   * @param generated whether the build wrote the file, and so does not check it
   */
  record Setup(CompilerOptions options, Optional<String> doubt, boolean generated) {}

  private volatile List<Path> folders;
  private final Builds builds;
  private volatile EditorSettings settings = EditorSettings.DEFAULTS;

  /** Paths in the settings are relative to the first of the workspace's folders. */
  Projects(List<Path> folders, Builds builds) {
    this.folders = List.copyOf(folders);
    this.builds = builds;
  }

  void configure(EditorSettings newSettings) {
    settings = newSettings;
  }

  void changeFolders(List<Path> added, List<Path> removed) {
    folders =
        Stream.concat(folders.stream().filter(folder -> !removed.contains(folder)), added.stream())
            .distinct()
            .toList();
  }

  EditorSettings settings() {
    return settings;
  }

  Setup setupOf(Document document) {
    EditorSettings now = settings;
    Path file = document.path();
    if (!now.classpath().isEmpty()) {
      return withoutBuild(document, now, missing(now.classpath()));
    }
    Optional<BuildFinder.Module> linked =
        Optional.ofNullable(file).flatMap(BuildFinder.ANY::moduleOf);
    if (file == null || linked.isEmpty()) {
      return withoutBuild(document, now, Optional.of("no class path is set"));
    }
    String tool = linked.get().tool().title();
    if (now.runBuild() == RunBuild.NEVER) {
      return withoutBuild(
          document, now, Optional.of(tool + " is not allowed to find the class path"));
    }
    // A build names the module by its real path.
    Path module = Links.resolve(linked.get().folder());
    Path inModule = module.resolve(linked.get().folder().relativize(file));
    Builds.Known known =
        builds.of(
            new BuildFinder.Module(linked.get().tool(), module),
            root ->
                now.runBuild() == RunBuild.ALWAYS
                    && folders.stream().map(Links::resolve).anyMatch(root::startsWith));
    for (BuildSources sources : known.sources()) {
      boolean written =
          sources.roots().stream()
              .anyMatch(
                  root ->
                      inModule.startsWith(root)
                          || Links.resolve(file).startsWith(Links.resolve(root)));
      if (written || sources.isGenerated(inModule)) {
        return new Setup(fromBuild(sources, known.sources(), now), Optional.empty(), !written);
      }
    }
    String why = known.sources().isEmpty() ? known.whyNone() : tool + " does not compile this file";
    return withoutBuild(document, now, Optional.of(why));
  }

  private Setup withoutBuild(Document document, EditorSettings now, Optional<String> doubt) {
    List<Path> sourcePath = new ArrayList<>(resolve(now.sourcepath()));
    Path file = document.path();
    if (file != null) {
      sourcePath.addAll(0, SourceRoots.around(file, document.text()));
    }
    CompilerOptions options =
        new CompilerOptions(
            resolve(now.classpath()), sourcePath, List.of(), UTF_8, level(now, List.of()));
    return new Setup(options, doubt, false);
  }

  /** The sources of the modules that it depends on stand in for classes that are out of date. */
  private CompilerOptions fromBuild(BuildSources own, List<BuildSources> all, EditorSettings now) {
    CompilerOptions options = own.options();
    Stream<BuildSources> needed =
        all.stream().filter(other -> options.classPath().contains(other.output()));
    List<Path> sourcePath =
        Stream.concat(
                Stream.concat(Stream.of(own), needed).distinct().flatMap(Projects::roots),
                resolve(now.sourcepath()).stream())
            .toList();
    // As in the build, the module's own classes hide those of its dependencies.
    List<Path> classPath =
        Stream.concat(Stream.of(own.output()), options.classPath().stream()).distinct().toList();
    return new CompilerOptions(
        classPath,
        sourcePath,
        options.processorPath(),
        options.encoding(),
        level(now, options.javacOptions()));
  }

  private static Stream<Path> roots(BuildSources sources) {
    return Stream.concat(
            sources.roots().stream(),
            sources.generatedRoots().stream().flatMap(top -> SourceRoots.below(top).stream()))
        .map(Links::resolve);
  }

  private static List<String> level(EditorSettings now, List<String> otherwise) {
    return now.release() == null ? otherwise : List.of("--release=" + now.release());
  }

  private Optional<String> missing(List<String> classpath) {
    return classpath.stream()
        .filter(entry -> resolve(entry).noneMatch(Files::exists))
        .findFirst()
        .map(entry -> "there is nothing at the class path entry '" + entry + "'");
  }

  private List<Path> resolve(List<String> entries) {
    return entries.stream().flatMap(this::resolve).map(Links::resolve).toList();
  }

  private Stream<Path> resolve(String entry) {
    Path base = folders.stream().findFirst().orElse(Path.of("").toAbsolutePath());
    try {
      return ClassPaths.expand(base, entry).stream();
    } catch (BadInputException unreadable) {
      // The file is still checked, and its compile errors name the entry.
      return Stream.empty();
    }
  }
}
