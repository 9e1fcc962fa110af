package dev.borrowcheck.fixes;

import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.editing.NoFix;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** One fix for a cause that shows in several places of a file, such as each return of a getter. */
final class JointFix {
  private JointFix() {}

  /** It is automatic only if every place is mended, and each of them safely. */
  static Fix of(List<Supplier<Fix>> places) {
    Set<Edit> edits = new LinkedHashSet<>();
    Set<String> imports = new TreeSet<>();
    String title = null;
    String caveat = null;
    for (Supplier<Fix> place : places) {
      Optional<Fix> part = NoFix.attempt(place).filter(fix -> fix.fitsWith(edits));
      if (part.isEmpty()) {
        caveat = "it mends only some of the places that have this cause";
        continue;
      }
      edits.addAll(part.get().edits());
      imports.addAll(part.get().imports());
      title = title != null ? title : part.get().title();
      caveat = caveat != null ? caveat : part.get().caveat();
    }
    return new Fix(
        NoFix.ifNull(title),
        edits.stream().sorted(Comparator.comparingInt(Edit::start)).toList(),
        List.copyOf(imports),
        caveat,
        List.of());
  }
}
