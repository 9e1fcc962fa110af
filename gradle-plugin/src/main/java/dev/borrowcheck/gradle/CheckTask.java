package dev.borrowcheck.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.gradle.api.file.Directory;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.VerificationException;
import org.gradle.api.tasks.options.Option;

/** Reports aliasing hazards, writes the reports, and fails the build on errors. */
@CacheableTask
@SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements the getters.
public abstract class CheckTask extends AnalysisTask {
  /** The least severity that fails the build. */
  @Input
  @Option(option = "fail-on", description = "What fails the build: error, warning or never.")
  public abstract Property<String> getFailOn();

  /** Whether to use BorrowCheck's own cache, which never changes the result. */
  @Internal
  protected abstract Property<Boolean> getCache();

  @Internal
  protected abstract DirectoryProperty getReportsBase();

  /** The folder of the reports. It cannot be set, because each run empties it. */
  @OutputDirectory
  public Provider<Directory> getReports() {
    return getReportsBase().dir("borrowcheck");
  }

  @Input
  protected Map<String, String> getOptions() {
    return rootFiles().portableOverrides();
  }

  /** The configuration, the baseline and the models. */
  @InputFiles
  @PathSensitive(PathSensitivity.NAME_ONLY)
  protected List<File> getConfigurationFiles() {
    return rootFiles().all().stream().map(Path::toFile).toList();
  }

  /**
   * Gradle's own fingerprints fall short twice. They lack a file's path from the root, which the
   * baseline, the patterns and the reports go by. And in {@code gradle borrowcheckFix borrowcheck}
   * they date from before the fix, so the old code would be cached as clean.
   */
  @Input
  protected Map<String, String> getDigests() {
    return rootFiles()
        .digests(getCompilations().get().stream().flatMap(set -> set.files().stream()).toList());
  }

  @Input
  protected List<String> getGoneFromBaseline() {
    return rootFiles().goneFromBaseline();
  }

  @Inject
  protected abstract FileSystemOperations getFileSystem();

  /** Checks every source set before it fails, so that all reports are there. */
  @TaskAction
  public void check() throws IOException {
    Path reports = getReports().get().getAsFile().toPath();
    getFileSystem().delete(old -> old.delete(reports.toFile()));
    Files.createDirectories(reports);
    boolean clean = true;
    for (Compilation compilation : getCompilations().get()) {
      clean &= isClean(compilation, reports);
    }
    if (!clean) {
      throw new VerificationException(
          "BorrowCheck found the problems listed above. 'borrowcheckFix' mends those it can, and"
              + " 'borrowcheckBaseline' accepts them as they are. The reports are in "
              + reports.toUri());
    }
  }

  private boolean isClean(Compilation compilation, Path reports) throws IOException {
    Path sarif = reports.resolve(compilation.getName() + ".sarif");
    Path html = reports.resolve(compilation.getName() + ".html");
    String cache =
        getCache().get() ? "--cache-dir=" + new File(getTemporaryDir(), "cache") : "--no-cache";
    Fork.Result result =
        run(
            compilation,
            List.of(
                "check",
                "--fail-on=" + getFailOn().get(),
                "--sarif=" + sarif,
                "--html=" + html,
                cache));
    if (Files.exists(sarif)) {
      Files.writeString(reports.resolve(compilation.getName() + ".txt"), result.output());
    }
    if (!result.isClean() && !(result.mayHaveFindings() && Files.exists(sarif))) {
      throw incomplete(compilation);
    }
    return result.isClean();
  }
}
