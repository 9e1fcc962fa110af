package dev.borrowcheck.project;

import dev.borrowcheck.driver.Links;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.config.ProjectRoot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How the paths that a user named fall among builds. What concerns a build is by its real path, as
 * Maven and Gradle name it.
 *
 * @param first the path that decides which project this is
 * @param builds for each build, the parts of it that were named
 * @param plain paths with no build around or below them
 * @param aboveBuilds folders in no build, each with the modules below it
 */
public record Layout(
    Path first,
    Map<Build, List<Path>> builds,
    List<Path> plain,
    Map<Path, List<Path>> aboveBuilds) {

  public static Layout withoutBuilds(List<Path> paths) {
    return new Layout(paths.get(0), Map.of(), paths, Map.of());
  }

  public static Layout of(List<Path> paths, BuildFinder finder) {
    Map<Build, List<Path>> builds = new LinkedHashMap<>();
    List<Path> plain = new ArrayList<>();
    Map<Path, List<Path>> above = new LinkedHashMap<>();
    for (Path named : paths) {
      Path path = named.toAbsolutePath().normalize();
      List<BuildFinder.Module> modules = finder.modulesFor(path);
      if (modules.isEmpty()) {
        plain.add(named);
      }
      for (BuildFinder.Module module : modules) {
        boolean isBelow = !path.startsWith(module.folder());
        Path part = Links.resolve(isBelow ? module.folder() : path);
        Build build = new Build(module.tool(), Links.resolve(module.build().root()));
        builds.computeIfAbsent(build, any -> new ArrayList<>()).add(part);
        if (isBelow) {
          above.computeIfAbsent(Links.resolve(path), any -> new ArrayList<>()).add(part);
        }
      }
    }
    return new Layout(paths.get(0), builds, plain, above);
  }

  /**
   * A folder that only holds one build shares its root, so that every way in reads one baseline.
   */
  public Path projectRoot() {
    Path root = ProjectRoot.of(first);
    boolean onlyHolds =
        builds.size() == 1
            && aboveBuilds.containsKey(Links.resolve(first))
            && ourFilesIn(root).findAny().isEmpty();
    return onlyHolds ? ProjectRoot.of(builds.keySet().iterator().next().root()) : root;
  }

  /** Says which builds have a configuration or baseline of their own, which one run cannot heed. */
  public List<String> unreadConfiguration(Path root) {
    return builds.keySet().stream()
        .map(Build::root)
        .filter(folder -> !folder.equals(Links.resolve(root)))
        .flatMap(Layout::ourFilesIn)
        .map(
            file ->
                "%s is not read, since this run's root is %s; check that build on its own to use it"
                    .formatted(file, root))
        .toList();
  }

  private static Stream<Path> ourFilesIn(Path folder) {
    return Stream.of(Configuration.FILE_NAME, Baseline.FILE_NAME)
        .map(folder::resolve)
        .filter(Files::exists);
  }
}
