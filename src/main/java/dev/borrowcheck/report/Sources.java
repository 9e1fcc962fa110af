package dev.borrowcheck.report;

import dev.borrowcheck.findings.Place;
import dev.borrowcheck.text.Lines;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The files that a report quotes, each read and split into lines once. */
final class Sources {
  /** A file's text and its lines. */
  record Source(String text, Lines lines) {
    Source(String text) {
      this(text, new Lines(text));
    }
  }

  private final Results results;
  private final Map<URI, Optional<Source>> sources = new HashMap<>();

  Sources(Results results) {
    this.results = results;
    for (Results.CheckedFile file : results.notable()) {
      // Findings name a file as javac does, which may be by another path.
      Optional<Source> source = Optional.of(new Source(file.text()));
      file.report().findings().forEach(finding -> sources.put(finding.place().file(), source));
    }
  }

  /** Empty if the file is in a jar, or can no longer be read. */
  Optional<Source> of(URI file) {
    return sources.computeIfAbsent(
        file,
        unused ->
            "file".equals(file.getScheme())
                ? results.texts().apply(Path.of(file)).map(Source::new)
                : Optional.empty());
  }

  /** The file of a place, unless it has changed so much that the place is not in it. */
  Optional<Source> around(Place place) {
    return of(place.file())
        .filter(source -> place.start() <= source.text().length())
        .filter(source -> source.lines().lineOf(place.start()) == place.line());
  }
}
