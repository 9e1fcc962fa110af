package dev.borrowcheck.findings;

import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A change that mends a finding. It is applied whole or not at all.
 *
 * @param title what the fix does, as a menu entry
 * @param edits edits to the finding's file, which do not overlap
 * @param imports qualified names of the classes that the edits name and the file does not import
 * @param caveat what a person should check before applying it; none if it is proved safe
 * @param elsewhere its edits to other files
 * @param view whether it moves callers to a scoped view, which is done only on request
 * @param noView why this copy stands where a view was tried
 */
public record Fix(
    String title,
    List<Edit> edits,
    List<String> imports,
    @Nullable String caveat,
    List<OtherFile> elsewhere,
    boolean view,
    @Nullable String noView) {
  /** The part of a fix that lies in another file than the finding. */
  public record OtherFile(URI file, List<Edit> edits, List<String> imports) {
    public OtherFile {
      edits = List.copyOf(edits);
      imports = List.copyOf(imports);
    }

    /** This part as if it were a fix of its own file. */
    public Fix alone() {
      return new Fix("", edits, imports);
    }
  }

  public Fix {
    edits = List.copyOf(edits);
    imports = List.copyOf(imports);
    elsewhere = List.copyOf(elsewhere);
  }

  /** A fix that has nothing to do with views. */
  public Fix(
      String title,
      List<Edit> edits,
      List<String> imports,
      @Nullable String caveat,
      List<OtherFile> elsewhere) {
    this(title, edits, imports, caveat, elsewhere, false, null);
  }

  /** A safe fix within the finding's file. */
  public Fix(String title, List<Edit> edits, List<String> imports) {
    this(title, edits, imports, null, List.of());
  }

  /** Whether the fix is proved to change nothing but the hazard. */
  public boolean automatic() {
    return caveat == null;
  }

  /** This fix with that of another place. If there is none, or the two clash, it says so. */
  public Fix and(@Nullable Fix other) {
    List<Edit> more =
        other == null
            ? List.of()
            : other.edits.stream().filter(edit -> !edits.contains(edit)).toList();
    if (other == null || more.stream().anyMatch(this::overlaps)) {
      return new Fix(
          title, edits, imports, "the other places in the notes need the same change", elsewhere);
    }
    return new Fix(
        title,
        Stream.concat(edits.stream(), more.stream())
            .sorted(Comparator.comparingInt(Edit::start))
            .toList(),
        Stream.concat(imports.stream(), other.imports.stream()).distinct().sorted().toList(),
        caveat != null ? caveat : other.caveat,
        elsewhere);
  }

  private boolean overlaps(Edit edit) {
    return edits.stream().anyMatch(own -> edit.start() <= own.end() && own.start() <= edit.end());
  }

  public Fix asView(List<OtherFile> callers) {
    return new Fix(title, edits, imports, caveat, callers, true, null);
  }

  public Fix insteadOfView(String obstacle) {
    return new Fix(title, edits, imports, caveat, elsewhere, view, obstacle);
  }
}
