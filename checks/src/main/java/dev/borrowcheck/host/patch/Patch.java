package dev.borrowcheck.host.patch;

import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.text.Lines;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The fixes that can be applied together to one source text. */
public final class Patch {
  private final String source;
  private final Imports imports;
  private final Set<Edit> edits = new LinkedHashSet<>();

  public Patch(String source) {
    this.source = source;
    this.imports = new Imports(source);
  }

  /** A patch of those fixes that fit together, earlier ones first. */
  public static Patch of(String source, List<Fix> fixes) {
    Patch patch = new Patch(source);
    fixes.forEach(patch::add);
    return patch;
  }

  /**
   * Adds a fix, whole or not at all. One that overlaps an earlier fix or whose import clashes is
   * refused; checking the patched text again offers it anew.
   */
  public boolean add(Fix fix) {
    if (!fits(fix)) {
      return false;
    }
    edits.addAll(fix.edits());
    fix.imports().forEach(imports::add);
    return true;
  }

  /** Whether {@link #add} would take a fix. */
  public boolean fits(Fix fix) {
    return fix.imports().stream().noneMatch(imports::clashes)
        && (edits.containsAll(fix.edits()) || fix.edits().stream().noneMatch(this::conflicts));
  }

  /** All edits in source order, with those for imports, and in the source's own line ends. */
  public List<Edit> edits() {
    Lines lines = new Lines(source);
    return Stream.concat(imports.edits().stream(), edits.stream())
        .sorted(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end))
        .map(
            edit ->
                new Edit(
                    edit.start(),
                    edit.end(),
                    edit.text().replaceAll("\r\n|\r|\n", lines.separatorAt(edit.start()))))
        .toList();
  }

  /** The patched text. */
  public String text() {
    StringBuilder patched = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits()) {
      patched.append(source, copied, edit.start()).append(edit.text());
      copied = edit.end();
    }
    return patched.append(source, copied, source.length()).toString();
  }

  private boolean conflicts(Edit edit) {
    if (edits.contains(edit)) {
      // Two fixes can share a replacement or a new member, but each needs its own ")".
      return edit.start() == edit.end() && !edit.text().contains("\n");
    }
    return edits.stream()
        .anyMatch(
            other ->
                edit.start() == other.start()
                    || (edit.start() < other.end() && other.start() < edit.end()));
  }
}
