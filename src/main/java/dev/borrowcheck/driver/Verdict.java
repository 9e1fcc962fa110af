package dev.borrowcheck.driver;

import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.scope.Omission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of one file.
 *
 * @param report its findings, and the gaps that its check was the first to meet in any file
 * @param omission why it was not checked, if it was not
 */
public record Verdict(Report report, @Nullable Omission omission) {
  public static final Verdict CLEAN = new Verdict(new Report(List.of(), List.of()), null);
}
