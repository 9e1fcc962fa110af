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
 * @param hints whether to report hints too
 */
public record Settings(
    Map<Rule, Severity> severities, boolean strict, List<Path> models, boolean hints) {
  public static final Settings DEFAULTS = new Settings(Map.of(), false, List.of());

  public Settings {
    severities = Map.copyOf(severities);
    models = List.copyOf(models);
  }

  /** Settings without hints. */
  public Settings(Map<Rule, Severity> severities, boolean strict, List<Path> models) {
    this(severities, strict, models, false);
  }

  public Settings withHints(boolean wanted) {
    return new Settings(severities, strict, models, wanted);
  }

  public Severity severity(Rule rule) {
    return severities.getOrDefault(rule, rule.defaultSeverity());
  }
}
