package dev.borrowcheck.report;

import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.host.patch.Patch;
import dev.borrowcheck.text.Lines;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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

  /** What a fix does to one file, imports included. */
  record Patched(Path file, Lines lines, List<Edit> edits) {}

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

  /** The edits of a fix to each file, its finding's first; none at all if a file cannot be read. */
  Optional<List<Patched>> patched(Results.CheckedFile file, Lines lines, Fix fix) {
    List<Patched> parts = new ArrayList<>();
    parts.add(new Patched(file.path(), lines, Patch.of(file.text(), List.of(fix)).edits()));
    for (Fix.OtherFile other : fix.elsewhere()) {
      Source source = of(other.file()).orElse(null);
      if (source == null
          || other.edits().stream().anyMatch(edit -> edit.end() > source.text().length())) {
        return Optional.empty();
      }
      parts.add(
          new Patched(
              Path.of(other.file()),
              source.lines(),
              Patch.of(source.text(), List.of(other.alone())).edits()));
    }
    return Optional.of(parts);
  }

  /** The file of a place, unless it has changed so much that the place is not in it. */
  Optional<Source> around(Place place) {
    return of(place.file())
        .filter(source -> place.start() <= source.text().length())
        .filter(source -> source.lines().lineOf(place.start()) == place.line());
  }
}
