package dev.borrowcheck.lsp;

import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.javac.Analysis;
import dev.borrowcheck.host.scope.Omission;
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
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageType;

/** Checks a document as the build would: same configuration, same baseline. For one thread. */
final class Checker implements AutoCloseable {
  private static final int KEPT_COMPILERS = 4;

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
      return check(document, open, stale, diagnostics);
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
    return Checked.not(document, diagnostics.notChecked(cause));
  }

  private Checked check(
      Document document, Map<Path, Document> open, BooleanSupplier stale, Diagnostics diagnostics) {
    Path file = document.path();
    if (file != null && file.endsWith("module-info.java")) {
      return Checked.nothing(document);
    }
    Policy policy =
        file == null
            ? Policy.unnamed(projects.settings())
            : Policy.of(file, projects.settings(), watched);
    Optional<Omission> omission = policy.omitsByPath();
    if (omission.isPresent()) {
      return Checked.not(document, diagnostics.of(omission.get()));
    }
    Projects.Setup setup = projects.setupOf(document);
    if (setup.generated() && !policy.takesGenerated()) {
      return Checked.not(document, diagnostics.of(Omission.GENERATED));
    }
    return compiler(setup.options())
        .attribute(
            document,
            open,
            stale,
            attributed ->
                policy
                    .omits(attributed.unit(), document.text())
                    .map(reason -> Checked.not(document, diagnostics.of(reason)))
                    .orElseGet(() -> analyse(document, attributed, setup, policy, diagnostics)));
  }

  private static Checked analyse(
      Document document,
      Compiler.Attributed attributed,
      Projects.Setup setup,
      Policy policy,
      Diagnostics diagnostics) {
    Analysis analysis = new Analysis(attributed.javac().getContext(), policy.settings());
    Report report = policy.unaccepted(analysis.check(attributed.unit()));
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
