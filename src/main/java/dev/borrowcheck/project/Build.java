package dev.borrowcheck.project;

import dev.borrowcheck.driver.Progress;
import dev.borrowcheck.driver.Scratch;
import dev.borrowcheck.findings.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A Maven reactor or a Gradle build, by its top folder. */
public record Build(BuildTool tool, Path root) {
  /** Why the tool cannot be started, if it cannot. */
  public Optional<String> obstacle() {
    return tool.wrapperIn(root).isPresent() || tool.installed().isPresent()
        ? Optional.empty()
        : Optional.of(
            "cannot ask %s for the class path of %s: %s"
                .formatted(tool.title(), root, tool.whyMissing()));
  }

  /**
   * The sources of every module, each after those it depends on. This runs the project's build, so
   * it needs trust. The build generates sources but compiles only if it cannot go on otherwise, so
   * this works on a fresh clone and on code with errors.
   */
  public List<BuildSources> sources(boolean withTests, List<String> arguments, Progress progress) {
    obstacle()
        .ifPresent(
            why -> {
              throw new BadInputException(why);
            });
    try (Scratch scratch = Scratch.create()) {
      BuildProcess process =
          new BuildProcess(this, arguments, scratch.folder().resolve("build.log"), progress);
      return inOrder(
          switch (tool) {
            case MAVEN -> new MavenProject(process, scratch.folder()).sources(withTests);
            case GRADLE -> new GradleProject(process, scratch).sources(root, withTests);
          });
    }
  }

  private static List<BuildSources> inOrder(List<BuildSources> all) {
    List<BuildSources> ordered = new ArrayList<>();
    List<BuildSources> left = new ArrayList<>(all);
    while (!left.isEmpty()) {
      BuildSources next =
          left.stream()
              .filter(sources -> left.stream().noneMatch(sources::needs))
              .findFirst()
              .orElse(left.get(0));
      left.remove(next);
      ordered.add(next);
    }
    return ordered;
  }
}
