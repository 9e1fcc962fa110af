package dev.borrowcheck.lsp;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.javac.Analysis;
import dev.borrowcheck.lsp.Checked.Mark;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageType;

/** Checks a document as the build would: same configuration, same baseline. For one thread. */
final class Checker implements AutoCloseable {
  private static final int KEPT_COMPILERS = 4;

  /** What the project wants reported in one file. */
  private record Policy(Settings settings, UnaryOperator<Report> baseline) {}

  private final Editor editor;
  private final Projects projects;
  private final WatchedFiles watched;
  private final Pages pages;

  /** Least recently used first. */
  private final Map<CompilerOptions, Compiler> compilers = new LinkedHashMap<>();

  private String lastComplaint = "";

  Checker(Editor editor, Projects projects, WatchedFiles watched, Pages pages) {
    this.editor = editor;
    this.projects = projects;
    this.watched = watched;
    this.pages = pages;
  }

  /** Throws {@link CancellationException} if it has become stale; any failure is a diagnostic. */
  Checked check(Document document, Map<Path, Document> open, BooleanSupplier stale) {
    Diagnostics diagnostics = new Diagnostics(document, open, editor, pages);
    String cause;
    try {
      return policyFor(document)
          .map(policy -> check(document, open, stale, policy, diagnostics))
          .orElse(Checked.nothing(document));
    } catch (CancellationException e) {
      throw e;
    } catch (BadInputException | InvalidPathException e) {
      cause = String.valueOf(e.getMessage());
      if (!cause.equals(lastComplaint)) {
        lastComplaint = cause;
        editor.tell(MessageType.Error, cause);
      }
    } catch (RuntimeException | Error e) {
      // Half-typed code can crash javac. The next edit gets a new one.
      e.printStackTrace();
      cause = "javac or BorrowCheck failed; if the file compiles, please report this: " + e;
    }
    return new Checked(document, List.of(), List.of(diagnostics.notChecked(cause)));
  }

  private Checked check(
      Document document,
      Map<Path, Document> open,
      BooleanSupplier stale,
      Policy policy,
      Diagnostics diagnostics) {
    Projects.Setup setup = projects.setupOf(document);
    if (setup.generated()) {
      return Checked.nothing(document);
    }
    return compiler(setup.options())
        .attribute(
            document,
            open,
            stale,
            attributed -> analyse(document, attributed, setup, policy, diagnostics));
  }

  private static Checked analyse(
      Document document,
      Compiler.Attributed attributed,
      Projects.Setup setup,
      Policy policy,
      Diagnostics diagnostics) {
    Analysis analysis = new Analysis(attributed.javac().getContext(), policy.settings());
    Report report = policy.baseline().apply(analysis.check(attributed.unit()));
    Suppression suppression = new Suppression(attributed, document.text());
    List<Mark> marks = new ArrayList<>();
    for (var finding : report.findings()) {
      Diagnostic diagnostic = diagnostics.of(finding, setup.options().encoding());
      marks.add(new Mark(finding, diagnostic, suppression.of(finding)));
    }
    // A failure on code that does not compile is no bug to report; the errors' notice covers it.
    Stream<Diagnostic> gaps =
        report.gaps().stream()
            .filter(
                gap -> attributed.errors().isEmpty() || gap.cause() != Gap.Cause.INTERNAL_FAILURE)
            .map(diagnostics::of);
    Stream<Diagnostic> errors = diagnostics.of(attributed.errors(), setup.doubt()).stream();
    return new Checked(document, marks, Stream.concat(gaps, errors).toList());
  }

  /** Empty if nothing is to be reported in the document. */
  private Optional<Policy> policyFor(Document document) {
    Path file = document.path();
    if (file == null) {
      return Optional.of(
          new Policy(
              Settings.DEFAULTS.withHints(showsHints(Optional.empty())), UnaryOperator.identity()));
    }
    // Any of these may appear, and make its folder the project's root.
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      Stream.of(Configuration.FILE_NAME, Baseline.FILE_NAME, "pom.xml")
          .map(folder::resolve)
          .forEach(watched::watch);
    }
    Configuration configuration = Configuration.discover(file);
    if (!configuration.covers(file) || file.endsWith("module-info.java")) {
      return Optional.empty();
    }
    Settings settings = configuration.settings().withHints(showsHints(configuration.hints()));
    settings.models().forEach(watched::watch);
    watched.watch(configuration.baselineFile());
    Baseline baseline = configuration.baseline();
    return Optional.of(
        new Policy(settings, report -> baseline.match(file, report, settings).remaining()));
  }

  private boolean showsHints(Optional<Boolean> configured) {
    return Optional.ofNullable(projects.settings().hints()).or(() -> configured).orElse(true);
  }

  private Compiler compiler(CompilerOptions options) {
    Compiler compiler = compilers.remove(options);
    if (compiler != null && !compiler.isCurrent()) {
      compiler.close();
      compiler = null;
    }
    if (compiler == null) {
      compiler = new Compiler(options);
    }
    compilers.put(options, compiler);
    if (compilers.size() > KEPT_COMPILERS) {
      Iterator<Compiler> oldest = compilers.values().iterator();
      oldest.next().close();
      oldest.remove();
    }
    return compiler;
  }

  @Override
  public void close() {
    compilers.values().forEach(Compiler::close);
    compilers.clear();
  }
}
