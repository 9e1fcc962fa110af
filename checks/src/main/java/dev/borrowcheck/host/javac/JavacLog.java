package dev.borrowcheck.host.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticFlag;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import com.sun.tools.javac.util.JCDiagnostic.SimpleDiagnosticPosition;
import com.sun.tools.javac.util.Log;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.host.flags.CompilerFlags;
import dev.borrowcheck.host.patch.Suggestion;
import dev.borrowcheck.text.Printable;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Reports through javac, so that build tools see and count the messages like its own. */
public final class JavacLog {
  /** javac's message for annotation processors, which is just the text. */
  private static final String PLAIN_TEXT = "proc.messager";

  private static final String TAG = "[BorrowCheck] ";

  /** Without the API flag, javac drops a second error at the same position. */
  private static final Set<DiagnosticFlag> ORDINARY = Set.of(DiagnosticFlag.API);

  /** Some build tools pass {@code -nowarn} unasked, which must not hide what was left unchecked. */
  private static final Set<DiagnosticFlag> DESPITE_NOWARN =
      Set.of(DiagnosticFlag.API, DiagnosticFlag.MANDATORY);

  private final Log log;
  private final JCDiagnostic.Factory diagnostics;

  public JavacLog(Context javac) {
    log = Log.instance(javac);
    diagnostics = JCDiagnostic.Factory.instance(javac);
  }

  /** A finding's message and notes, one on each line. */
  public static String message(Finding finding) {
    StringBuilder message = new StringBuilder(Printable.line(finding.message()));
    for (Note note : finding.notes()) {
      message.append("\nnote: ").append(Printable.line(note.text() + elsewhere(note, finding)));
    }
    return message.toString();
  }

  /** The text that javac compiled. */
  public static String source(CompilationUnitTree file) {
    try {
      return file.getSourceFile().getCharContent(true).toString();
    } catch (IOException e) {
      throw new BadInputException(
          "cannot read " + file.getSourceFile().getName() + ": " + e.getMessage(), e);
    }
  }

  public void finding(CompilationUnitTree file, Finding finding, Severity severity) {
    String suggestion =
        Suggestion.of(finding, source(file)).map(text -> "\n" + Printable.line(text)).orElse("");
    DiagnosticType type =
        switch (severity) {
          case ERROR -> DiagnosticType.ERROR;
          case WARNING -> DiagnosticType.WARNING;
          case HINT, OFF -> DiagnosticType.NOTE;
        };
    report(
        type,
        ORDINARY,
        file,
        finding.place(),
        "[" + finding.check() + "] " + message(finding) + suggestion);
  }

  public void error(String message) {
    report(DiagnosticType.ERROR, ORDINARY, null, null, TAG + Printable.lines(message));
  }

  public void note(String message) {
    report(DiagnosticType.NOTE, ORDINARY, null, null, TAG + Printable.line(message));
  }

  /** Shows a gap that was met while checking {@code file}. */
  void gap(CompilationUnitTree file, Gap gap, boolean failOnCrash) {
    boolean here = gap.place().file().equals(file.getSourceFile().toUri());
    String message = TAG + Printable.line(gap.message() + (here ? "" : at(gap.place())));
    DiagnosticType type =
        gap.cause() == Gap.Cause.INTERNAL_FAILURE ? DiagnosticType.WARNING : DiagnosticType.NOTE;
    if (gap.wholeFile() && failOnCrash) {
      type = DiagnosticType.ERROR;
      message +=
          "\nnote: to go on with a warning, add " + CompilerFlags.OPTION + "failOnCrash=false";
    }
    report(type, DESPITE_NOWARN, here ? file : null, here ? gap.place() : null, message);
  }

  private void report(
      DiagnosticType type,
      Set<DiagnosticFlag> flags,
      @Nullable CompilationUnitTree file,
      @Nullable Place place,
      String message) {
    JavaFileObject previous = log.useSource(file == null ? null : file.getSourceFile());
    try {
      log.report(
          diagnostics.create(
              type,
              null,
              EnumSet.copyOf(flags),
              log.currentSource(),
              place == null ? null : new SimpleDiagnosticPosition(place.start()),
              PLAIN_TEXT,
              message));
    } finally {
      log.useSource(previous);
    }
  }

  private static String elsewhere(Note note, Finding finding) {
    Place place = note.place();
    return place == null || place.file().equals(finding.place().file()) ? "" : at(place);
  }

  private static String at(Place place) {
    String path = place.file().getSchemeSpecificPart();
    return " (" + path.substring(path.lastIndexOf('/') + 1) + ":" + place.line() + ")";
  }
}
