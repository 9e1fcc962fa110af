package dev.borrowcheck.cache;

import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.driver.SourceSet;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.scope.Omission;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** What a run found in one source set, by the names of its files. */
record Entry(Map<String, Report> reports, Map<String, Omission> passedOver) {
  Entry {
    reports = Map.copyOf(reports);
    passedOver = Map.copyOf(passedOver);
  }

  static Entry of(SourceSet set, Outcome outcome) {
    return new Entry(within(set, outcome.reports()), within(set, outcome.passedOver()));
  }

  private static <T> Map<String, T> within(SourceSet set, Map<Path, T> all) {
    Map<String, T> part = new HashMap<>();
    for (Path file : set.reported()) {
      T value = all.get(file);
      if (value != null) {
        part.put(file.toString(), value);
      }
    }
    return part;
  }

  /** In the order of the set's files, as a run does. */
  void addTo(SourceSet set, Map<Path, Report> allReports, Map<Path, Omission> allPassedOver) {
    for (Path file : set.reported()) {
      Report report = reports.get(file.toString());
      Omission omission = passedOver.get(file.toString());
      if (report != null) {
        allReports.put(file, report);
      } else if (omission != null) {
        allPassedOver.put(file, omission);
      }
    }
  }
}
