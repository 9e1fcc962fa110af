package dev.borrowcheck.host.flags;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.findings.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whose fixes to apply, and where to. */
public final class PatchFlags {
  public static final String CHECKS = "-XepPatchChecks:";
  public static final String LOCATION = "-XepPatchLocation:";
  public static final String IN_PLACE = "IN_PLACE";

  /** Not only ours: a list of other tools' checks asks for none of our fixes. */
  private @Nullable List<String> names;

  private @Nullable String location;

  /** Returns whether the flag is one of these. */
  boolean read(String flag) {
    if (flag.startsWith(CHECKS)) {
      names =
          Stream.of(flag.substring(CHECKS.length()).split(","))
              .map(String::strip)
              .filter(name -> !name.isEmpty())
              .toList();
    } else if (flag.equals(LOCATION)) {
      location = null;
    } else if (flag.startsWith(LOCATION)) {
      // To Error Prone, IN_PLACE wins over a folder wherever it stands.
      location = IN_PLACE.equals(location) ? IN_PLACE : flag.substring(LOCATION.length());
    }
    return flag.startsWith(CHECKS) || flag.startsWith(LOCATION);
  }

  void validate() {
    if (names != null && location == null) {
      throw new BadInputException("-XepPatchChecks needs -XepPatchLocation:IN_PLACE or a folder");
    }
  }

  /** {@link #IN_PLACE} or a folder, if fixes are to be applied. */
  Optional<String> location() {
    return Optional.ofNullable(location);
  }

  boolean names(Rule rule) {
    return names != null && names.contains(rule.id());
  }

  /** A run that patches runs only the checks on its list, or all if that is empty. */
  boolean leavesOut(Rule rule) {
    return names != null && !names.isEmpty() && !names(rule);
  }
}
