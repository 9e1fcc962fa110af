package dev.borrowcheck.host.flags;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.text.Spelling;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The flags that turn checks on and off. One for all checks also changes those named before it. */
public final class SeverityFlags {
  public static final String CHECK = "-Xep:";
  public static final String ERRORS_AS_WARNINGS = "-XepAllErrorsAsWarnings";
  public static final String ENABLE_ALL = "-XepAllDisabledChecksAsWarnings";
  public static final String NO_WARNINGS = "-XepDisableAllWarnings";
  public static final String NO_CHECKS = "-XepDisableAllChecks";
  static final List<String> SWITCHES =
      List.of(ERRORS_AS_WARNINGS, ENABLE_ALL, NO_WARNINGS, NO_CHECKS);

  private enum Level {
    DEFAULT,
    OFF,
    WARN,
    ERROR
  }

  private final PatchFlags patch;
  private final Set<String> switches = new HashSet<>();
  private final Map<String, Level> named = new LinkedHashMap<>();

  /** By check, a level that is none and that no later flag has replaced. */
  private final Map<String, String> misspelt = new LinkedHashMap<>();

  SeverityFlags(PatchFlags patch) {
    this.patch = patch;
  }

  /** Returns whether the flag is one of these. */
  boolean read(String flag) {
    switch (flag) {
      case NO_CHECKS -> named.clear();
      case ERRORS_AS_WARNINGS -> replace(Level.ERROR, Level.WARN);
      case NO_WARNINGS -> replace(Level.WARN, Level.OFF);
      case ENABLE_ALL -> replace(Level.OFF, Level.WARN);
      default -> {
        if (flag.startsWith(CHECK)) {
          String[] parts = flag.substring(CHECK.length()).split(":", 2);
          name(parts[0], parts.length == 1 ? Level.DEFAULT.name() : parts[1]);
        }
        return flag.startsWith(CHECK);
      }
    }
    switches.add(flag);
    return true;
  }

  void validate(boolean ignoreUnknownChecks) {
    if (!ignoreUnknownChecks) {
      named.keySet().forEach(Configuration::rule);
    }
    misspelt.forEach(
        (check, level) -> {
          if (!ignoreUnknownChecks || Rule.named(check).isPresent()) {
            throw Spelling.unknown(
                "severity", level, Stream.of(Level.values()).map(Level::name).toList());
          }
        });
  }

  /** The severity that the flags, or else the configuration, choose for a check. */
  Optional<Severity> chosen(Rule rule, Settings configured) {
    if (patch.leavesOut(rule)) {
      return Optional.of(Severity.OFF);
    }
    Level level = named.get(rule.id());
    if (level != null) {
      return switch (level) {
        case OFF -> Optional.of(Severity.OFF);
        case WARN -> Optional.of(Severity.WARNING);
        case ERROR -> Optional.of(Severity.ERROR);
        // To name a check is to turn it on.
        case DEFAULT ->
            rule.defaultSeverity() == Severity.OFF
                ? Optional.of(Severity.WARNING)
                : Optional.empty();
      };
    }
    Severity severity = configured.severity(rule);
    if (silences(NO_CHECKS) || (silences(NO_WARNINGS) && severity != Severity.ERROR)) {
      return Optional.of(Severity.OFF);
    }
    return severity == Severity.OFF && (switches.contains(ENABLE_ALL) || patch.names(rule))
        ? Optional.of(Severity.WARNING)
        : Optional.ofNullable(configured.severities().get(rule));
  }

  /** A finding of a check that is on, after the flags for all checks; empty if they hide it. */
  Optional<Finding> shown(Finding finding) {
    if (finding.isHint() || named.containsKey(finding.check())) {
      return Optional.of(finding);
    }
    boolean isError = finding.severity() == Severity.ERROR;
    // What was turned into a warning is not hidden with the other warnings.
    if (switches.contains(ERRORS_AS_WARNINGS)
        && (isError || Configuration.rule(finding.check()).defaultSeverity() == Severity.ERROR)) {
      return Optional.of(finding.withSeverity(Severity.WARNING));
    }
    return isError || !silences(NO_WARNINGS) ? Optional.of(finding) : Optional.empty();
  }

  /** When Error Prone patches, only a check that is turned off by name stays off. */
  private boolean silences(String flag) {
    return switches.contains(flag) && patch.location().isEmpty();
  }

  private void name(String check, String spelling) {
    String upper = spelling.toUpperCase(Locale.ROOT);
    Optional<Level> level =
        upper.equals("WARNING")
            ? Optional.of(Level.WARN)
            : Stream.of(Level.values()).filter(each -> each.name().equals(upper)).findFirst();
    named.put(check, level.orElse(Level.DEFAULT));
    if (level.isPresent()) {
      misspelt.remove(check);
    } else {
      misspelt.put(check, spelling);
    }
  }

  private void replace(Level old, Level replacement) {
    named.replaceAll((check, level) -> level == old ? replacement : level);
  }
}
