package dev.borrowcheck.findings;

import java.util.List;

/** The outcome for one source file, in source order. */
public record Report(List<Finding> findings, List<Gap> gaps) {
  public Report {
    findings = List.copyOf(findings);
    gaps = List.copyOf(gaps);
  }
}
