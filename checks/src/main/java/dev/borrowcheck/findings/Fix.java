package dev.borrowcheck.findings;

import java.util.List;

/**
 * A change to the file of a finding.
 *
 * @param title what the fix does, as a menu entry
 * @param edits edits that do not overlap
 * @param imports qualified names of the classes that the edits name and the file does not import
 * @param automatic whether the fix is safe to apply unasked; one that callers must adapt to is not
 */
public record Fix(String title, List<Edit> edits, List<String> imports, boolean automatic) {
  public Fix {
    edits = List.copyOf(edits);
    imports = List.copyOf(imports);
  }
}
