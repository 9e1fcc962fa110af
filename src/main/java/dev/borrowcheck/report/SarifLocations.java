package dev.borrowcheck.report;

import dev.borrowcheck.findings.Place;
import dev.borrowcheck.text.Lines;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Places as SARIF locations that GitHub takes: each has a {@code file:} or relative URI and a full
 * region.
 */
final class SarifLocations {
  private final Results results;
  private final Map<Path, Optional<Lines>> lines = new HashMap<>();

  SarifLocations(Results results) {
    this.results = results;
  }

  /** A place in a checked file. */
  Json of(Results.CheckedFile file, Lines text, Place place) {
    return physical(file.path(), Json.region(text, place.start(), place.end()));
  }

  /** Empty for a place in no file of its own, as in a jar: one such URI fails the whole upload. */
  Optional<Json> of(Place place) {
    if (!"file".equals(place.file().getScheme())) {
      return Optional.empty();
    }
    Path file = Path.of(place.file());
    int line = Math.max(place.line(), 1);
    Json region =
        lines
            .computeIfAbsent(file, unused -> results.texts().apply(file).map(Lines::new))
            .map(text -> Json.region(text, place.start(), place.end()))
            .orElseGet(
                () ->
                    new Json()
                        .put("startLine", line)
                        .put("startColumn", 1)
                        .put("endLine", line)
                        .put("endColumn", 1));
    return Optional.of(physical(file, region));
  }

  Json artifact(Path file) {
    return new Json().put("uri", results.folder().uri(file));
  }

  private Json physical(Path file, Json region) {
    return new Json()
        .put(
            "physicalLocation",
            new Json().put("artifactLocation", artifact(file)).put("region", region));
  }
}
