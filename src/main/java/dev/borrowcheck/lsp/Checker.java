package dev.borrowcheck.lsp;

import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.FixDemand;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.scope.Omission;
import dev.borrowcheck.lsp.Checked.Mark;
import dev.borrowcheck.lsp.Checked.Offer;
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

  private final Sessions sessions = new Sessions();
  private String lastComplaint = "";

  Checker(Editor editor, Projects projects, WatchedFiles watched, Pages pages) {
    this.editor = editor;
    this.projects = projects;
    this.watched = watched;
    this.pages = pages;
  }

  /** Throws {@link CancellationException} if it has become stale; any failure is a diagnostic. */
  Checked check(
      Document document, Map<Path, Document> open, FixDemand fixes, BooleanSupplier stale) {
    Diagnostics diagnostics = new Diagnostics(document, open, editor, pages);
    String cause;
    try {
      return check(document, open, fixes, stale, diagnostics);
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
      Document document,
      Map<Path, Document> open,
      FixDemand fixes,
      BooleanSupplier stale,
      Diagnostics diagnostics) {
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
    Compiler compiler = compiler(setup.options());
    if (fixes == FixDemand.ALL) {
      try (Session session = Session.forFixes(compiler, policy.settings(), document, open, stale)) {
        return analyse(document, session, setup, policy, fixes, diagnostics);
      }
    }
    Session session = sessions.take(compiler, policy.settings(), document, open, stale);
    boolean isIntact = false;
    try {
      Checked checked = analyse(document, session, setup, policy, fixes, diagnostics);
      isIntact = true;
      return checked;
    } catch (CancellationException e) {
      isIntact = true;
      throw e;
    } finally {
      sessions.putBack(document, session, isIntact);
    }
  }

  private static Checked analyse(
      Document document,
      Session session,
      Projects.Setup setup,
      Policy policy,
      FixDemand fixes,
      Diagnostics diagnostics) {
    Compiler.Attributed attributed = session.attributed();
    Optional<Omission> omission = policy.omits(attributed.unit(), document.text());
    if (omission.isPresent()) {
      return Checked.not(document, diagnostics.of(omission.get()));
    }
    Report report = policy.unaccepted(session.check(fixes));
    Suppression suppression = new Suppression(attributed, document.text());
    List<Mark> marks = new ArrayList<>();
    for (var finding : report.findings()) {
      Diagnostic diagnostic = diagnostics.of(finding, setup.options().encoding());
      List<Offer> offers = new ArrayList<>(diagnostics.offers(finding, setup.options().encoding()));
      if (fixes != FixDemand.NONE) {
        suppression
            .of(finding)
            .ifPresent(
                fix ->
                    offers.add(
                        new Offer(fix.title(), false, List.of(Change.of(fix, document, true)))));
      }
      marks.add(new Mark(finding, diagnostic, offers));
    }
    List<Compiler.ErrorElsewhere> elsewhere = attributed.errorsElsewhere().get();
    boolean compiles = attributed.errors().isEmpty() && elsewhere.isEmpty();
    List<Diagnostic> notices = new ArrayList<>();
    // A failure on code that does not compile is no bug to report; the errors' notice covers it.
    report.gaps().stream()
        .filter(gap -> compiles || gap.cause() != Gap.Cause.INTERNAL_FAILURE)
        .map(diagnostics::of)
        .forEach(notices::add);
    diagnostics.of(attributed.errors(), setup.doubt()).ifPresent(notices::add);
    diagnostics.ofOtherFiles(elsewhere, setup.doubt()).ifPresent(notices::add);
    return new Checked(document, marks, notices);
  }

  private Compiler compiler(CompilerOptions options) {
    Compiler compiler = compilers.remove(options);
    if (compiler != null && !compiler.isCurrent()) {
      compiler.close();
      compiler = null;
    }
    if (compiler == null) {
      compiler = new Compiler(options, watched);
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
    sessions.close();
    compilers.values().forEach(Compiler::close);
    compilers.clear();
  }
}
