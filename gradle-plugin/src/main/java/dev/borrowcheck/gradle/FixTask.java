package dev.borrowcheck.gradle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Applies the proved fixes to the findings that the baseline does not accept. */
@UntrackedTask(because = "it changes its own sources")
public abstract class FixTask extends AnalysisTask {
  /** Whether to change nothing, and write a diff instead. Gradle has taken {@code --dry-run}. */
  @Internal
  @Option(option = "diff", description = "Change nothing; write a diff for 'git apply'.")
  public abstract Property<Boolean> getDryRun();

  /** Whether to apply the suggestions too. */
  @Internal
  @Option(
      option = "suggested",
      description = "Apply the suggestions too, which a person must then check.")
  public abstract Property<Boolean> getSuggested();

  /** What to give the callers of a getter that hands out guarded state. */
  @Internal
  @Option(option = "prefer", description = "copies (default) or views.")
  public abstract Property<String> getPrefer();

  /** The folder of a dry run's diffs. */
  @Internal
  public abstract DirectoryProperty getDiffs();

  @Override
  boolean takesGeneratedSources() {
    return false;
  }

  /** Fixes each source set. */
  @TaskAction
  public void fix() throws IOException {
    List<String> command = new ArrayList<>(List.of("fix", "--prefer=" + getPrefer().get()));
    if (getSuggested().get()) {
      command.add("--suggested");
    }
    if (getDryRun().get()) {
      command.add("--dry-run");
    }
    for (Compilation compilation : getCompilations().get()) {
      Path diff = getDiffs().get().file(compilation.getName() + ".diff").getAsFile().toPath();
      Files.deleteIfExists(diff);
      Fork.Result result = run(compilation, command);
      if (!result.isClean()) {
        throw incomplete(compilation);
      }
      if (getDryRun().get()) {
        Files.createDirectories(diff.getParent());
        result.saveOutput(diff);
      }
    }
  }
}
