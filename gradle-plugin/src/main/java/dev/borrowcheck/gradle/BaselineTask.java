package dev.borrowcheck.gradle;

import java.io.IOException;
import java.util.List;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Accepts today's findings. All projects share one file, and each replaces only its own lines. */
@UntrackedTask(because = "it changes a file that all projects share")
public abstract class BaselineTask extends AnalysisTask {
  /** Whether only to remove the lines that no longer match, and accept nothing new. */
  @Internal
  @Option(option = "prune", description = "Only remove stale lines; accept nothing new.")
  public abstract Property<Boolean> getPrune();

  /** Updates the lines of each source set. */
  @TaskAction
  public void update() throws IOException {
    List<String> command = getPrune().get() ? List.of("baseline", "--prune") : List.of("baseline");
    for (Compilation compilation : getCompilations().get()) {
      if (!run(compilation, command).isClean()) {
        throw incomplete(compilation);
      }
    }
  }
}
