package dev.borrowcheck.host.flags;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.config.ProjectRoot;
import dev.borrowcheck.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** A list of Error Prone's flags, as it applies to BorrowCheck. */
public final class CompilerFlags {
  public static final String OPTION = "-XepOpt:BorrowCheck:";
  public static final String NO_GENERATED_WARNINGS = "-XepDisableWarningsInGeneratedCode";

  private static final String IGNORE_UNKNOWN = "-XepIgnoreUnknownCheckNames";
  private static final String EXCLUDED_PATHS = "-XepExcludedPaths:";

  /** These change nothing here, and are taken so that one list serves both tools. */
  private static final List<String> FOR_OTHERS =
      List.of(
          "-XepOpt:",
          "-XepPatchImportOrder:",
          "-XepAllSuggestionsAsWarnings",
          "-XepIgnoreSuppressionAnnotations",
          "-XepCompilingTestOnlyCode",
          "-XepCompilingPubliclyVisibleCode",
          "-XepPrintTimings",
          "-XepRecordTimings");

  private final PatchFlags patch = new PatchFlags();
  private final SeverityFlags severities = new SeverityFlags(patch);
  private final Map<String, String> options = new LinkedHashMap<>();
  private final List<String> strayWords = new ArrayList<>();
  private final boolean hidesGeneratedWarnings;
  private final Optional<Pattern> excludedPaths;

  /** Throws {@code BadInputException} for a flag that it does not know. */
  public CompilerFlags(List<String> flags) {
    flags.forEach(this::read);
    patch.validate();
    severities.validate(flags.contains(IGNORE_UNKNOWN));
    hidesGeneratedWarnings = flags.contains(NO_GENERATED_WARNINGS);
    excludedPaths =
        flags.stream()
            .filter(flag -> flag.startsWith(EXCLUDED_PATHS))
            .reduce((earlier, later) -> later)
            .map(CompilerFlags::pattern);
  }

  /** {@link PatchFlags#IN_PLACE} or a folder, if fixes are to be applied. */
  public Optional<String> patchLocation() {
    return patch.location();
  }

  /** What Error Prone would accept in silence, though it may well be a mistake. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    strayWords.forEach(word -> remarks.add("ignoring '" + word + "', which is no -Xep flag"));
    if (Stream.of(Rule.values()).allMatch(patch::leavesOut)) {
      remarks.add("-XepPatchChecks names no check of BorrowCheck, so none runs");
    }
    return remarks;
  }

  /** The configuration of the project that a source file is in, with these flags on top. */
  public Configuration configuration(Path source) {
    Map<String, String> overrides = new LinkedHashMap<>(options);
    String root = overrides.remove("root");
    return Configuration.load(root == null ? ProjectRoot.of(source) : Path.of(root), overrides);
  }

  /** The configured settings with these flags on top, and with only {@code available} checks on. */
  public Settings settings(Settings configured, Set<Rule> available) {
    Map<Rule, Severity> chosen = new HashMap<>();
    for (Rule rule : Rule.values()) {
      Optional<Severity> severity =
          available.contains(rule)
              ? severities.chosen(rule, configured)
              : Optional.of(Severity.OFF);
      severity.ifPresent(level -> chosen.put(rule, level));
    }
    return new Settings(chosen, configured.strict(), configured.models(), configured.hints());
  }

  /** A finding as the flags want it reported, unless they hide it. */
  public Optional<Finding> shown(Finding finding, BooleanSupplier isInGeneratedClass) {
    return severities
        .shown(finding)
        .filter(
            shown ->
                shown.severity() == Severity.ERROR
                    || !hidesGeneratedWarnings
                    || !isInGeneratedClass.getAsBoolean());
  }

  public boolean excludes(JavaFileObject file) {
    return excludedPaths
        .flatMap(
            paths -> Optional.ofNullable(file.toUri().getPath()).filter(paths.asMatchPredicate()))
        .isPresent();
  }

  private void read(String flag) {
    if (flag.startsWith(OPTION)) {
      String[] parts = flag.substring(OPTION.length()).split("=", 2);
      options.put(parts[0], parts.length == 1 ? "true" : parts[1]);
    } else if (!flag.startsWith("-Xep")) {
      strayWords.add(flag);
    } else if (!severities.read(flag) && !patch.read(flag)) {
      List<String> known =
          Stream.of(
                  List.of(
                      SeverityFlags.CHECK,
                      PatchFlags.CHECKS,
                      PatchFlags.LOCATION,
                      EXCLUDED_PATHS,
                      IGNORE_UNKNOWN,
                      NO_GENERATED_WARNINGS),
                  SeverityFlags.SWITCHES,
                  FOR_OTHERS)
              .flatMap(List::stream)
              .toList();
      if (known.stream()
          .noneMatch(name -> name.endsWith(":") ? flag.startsWith(name) : flag.equals(name))) {
        throw Spelling.unknown("flag", flag, known);
      }
    }
  }

  private static Pattern pattern(String flag) {
    try {
      return Pattern.compile(flag.substring(EXCLUDED_PATHS.length()));
    } catch (PatternSyntaxException e) {
      throw new BadInputException(
          "-XepExcludedPaths is not a regular expression: " + e.getDescription(), e);
    }
  }
}
