package dev.borrowcheck.lsp;

import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.engine.domain.Dependencies;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.FixDemand;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.javac.Analysis;
import dev.borrowcheck.incremental.LiveFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A javac and an analysis that follow one document through its edits. */
final class Session implements AutoCloseable {
  /** Each edit leaves a few symbols behind in both. */
  private static final int MOST_EDITS = 2000;

  private final Compiler compiler;
  private final Settings settings;
  private final List<Stamp> models;
  private final Javac javac;
  private Document document;
  private @Nullable LiveFile analysis;
  private boolean isReusable;
  private int edits;

  private Session(Compiler compiler, Settings settings, Document document, Javac javac) {
    this.compiler = compiler;
    this.settings = settings;
    this.models = settings.models().stream().map(Stamp::of).toList();
    this.document = document;
    this.javac = javac;
  }

  static Session forEdits(
      Compiler compiler,
      Settings settings,
      Document document,
      Map<Path, Document> open,
      BooleanSupplier stale) {
    return new Session(
        compiler, settings, document, compiler.attribute(document, open, List.of(), stale));
  }

  /** A view edits its callers, so it needs their sources even where their class files are fresh. */
  static Session forFixes(
      Compiler compiler,
      Settings settings,
      Document document,
      Map<Path, Document> open,
      BooleanSupplier stale) {
    Javac javac = compiler.attribute(document, open, List.of("-Xprefer:source"), stale);
    return new Session(compiler, settings, document, javac);
  }

  Compiler.Attributed attributed() {
    return javac.attributed();
  }

  /** Moves on to a version of the document. False if that takes a new session. */
  boolean follow(
      Compiler now,
      Settings wanted,
      Document next,
      Map<Path, Document> open,
      BooleanSupplier stale) {
    LiveFile live = analysis;
    if (live == null
        || !isReusable
        || !now.equals(compiler)
        || !wanted.equals(settings)
        || !models.stream().allMatch(Stamp::isCurrent)
        || !javac.hasReadWhatIsThere(open)
        || ++edits > MOST_EDITS) {
      return false;
    }
    javac.stopIf(stale);
    boolean isEdited = !next.text().equals(document.text());
    document = next;
    try {
      return !isEdited || (javac.replace(next) && live.replace(unit(), next.text()));
    } catch (RuntimeException | AssertionError tooBroken) {
      return false;
    }
  }

  Report check(FixDemand fixes) {
    if (analysis == null) {
      try {
        analysis =
            new LiveFile(javac.context(), settings, unit(), document.text(), javac.otherSources());
        isReusable = javac.canReplace();
      } catch (BadInputException e) {
        throw e;
      } catch (RuntimeException | AssertionError tooBroken) {
        javac.context().put(Dependencies.KEY, (Dependencies) null);
        return new Analysis(javac.context(), settings.withFixes(fixes)).check(unit());
      }
    }
    return analysis.check(found -> fixes == FixDemand.NONE ? List.of() : found);
  }

  private JCCompilationUnit unit() {
    return (JCCompilationUnit) attributed().unit();
  }

  @Override
  public void close() {
    javac.close();
  }
}
