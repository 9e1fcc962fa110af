package dev.borrowcheck.maven;

import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Applies the proved fixes to the findings that the baseline does not accept. */
@Mojo(name = "fix", threadSafe = true)
public final class FixMojo extends AnalysisMojo {
  /** Whether to change nothing, and write a diff to target/borrowcheck.diff instead. */
  @Parameter(property = "borrowcheck.dryRun")
  private boolean dryRun;

  /** Whether to apply the suggestions too, which a person must then check. */
  @Parameter(property = "borrowcheck.suggested")
  private boolean suggested;

  /** What to give the callers of a getter that hands out guarded state: copies or views. */
  @Parameter(property = "borrowcheck.prefer", defaultValue = "copies")
  private String prefer = "copies";

  @Override
  List<String> command(MavenProject project, SourceSet set) {
    List<String> command = new ArrayList<>(List.of("fix", "--prefer=" + prefer));
    if (suggested) {
      command.add("--suggested");
    }
    if (dryRun) {
      command.add("--dry-run");
    }
    return command;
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
