package dev.borrowcheck.host.javac;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.config.ProjectRoot;
import dev.borrowcheck.text.Spelling;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Error Prone's flags, as they apply to BorrowCheck. */
public final class CompilerFlags {
  public static final String OPTION = "-XepOpt:BorrowCheck:";
  public static final String ERRORS_AS_WARNINGS = "-XepAllErrorsAsWarnings";
  public static final String ENABLE_ALL = "-XepAllDisabledChecksAsWarnings";
  public static final String NO_WARNINGS = "-XepDisableAllWarnings";
  public static final String NO_GENERATED_WARNINGS = "-XepDisableWarningsInGeneratedCode";

  private static final String SEVERITY = "-Xep:";
  private static final String NO_CHECKS = "-XepDisableAllChecks";
  private static final String IGNORE_UNKNOWN = "-XepIgnoreUnknownCheckNames";
  private static final String EXCLUDED_PATHS = "-XepExcludedPaths:";
  private static final String PATCH_CHECKS = "-XepPatchChecks:";
  private static final String PATCH_LOCATION = "-XepPatchLocation:";

  /** The last three change nothing here, and are taken so that one set of flags serves both. */
  private static final List<String> SWITCHES =
      List.of(
          ERRORS_AS_WARNINGS,
          ENABLE_ALL,
          NO_WARNINGS,
          NO_GENERATED_WARNINGS,
          NO_CHECKS,
          IGNORE_UNKNOWN,
          "-XepAllSuggestionsAsWarnings",
          "-XepCompilingTestOnlyCode",
          "-XepCompilingPubliclyVisibleCode");

  private static final List<String> PREFIXES =
      List.of(
          SEVERITY,
          "-XepOpt:",
          EXCLUDED_PATHS,
          PATCH_CHECKS,
          PATCH_LOCATION,
          "-XepPatchImportOrder:");

  private final List<String> flags;
  private final Map<String, String> options = new LinkedHashMap<>();

  /** The checks that a flag names, which the flags for all checks leave alone. */
  private final Set<Rule> named = EnumSet.noneOf(Rule.class);

  private final Set<Rule> patched = EnumSet.noneOf(Rule.class);
  private final @Nullable Pattern excludedPaths;

  /** Throws {@code BadInputException} for a flag that it does not know. */
  public CompilerFlags(List<String> flags) {
    this.flags = List.copyOf(flags);
    flags.forEach(this::read);
    Stream.of(value(PATCH_CHECKS).orElse("").split(","))
        .filter(name -> !name.isEmpty())
        .forEach(name -> rule(name).ifPresent(patched::add));
    if (value(PATCH_CHECKS).isPresent() && patchLocation().isEmpty()) {
      throw new BadInputException("-XepPatchChecks needs -XepPatchLocation:IN_PLACE or a folder");
    }
    try {
      excludedPaths = value(EXCLUDED_PATHS).map(Pattern::compile).orElse(null);
    } catch (PatternSyntaxException e) {
      throw new BadInputException(
          "-XepExcludedPaths is not a regular expression: " + e.getDescription(), e);
    }
  }

  /** {@code IN_PLACE} or a folder, if fixes are to be applied. */
  public Optional<String> patchLocation() {
    return value(PATCH_LOCATION).filter(location -> !location.isEmpty());
  }

  /** The configuration of the project that a source file is in, with these flags on top. */
  Configuration configuration(Path source) {
    Map<String, String> overrides = new LinkedHashMap<>(options);
    String root = overrides.remove("root");
    return Configuration.load(root == null ? ProjectRoot.of(source) : Path.of(root), overrides);
  }

  /** The settings after the flags for all checks, and with only {@code available} ones on. */
  Settings settings(Settings configured, Set<Rule> available) {
    Map<Rule, Severity> severities = new HashMap<>(configured.severities());
    for (Rule rule : Rule.values()) {
      Severity severity = severity(rule, configured.severity(rule));
      if (!available.contains(rule) || (!patched.isEmpty() && !patched.contains(rule))) {
        severity = Severity.OFF;
      }
      if (severity != configured.severity(rule)) {
        severities.put(rule, severity);
      }
    }
    return new Settings(severities, configured.strict(), configured.models(), configured.hints());
  }

  /** Whether a warning of this check is unwanted, even though the check is on. */
  boolean hidesWarningsOf(Rule rule) {
    return has(NO_WARNINGS) && !named.contains(rule);
  }

  boolean excludes(JavaFileObject file) {
    String path = excludedPaths == null ? null : file.toUri().getPath();
    return excludedPaths != null && path != null && excludedPaths.matcher(path).matches();
  }

  boolean has(String flag) {
    return flags.contains(flag);
  }

  private Severity severity(Rule rule, Severity configured) {
    if (named.contains(rule)) {
      return configured;
    }
    if (has(NO_CHECKS) || (has(NO_WARNINGS) && configured != Severity.ERROR)) {
      return Severity.OFF;
    }
    return switch (configured) {
      case OFF -> has(ENABLE_ALL) || patched.contains(rule) ? Severity.WARNING : configured;
      case HINT, WARNING -> configured;
      case ERROR -> has(ERRORS_AS_WARNINGS) ? Severity.WARNING : configured;
    };
  }

  private void read(String flag) {
    if (flag.startsWith(SEVERITY)) {
      String[] parts = flag.substring(SEVERITY.length()).split(":", 2);
      rule(parts[0]).ifPresent(rule -> setSeverity(rule, parts.length == 1 ? "DEFAULT" : parts[1]));
    } else if (flag.startsWith(OPTION)) {
      String[] parts = flag.substring(OPTION.length()).split("=", 2);
      options.put(parts[0], parts.length == 1 ? "true" : parts[1]);
    } else if (!SWITCHES.contains(flag) && PREFIXES.stream().noneMatch(flag::startsWith)) {
      throw Spelling.unknown(
          "flag", flag, Stream.concat(SWITCHES.stream(), PREFIXES.stream()).toList());
    }
  }

  /** To Error Prone, naming a check turns it on. */
  private void setSeverity(Rule rule, String level) {
    boolean optIn = level.equals("DEFAULT") && rule.defaultSeverity() == Severity.OFF;
    options.put(Configuration.severityOption(rule.id()), optIn ? "warning" : level);
    named.add(rule);
  }

  private Optional<Rule> rule(String name) {
    return has(IGNORE_UNKNOWN) ? Rule.named(name) : Optional.of(Configuration.rule(name));
  }

  private Optional<String> value(String prefix) {
    return flags.stream()
        .filter(flag -> flag.startsWith(prefix))
        .reduce((earlier, later) -> later)
        .map(flag -> flag.substring(prefix.length()));
  }
}
