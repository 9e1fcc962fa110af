package dev.borrowcheck.checks;

import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.findings.Severity;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What the user asked of the analysis.
 *
 * @param severities the severities that the user chose; the other checks keep their defaults
 * @param strict whether the exposure and copy checks report without evidence of harm
 * @param models model files to read on top of the built-in ones
 */
public record Settings(Map<Rule, Severity> severities, boolean strict, List<Path> models) {
  public static final Settings DEFAULTS = new Settings(Map.of(), false, List.of());

  public Settings {
    severities = Map.copyOf(severities);
    models = List.copyOf(models);
  }

  public Severity severity(Rule rule) {
    return severities.getOrDefault(rule, rule.defaultSeverity());
  }
}
