package dev.borrowcheck.measure.accuracy;

import dev.borrowcheck.measure.run.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which findings are true. Labels of findings that are gone do no harm. */
final class Labels {
  private static final Pattern LABEL =
      Pattern.compile("([^\t]+\t[^\t]+:\\d+\t\\w+)\t(true|false)\t\\S.*");

  private final Map<String, Boolean> verdicts = new HashMap<>();

  Labels(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      String place = file + ":" + (index + 1);
      Matcher label = LABEL.matcher(line);
      if (!label.matches()) {
        throw new IOException(
            place + ": expected library, file:line, check, true or false, and a reason, with tabs");
      }
      if (verdicts.put(label.group(1), Boolean.valueOf(label.group(2))) != null) {
        throw new IOException(place + ": this finding already has a label");
      }
    }
  }

  List<Sighting> unlabelled(List<Sighting> sightings) {
    return sightings.stream().filter(each -> !verdicts.containsKey(each.key())).toList();
  }

  boolean isTrue(Sighting sighting) {
    return verdicts.getOrDefault(sighting.key(), false);
  }

  /** The true findings as a share of the labelled ones. */
  String precision(List<Sighting> sightings) {
    List<Boolean> labelled =
        sightings.stream().map(each -> verdicts.get(each.key())).filter(Objects::nonNull).toList();
    return Table.share(labelled.stream().filter(Boolean::booleanValue).count(), labelled.size());
  }
}
