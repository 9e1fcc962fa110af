package dev.borrowcheck.lsp;

import dev.borrowcheck.driver.Links;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.patch.Suggestion;
import dev.borrowcheck.host.scope.Omission;
import dev.borrowcheck.lsp.Checked.Offer;
import dev.borrowcheck.lsp.Compiler.CompileError;
import dev.borrowcheck.text.Printable;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;

/** Words what was found in one document, and what was not looked at, as diagnostics. */
final class Diagnostics {
  /** The code of a diagnostic that is no finding. */
  static final String NOT_CHECKED = "NotChecked";

  private final Document document;
  private final Map<Path, Document> open;
  private final Editor editor;
  private final Pages pages;
  private final Ranges ranges;

  Diagnostics(Document document, Map<Path, Document> open, Editor editor, Pages pages) {
    this.document = document;
    this.open = open;
    this.editor = editor;
    this.pages = pages;
    this.ranges = new Ranges(document.text());
  }

  /** Evidence that cannot be a link, for want of a place or of the editor's support, is text. */
  Diagnostic of(Finding finding, Charset encoding) {
    StringBuilder message = new StringBuilder(Printable.line(finding.message()));
    List<DiagnosticRelatedInformation> evidence = new ArrayList<>();
    for (Note note : finding.notes()) {
      String text = Printable.line(note.text());
      Optional.ofNullable(note.place())
          .filter(place -> editor.showsRelatedInformation())
          .flatMap(place -> locate(place, encoding))
          .ifPresentOrElse(
              location -> evidence.add(new DiagnosticRelatedInformation(location, text)),
              () -> message.append("\nnote: ").append(text));
    }
    Diagnostic diagnostic =
        diagnostic(
            ranges.of(finding.place().start(), finding.place().end()),
            switch (finding.severity()) {
              case ERROR -> DiagnosticSeverity.Error;
              case WARNING -> DiagnosticSeverity.Warning;
              case HINT, OFF -> DiagnosticSeverity.Hint;
            },
            finding.check(),
            message.toString());
    if (editor.showsRelatedInformation()) {
      diagnostic.setRelatedInformation(evidence);
    }
    if (editor.linksCodes()) {
      diagnostic.setCodeDescription(
          new DiagnosticCodeDescription(
              pages.file(Configuration.rule(finding.check())).toString()));
    }
    return diagnostic;
  }

  /** A gap in a method of another file may hide findings in this one, and is shown at its top. */
  Diagnostic of(Gap gap) {
    Place place = gap.place();
    boolean here = place.file().equals(document.source());
    return diagnostic(
        here ? ranges.firstLineOf(place.start(), place.end()) : ranges.firstLineOf(0, 0),
        gap.cause() != Gap.Cause.INTERNAL_FAILURE
            ? DiagnosticSeverity.Information
            : DiagnosticSeverity.Warning,
        NOT_CHECKED,
        Printable.lines(gap.message()));
  }

  /** One for all errors: showing each of them is the job of the editor's Java support. */
  Optional<Diagnostic> of(List<CompileError> errors, Optional<String> doubt) {
    return errors.stream()
        .min(Comparator.comparingInt(CompileError::start))
        .map(
            first ->
                diagnostic(
                    ranges.firstLineOf(first.start(), first.end()),
                    DiagnosticSeverity.Information,
                    NOT_CHECKED,
                    "Code with compile errors is not checked"
                        + doubt.map(why -> " (" + why + ")").orElse("")
                        + (errors.size() == 1 ? ": " : ". The first of " + errors.size() + ": ")
                        + Printable.lines(first.message())));
  }

  /** What this document calls there is unknown, so its findings may be missing. */
  Optional<Diagnostic> ofOtherFiles(List<Compiler.ErrorElsewhere> errors, Optional<String> doubt) {
    return errors.stream()
        .findFirst()
        .map(
            first ->
                diagnostic(
                    ranges.firstLineOf(0, 0),
                    DiagnosticSeverity.Information,
                    NOT_CHECKED,
                    "Findings may be missing, since code that this file uses has compile errors"
                        + doubt.map(why -> " (" + why + ")").orElse("")
                        + ": "
                        + Printable.lines(
                            first.file().getSchemeSpecificPart().replaceFirst(".*/", "")
                                + ":"
                                + first.line()
                                + ": "
                                + first.message())));
  }

  /** Faint, since the project chose it. */
  Diagnostic of(Omission reason) {
    return diagnostic(
        ranges.firstLineOf(0, 0),
        DiagnosticSeverity.Hint,
        NOT_CHECKED,
        "This file is not checked: it is " + reason.id());
  }

  Diagnostic notChecked(String cause) {
    return diagnostic(
        ranges.firstLineOf(0, 0),
        DiagnosticSeverity.Warning,
        NOT_CHECKED,
        "This file is not checked: " + Printable.lines(cause));
  }

  /** The fixes of a finding, less any of which a file cannot be read. */
  List<Offer> offers(Finding finding, Charset encoding) {
    List<Offer> offers = new ArrayList<>();
    for (Fix fix : finding.fixes()) {
      List<Change> changes = new ArrayList<>(List.of(Change.of(fix, document, true)));
      for (Fix.OtherFile part : fix.elsewhere()) {
        other(part.file(), encoding)
            .ifPresent(
                other -> changes.add(Change.of(part.alone(), other, open.containsValue(other))));
      }
      if (changes.size() > fix.elsewhere().size()) {
        offers.add(
            new Offer(
                Suggestion.qualified(fix),
                finding.defaultFix().filter(fix::equals).isPresent(),
                changes));
      }
    }
    return offers;
  }

  private Optional<Location> locate(Place place, Charset encoding) {
    if (place.file().equals(document.source())) {
      return Optional.of(new Location(document.uri(), ranges.of(place.start(), place.end())));
    }
    return other(place.file(), encoding)
        .map(
            other ->
                new Location(other.uri(), new Ranges(other.text()).of(place.start(), place.end())));
  }

  private Optional<Document> other(URI file, Charset encoding) {
    return FileUris.pathOf(file.toString())
        .flatMap(
            path ->
                Optional.ofNullable(open.get(Links.resolve(path)))
                    .or(() -> read(document.asTheEditorSees(path), encoding)));
  }

  private static Optional<Document> read(Path path, Charset encoding) {
    try {
      String text = new String(Files.readAllBytes(path), encoding);
      return Optional.of(new Document(path.toUri().toString(), path, 0, text));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Diagnostic diagnostic(
      Range range, DiagnosticSeverity severity, String code, String message) {
    return new Diagnostic(range, message, severity, "BorrowCheck", code);
  }
}
