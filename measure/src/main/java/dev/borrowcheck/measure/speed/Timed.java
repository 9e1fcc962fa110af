package dev.borrowcheck.measure.speed;

import dev.borrowcheck.measure.run.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A program run under GNU time, since Java cannot ask for a child's peak memory. */
record Timed(Outcome outcome, Cost cost) {
  private static final Path GNU_TIME = Path.of("/usr/bin/time");

  static Timed run(Path folder, List<String> command) throws IOException, InterruptedException {
    if (!Files.isExecutable(GNU_TIME)) {
      throw new IOException("this measurement needs GNU time at " + GNU_TIME);
    }
    Path usage = folder.resolve("usage");
    List<String> timed = new ArrayList<>(List.of(GNU_TIME.toString(), "--quiet"));
    timed.addAll(List.of("--format=%e %U %S %M", "--output=" + usage));
    timed.addAll(command);
    Outcome outcome = Outcome.of(folder, timed);
    if (!Files.exists(usage) || Files.size(usage) == 0) {
      throw new IOException("GNU time measured nothing:\n" + outcome.excerpt());
    }
    double[] figures =
        Arrays.stream(Files.readString(usage).strip().split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Timed(outcome, new Cost(figures[0], figures[1] + figures[2], figures[3] / 1024));
  }
}
