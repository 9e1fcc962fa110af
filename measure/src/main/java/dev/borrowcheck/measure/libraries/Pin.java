package dev.borrowcheck.measure.libraries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of a library list.
 *
 * @param artifacts the library's coordinates, then those of further jars that its sources need
 */
record Pin(List<String> artifacts) {
  static List<Pin> read(Path list) throws IOException {
    List<Pin> pins = new ArrayList<>();
    List<String> lines = Files.readAllLines(list);
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index).strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      List<String> artifacts = List.of(line.split("\\s+"));
      if (!artifacts.stream().allMatch(artifact -> artifact.matches("[\\w.-]+(:[\\w.-]+){2}"))) {
        throw new IOException(list + ":" + (index + 1) + ": expected group:artifact:version");
      }
      pins.add(new Pin(artifacts));
    }
    return pins;
  }

  String name() {
    return artifacts.get(0).split(":", -1)[1];
  }

  String version() {
    return artifacts.get(0).split(":", -1)[2];
  }
}
