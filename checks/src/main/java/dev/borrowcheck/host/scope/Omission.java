package dev.borrowcheck.host.scope;

import java.util.Collection;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Why a file is passed over. */
public enum Omission {
  /** The configuration or a flag leaves it out. */
  EXCLUDED,
  /** A tool wrote it. */
  GENERATED,
  /** It was given only to be compiled. */
  SKIPPED,
  /** It is a test, and tests were not asked for. */
  TEST,
  /** The build does not compile it, as far as can be told. */
  OUTSIDE_SOURCE_ROOTS,
  /** Its name, or that of a folder above it, starts with a dot. */
  HIDDEN;

  /** A count such as "3 files passed over (1 excluded, 2 generated)", unless there are none. */
  public static Optional<String> summary(Collection<Omission> files) {
    if (files.isEmpty()) {
      return Optional.empty();
    }
    String reasons =
        files.stream()
            .distinct()
            .sorted()
            .map(
                reason ->
                    Collections.frequency(files, reason) + " " + reason.id().replace('_', ' '))
            .collect(Collectors.joining(", "));
    return Optional.of(
        files.size() + (files.size() == 1 ? " file" : " files") + " passed over (" + reasons + ")");
  }

  /** The name in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
