package dev.borrowcheck.driver;

import dev.borrowcheck.host.scope.Omission;
import dev.borrowcheck.host.scope.Scope;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What to compile, and what of it to check.
 *
 * @param passedOver the files that are already known not to be checked
 * @param scope says which further files to pass over, once their text is read
 */
public record Selection(List<SourceSet> sets, Map<Path, Omission> passedOver, Scope scope) {
  public Selection {
    sets = List.copyOf(sets);
    passedOver = Map.copyOf(passedOver);
  }
}
