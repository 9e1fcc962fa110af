package dev.borrowcheck.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/** The two compilations of a module. */
enum SourceSet {
  MAIN("compile", "compile", "borrowcheck"),
  TEST("test-compile", "testCompile", "borrowcheck-tests");

  private static final Set<String> COMPILE_SCOPES = Set.of("compile", "provided", "system");

  final String phase;
  final String compilerGoal;
  private final String fileName;

  SourceSet(String phase, String compilerGoal, String fileName) {
    this.phase = phase;
    this.compilerGoal = compilerGoal;
    this.fileName = fileName;
  }

  /** With the roots that plugins added in a forked build, which works on a copy of the project. */
  List<String> roots(MavenProject project) {
    return Stream.of(project, project.getExecutionProject())
        .map(each -> this == MAIN ? each.getCompileSourceRoots() : each.getTestCompileSourceRoots())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** The module's own class folders that these sources see. */
  List<Path> outputs(MavenProject project) {
    Path main = Path.of(project.getBuild().getOutputDirectory());
    return this == MAIN
        ? List.of(main)
        : List.of(Path.of(project.getBuild().getTestOutputDirectory()), main);
  }

  boolean seesScope(String scope) {
    return this == TEST || COMPILE_SCOPES.contains(scope);
  }

  Path fileInTarget(MavenProject project, String extension) {
    return Path.of(project.getBuild().getDirectory(), fileName + extension);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
