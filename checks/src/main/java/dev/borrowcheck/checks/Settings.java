package dev.borrowcheck.checks;

import dev.borrowcheck.findings.FixDemand;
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
 * @param fixes which fixes the findings come with
 * @param fixesHints whether hints come with them too
 */
public record Settings(
    Map<Rule, Severity> severities,
    boolean strict,
    List<Path> models,
    boolean hints,
    FixDemand fixes,
    boolean fixesHints) {
  public static final Settings DEFAULTS = new Settings(Map.of(), false, List.of());

  public Settings {
    severities = Map.copyOf(severities);
    models = List.copyOf(models);
  }

  /** Settings with all fixes. */
  public Settings(
      Map<Rule, Severity> severities, boolean strict, List<Path> models, boolean hints) {
    this(severities, strict, models, hints, FixDemand.ALL, hints);
  }

  /** Settings without hints. */
  public Settings(Map<Rule, Severity> severities, boolean strict, List<Path> models) {
    this(severities, strict, models, false);
  }

  public Settings withHints(boolean wanted) {
    return new Settings(severities, strict, models, wanted, fixes, wanted);
  }

  /** These settings, with hints that are looked for even if they will not be shown. */
  public Settings seekingHints() {
    return new Settings(severities, strict, models, true, fixes, fixesHints);
  }

  public Settings withFixes(FixDemand demand) {
    return new Settings(severities, strict, models, hints, demand, fixesHints);
  }

  public Severity severity(Rule rule) {
    return severities.getOrDefault(rule, rule.defaultSeverity());
  }
}
