package dev.borrowcheck.lsp;

import com.sun.source.tree.CompilationUnitTree;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.scope.Omission;
import dev.borrowcheck.host.scope.Scope;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What the project of a document wants reported in it. */
final class Policy {
  private record InProject(Path file, Scope scope, Baseline baseline) {}

  private final Settings settings;
  private final Optional<InProject> project;

  private Policy(Settings settings, Optional<InProject> project) {
    this.settings = settings;
    this.project = project;
  }

  /** For a buffer that has no file, and so no project. */
  static Policy unnamed(EditorSettings editor) {
    return new Policy(
        Settings.DEFAULTS.withHints(showsHints(editor, Optional.empty())), Optional.empty());
  }

  /** Reads the configuration and the baseline, and has them watched. */
  static Policy of(Path file, EditorSettings editor, WatchedFiles watched) {
    // Any of these may appear, and make its folder the project's root.
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      Stream.of(
              Configuration.FILE_NAME,
              Baseline.FILE_NAME,
              "pom.xml",
              "settings.gradle",
              "settings.gradle.kts")
          .map(folder::resolve)
          .forEach(watched::watch);
    }
    Configuration configuration = Configuration.discover(file);
    Settings settings =
        configuration.settings().withHints(showsHints(editor, configuration.hints()));
    settings.models().forEach(watched::watch);
    watched.watch(configuration.baselineFile());
    return new Policy(
        settings,
        Optional.of(new InProject(file, Scope.toCheck(configuration), configuration.baseline())));
  }

  Settings settings() {
    return settings;
  }

  boolean takesGenerated() {
    return project.map(in -> in.scope().takesGenerated()).orElse(true);
  }

  Optional<Omission> omitsByPath() {
    return project.flatMap(in -> in.scope().omits(in.file()));
  }

  Optional<Omission> omits(CompilationUnitTree unit, String text) {
    return project.flatMap(in -> in.scope().omits(unit, text));
  }

  /** The report without what the baseline accepts. */
  Report unaccepted(Report report) {
    return project
        .map(in -> in.baseline().match(in.file(), report, settings).remaining())
        .orElse(report);
  }

  private static boolean showsHints(EditorSettings editor, Optional<Boolean> configured) {
    return Optional.ofNullable(editor.hints()).or(() -> configured).orElse(true);
  }
}
