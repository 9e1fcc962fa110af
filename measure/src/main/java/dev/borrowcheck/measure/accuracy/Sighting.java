package dev.borrowcheck.measure.accuracy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.measure.libraries.Library;
import dev.borrowcheck.measure.run.Reported;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/** A finding in a library. */
record Sighting(Library library, Reported finding) {
  /** The first three columns of its label. */
  String key() {
    return String.join("\t", library.name(), finding.place(), finding.check());
  }

  /**
   * A random sample. It ranks by a seeded hash, so that when a few findings come or go the rest of
   * the sample, and so its labels, stay.
   */
  static List<Sighting> sample(List<Sighting> sightings, int size, long seed) {
    Comparator<Sighting> byHash =
        Comparator.comparing(each -> UUID.nameUUIDFromBytes((seed + each.key()).getBytes(UTF_8)));
    List<Sighting> chosen = sightings.stream().sorted(byHash).limit(size).toList();
    return sightings.stream().filter(chosen::contains).toList();
  }

  /** The finding with its notes and some lines of source on either side. */
  String describe(int context) throws IOException {
    StringBuilder text = new StringBuilder(key());
    text.append("\n  ").append(finding.severity()).append(": ").append(finding.message());
    finding.notes().forEach(note -> text.append("\n  note: ").append(note));
    List<String> source = Files.readAllLines(library.sources().resolve(finding.file()));
    int last = Math.min(source.size(), finding.line() + context);
    for (int line = Math.max(1, finding.line() - context); line <= last; line++) {
      text.append(line == finding.line() ? "\n  > " : "\n    ");
      text.append(line).append(' ').append(source.get(line - 1));
    }
    return text.append('\n').toString();
  }
}
