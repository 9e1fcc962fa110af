package dev.borrowcheck.gradle;

import dev.borrowcheck.host.config.ProjectRoot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.process.ExecOperations;
import org.gradle.work.DisableCachingByDefault;

/** What the tasks share: each runs the command line once for each source set. */
@DisableCachingByDefault(because = "only the check has results that can be kept")
@SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements the getters.
public abstract class AnalysisTask extends DefaultTask {
  @Nested
  protected abstract ListProperty<Compilation> getCompilations();

  /** The options that override {@code borrowcheck.properties}, under the same names. */
  @Internal
  protected abstract MapProperty<String, String> getOverrides();

  @Internal
  protected abstract DirectoryProperty getRoot();

  @Internal
  protected abstract ListProperty<String> getJvmArgs();

  @Inject
  protected abstract ExecOperations getExec();

  @Inject
  protected abstract ProjectLayout getLayout();

  final RootFiles rootFiles() {
    return new RootFiles(root(), getOverrides().get());
  }

  /** Whether generated sources are treated like the rest. */
  boolean takesGeneratedSources() {
    return rootFiles().configuration().checksGenerated();
  }

  /** Runs a subcommand, with the options that only it has, on one source set. */
  final Fork.Result run(Compilation compilation, List<String> command) throws IOException {
    RootFiles files = rootFiles();
    List<Path> skipped = takesGeneratedSources() ? List.of() : compilation.generatedFiles();
    Set<Path> isSkipped = new HashSet<>(skipped);
    List<Path> taken =
        compilation.files().stream().filter(file -> !isSkipped.contains(file)).toList();
    if (taken.isEmpty()) {
      if (!skipped.isEmpty()) {
        getLogger().lifecycle("Not checked: {} has only generated sources.", compilation.getName());
      }
      return Fork.Result.NOTHING;
    }
    List<String> arguments = new ArrayList<>(command);
    arguments.add("--root=" + files.root());
    getOverrides().get().forEach((name, value) -> arguments.add(flag(name, value)));
    arguments.addAll(compilation.arguments());
    skipped.forEach(file -> arguments.add("--skip=" + file));
    taken.forEach(file -> arguments.add(file.toString()));
    Fork.Result result =
        new Fork(getExec(), compilation.jdk(), getJvmArgs().get(), files.root())
            .run(arguments, getTemporaryDir().toPath().resolve(compilation.getName() + ".args"));
    // A failure's cause is shown even under --quiet.
    getLogger()
        .log(
            result.isClean() ? LogLevel.WARN : LogLevel.ERROR,
            "Source set {}:\n{}",
            compilation.getName(),
            (result.output() + result.messages()).stripTrailing());
    return result;
  }

  static GradleException incomplete(Compilation compilation) {
    return new GradleException(
        "BorrowCheck could not analyse all of the "
            + compilation.getName()
            + " sources; the cause is above.");
  }

  /** Found as the other ways in find it, so that the editor and the command line agree. */
  private Path root() {
    Path project = getLayout().getProjectDirectory().getAsFile().toPath();
    if (getRoot().isPresent()) {
      return getRoot().get().getAsFile().toPath();
    }
    return ProjectRoot.nearest(project).isPresent() ? ProjectRoot.of(project) : project;
  }

  /** Turns {@code failOnCrash} into {@code --fail-on-crash}, and {@code severity.X} likewise. */
  private static String flag(String name, String value) {
    return name.contains(".")
        ? "--" + name.replaceFirst("\\.", "=") + "=" + value
        : "--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + "=" + value;
  }
}
