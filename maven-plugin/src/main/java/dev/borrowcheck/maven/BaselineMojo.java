package dev.borrowcheck.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/**
 * Accepts today's findings, so that only new ones are reported. All modules share one file, in
 * which each replaces only its own lines.
 */
@Mojo(name = "baseline", threadSafe = true)
public final class BaselineMojo extends AnalysisMojo {
  /** Whether only to remove the lines that no longer match, and accept nothing new. */
  @Parameter(property = "borrowcheck.prune")
  private boolean prune;

  @Override
  List<String> command(MavenProject project, SourceSet set) {
    return prune ? List.of("baseline", "--prune") : List.of("baseline");
  }

  @Override
  List<String> extensions() {
    // The reports of 'check' list findings that are accepted from now on.
    return List.of(".txt", ".sarif");
  }
}
