package dev.borrowcheck.host.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.file.PathFileObject;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.FixDemand;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.flags.CompilerFlags;
import dev.borrowcheck.host.scope.GeneratedCode;
import dev.borrowcheck.host.scope.Omission;
import dev.borrowcheck.host.scope.Scope;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks the files of a user's own compilation, by the project's configuration and baseline. */
public final class BuildChecker {
  private final Context javac;
  private final CompilerFlags flags;
  private final Configuration configuration;
  private final Settings settings;
  private final Baseline baseline;
  private final Analysis analysis;
  private final Scope scope;
  private final JavacLog log;
  private final PassedOver passedOver;

  /**
   * Throws {@code BadInputException} if the configuration, a model or the baseline is wrong.
   *
   * @param first any file of the compilation, from which to find the project
   * @param available the checks that may run
   */
  public BuildChecker(
      Context javac, CompilerFlags flags, CompilationUnitTree first, Set<Rule> available) {
    this.javac = javac;
    this.flags = flags;
    configuration = flags.configuration(path(first));
    settings = flags.settings(configuration.settings(), available);
    scope =
        flags.patchLocation().isPresent()
            ? Scope.toFix(configuration)
            : Scope.toCheck(configuration);
    baseline = configuration.baseline();
    analysis = new Analysis(javac, baseline.toAnalyseWith(settings).withFixes(FixDemand.BEST));
    log = new JavacLog(javac);
    passedOver = PassedOver.in(javac);
  }

  /** A file's path. One that is not on disk is taken to be under the working folder. */
  public static Path path(CompilationUnitTree file) {
    // To make a URI takes a look at the disk.
    if (file.getSourceFile() instanceof PathFileObject source
        && source.getPath().getFileSystem().equals(FileSystems.getDefault())) {
      return source.getPath().toAbsolutePath();
    }
    URI uri = file.getSourceFile().toUri();
    if ("file".equals(uri.getScheme())) {
      return Path.of(uri);
    }
    return Path.of(uri.getSchemeSpecificPart().replaceAll("^[/:]+|:", "")).toAbsolutePath();
  }

  /** Returns the findings to report, and logs gaps and stale baseline lines itself. */
  public List<Finding> check(CompilationUnitTree file) {
    Path path = path(file);
    Optional<Omission> omission =
        flags.excludes(file.getSourceFile())
            ? Optional.of(Omission.EXCLUDED)
            : scope.omits(path).or(() -> scope.omits(file, JavacLog.source(file)));
    if (omission.isPresent()) {
      passedOver.add(omission.get());
      return List.of();
    }
    Report report =
        analysis.check(
            file,
            found -> shown(baseline.match(path, new Report(found, List.of()), settings), file));
    Baseline.Match match = baseline.match(path, report, settings);
    match.remaining().gaps().forEach(gap -> log.gap(file, gap, configuration.failsOnCrash()));
    match.stale().forEach(entry -> log.note("stale baseline line: " + entry.line()));
    return shown(match, file);
  }

  private List<Finding> shown(Baseline.Match match, CompilationUnitTree file) {
    return match.remaining().findings().stream()
        .flatMap(finding -> shown(finding, file).stream())
        .toList();
  }

  private Optional<Finding> shown(Finding finding, CompilationUnitTree file) {
    return flags.shown(
        finding, () -> GeneratedCode.isAnnotated(file, finding.place().start(), javac));
  }
}
