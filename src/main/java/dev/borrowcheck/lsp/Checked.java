package dev.borrowcheck.lsp;

import dev.borrowcheck.findings.Finding;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.util.Positions;

/**
 * What was found in one version of a document.
 *
 * @param notices a diagnostic for whatever kept some or all of it from being checked
 */
record Checked(Document document, List<Mark> marks, List<Diagnostic> notices) {
  /** A finding as the editor shows it. */
  record Mark(Finding finding, Diagnostic diagnostic, List<Offer> offers) {}

  /** A fix or a suppression, with its change to each file. */
  record Offer(String title, boolean isPreferred, List<Change> changes) {}

  static Checked nothing(Document document) {
    return new Checked(document, List.of(), List.of());
  }

  /** For a document that was not checked at all. */
  static Checked not(Document document, Diagnostic why) {
    return new Checked(document, List.of(), List.of(why));
  }

  List<Diagnostic> diagnostics() {
    return Stream.concat(marks.stream().map(Mark::diagnostic), notices.stream()).toList();
  }

  List<Mark> touching(Range range) {
    return marks.stream()
        .filter(
            mark -> {
              Range marked = mark.diagnostic().getRange();
              return !Positions.isBefore(marked.getEnd(), range.getStart())
                  && !Positions.isBefore(range.getEnd(), marked.getStart());
            })
        .toList();
  }

  /** The marks that touch the range; if none does, those on its lines. */
  List<Mark> near(Range range) {
    List<Mark> touching = touching(range);
    Position lineStart = new Position(range.getStart().getLine(), 0);
    Position lineEnd = new Position(range.getEnd().getLine(), Integer.MAX_VALUE);
    return touching.isEmpty() ? touching(new Range(lineStart, lineEnd)) : touching;
  }
}
