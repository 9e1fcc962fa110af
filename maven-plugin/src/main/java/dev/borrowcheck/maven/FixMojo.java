package dev.borrowcheck.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Applies the safe fixes to the findings that the baseline does not accept. */
@Mojo(name = "fix", threadSafe = true)
public final class FixMojo extends AnalysisMojo {
  /** Whether to change nothing, and write a diff to target/borrowcheck.diff instead. */
  @Parameter(property = "borrowcheck.dryRun")
  private boolean dryRun;

  @Override
  List<String> command(MavenProject project, SourceSet set) {
    return dryRun ? List.of("fix", "--dry-run") : List.of("fix");
  }

  @Override
  List<String> extensions() {
    // The reports of 'check' describe the sources as they were before the fixes.
    return dryRun ? List.of(".diff") : List.of(".txt", ".sarif", ".diff");
  }

  @Override
  boolean takesGeneratedSources(MavenProject project) {
    return false;
  }
}
