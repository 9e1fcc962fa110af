package dev.borrowcheck.driver;

import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.scope.Omission;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a run found.
 *
 * @param reports the report of each checked file, in the order the files were given
 * @param passedOver the files that were asked for and not checked
 * @param errors why the code does not compile; if there are any, the reports are incomplete
 */
public record Outcome(
    Map<Path, Report> reports, Map<Path, Omission> passedOver, List<CompileError> errors) {}
