package dev.borrowcheck.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/**
 * The libraries of one source set. Maven would resolve them before a goal starts, even a skipped
 * one, and fail on siblings that are not built yet.
 */
final class Dependencies {
  private static final String LOMBOK = "org.projectlombok:lombok";

  private final MavenSession session;
  private final MavenProject project;
  private final List<Artifact> artifacts;

  Dependencies(
      ProjectDependenciesResolver resolver,
      MavenSession session,
      MavenProject project,
      SourceSet set)
      throws MojoExecutionException {
    this.session = session;
    this.project = project;
    DependencyResolutionRequest request =
        new DefaultDependencyResolutionRequest(project, session.getRepositorySession())
            .setResolutionFilter(
                (node, parents) ->
                    node.getDependency() == null || set.seesScope(node.getDependency().getScope()));
    try {
      artifacts =
          resolver.resolve(request).getResolvedDependencies().stream()
              .map(Dependency::getArtifact)
              .filter(artifact -> artifact.getExtension().equals("jar"))
              .toList();
    } catch (DependencyResolutionException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  /**
   * A jar counts as a library, so a sibling that is already packaged is named by its folder too.
   * That comes last, since the jar may hold relocated classes.
   */
  List<Path> classPath() {
    return Stream.concat(
            artifacts.stream().map(Artifact::getFile).map(File::toPath),
            artifacts.stream().flatMap(this::siblingFolder))
        .distinct()
        .toList();
  }

  private Stream<Path> siblingFolder(Artifact artifact) {
    return session.getProjects().stream()
        .filter(
            sibling ->
                sibling.getGroupId().equals(artifact.getGroupId())
                    && sibling.getArtifactId().equals(artifact.getArtifactId())
                    && sibling.getVersion().equals(artifact.getBaseVersion()))
        .map(MavenProject::getBuild)
        .flatMap(
            build ->
                switch (artifact.getClassifier()) {
                  case "" -> Stream.of(build.getOutputDirectory());
                  case "tests" -> Stream.of(build.getTestOutputDirectory());
                  default -> Stream.empty();
                })
        .map(Path::of);
  }

  /**
   * Lombok's jar, if the compiler runs it. Lombok changes the source as javac reads it, so it must
   * run again; what other processors generate is already on disk.
   */
  Optional<Path> lombok(CompilerSettings compiler, RepositorySystem repositories)
      throws MojoExecutionException {
    Optional<Artifact> dependency =
        artifacts.stream()
            .filter(artifact -> isLombok(artifact.getGroupId(), artifact.getArtifactId()))
            .findFirst();
    if (dependency.isEmpty() || compiler.arguments().contains("-proc:none")) {
      return Optional.empty();
    }
    Path jar = dependency.get().getFile().toPath();
    List<Map<String, String>> processors = compiler.processorPaths();
    for (Map<String, String> path : processors) {
      if (isLombok(path.getOrDefault("groupId", ""), path.getOrDefault("artifactId", ""))) {
        String version = path.get("version");
        return Optional.of(version == null ? jar : fetch(LOMBOK + ":" + version, repositories));
      }
    }
    return processors.isEmpty() ? Optional.of(jar) : Optional.empty();
  }

  private static boolean isLombok(String group, String name) {
    return LOMBOK.equals(group + ":" + name);
  }

  private Path fetch(String coordinates, RepositorySystem repositories)
      throws MojoExecutionException {
    ArtifactRequest request =
        new ArtifactRequest()
            .setArtifact(new DefaultArtifact(coordinates))
            .setRepositories(project.getRemoteProjectRepositories());
    try {
      return repositories
          .resolveArtifact(session.getRepositorySession(), request)
          .getArtifact()
          .getFile()
          .toPath();
    } catch (ArtifactResolutionException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }
}
