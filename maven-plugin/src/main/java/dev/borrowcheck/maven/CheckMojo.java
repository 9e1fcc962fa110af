package dev.borrowcheck.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Reports aliasing hazards, writes them as SARIF and HTML, and fails the build on errors. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends AnalysisMojo {
  static final String SARIF = ".sarif";
  static final String HTML = ".html";

  /** The least severity that fails the build: error, warning or never. */
  @Parameter(property = "borrowcheck.failOn", defaultValue = "error")
  private String failOn = "error";

  /** Whether to keep the findings in the build folder, for a run whose inputs are the same. */
  @Parameter(property = "borrowcheck.cache", defaultValue = "true")
  private boolean cache = true;

  @Override
  List<String> command(MavenProject project, SourceSet set) {
    return List.of(
        "check",
        "--fail-on=" + failOn,
        "--sarif=" + set.fileInTarget(project, SARIF),
        "--html=" + set.fileInTarget(project, HTML),
        cache
            ? "--cache-dir=" + Path.of(project.getBuild().getDirectory(), "borrowcheck-cache")
            : "--no-cache");
  }

  @Override
  List<String> extensions() {
    return List.of(".txt", SARIF);
  }

  @Override
  boolean hasReported(MavenProject project, SourceSet set) {
    return Files.exists(set.fileInTarget(project, SARIF));
  }
}
