package dev.borrowcheck.lsp;

import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.host.patch.Patch;
import java.util.List;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/**
 * Edits to one file.
 *
 * @param version that of the open document which they are for; none for a file on disk
 */
record Change(String uri, @Nullable Integer version, List<TextEdit> edits) {
  static Change of(Fix fix, Document document, boolean isOpen) {
    Ranges ranges = new Ranges(document.text());
    List<TextEdit> edits =
        Patch.of(document.text(), List.of(fix)).edits().stream()
            .map(edit -> new TextEdit(ranges.of(edit.start(), edit.end()), edit.text()))
            .toList();
    return new Change(document.uri(), isOpen ? document.version() : null, edits);
  }
}
