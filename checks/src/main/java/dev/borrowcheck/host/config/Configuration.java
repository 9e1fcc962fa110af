package dev.borrowcheck.host.config;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.text.Spelling;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A project's options: those of its {@value #FILE_NAME}, and the ones that override them. */
public final class Configuration {
  public static final String FILE_NAME = "borrowcheck.properties";

  private static final String SEVERITY = "severity.";
  private static final List<String> OPTIONS =
      List.of(
          "strict",
          "hints",
          "includes",
          "excludes",
          "generated",
          "models",
          "baseline",
          "failOnCrash",
          SEVERITY + "CHECK");

  private final Path root;
  private final Map<Rule, Severity> severities = new EnumMap<>(Rule.class);
  private boolean strict;
  private @Nullable Boolean hints;
  private List<Path> models = List.of();
  private Globs includes = Globs.NONE;
  private Globs excludes = Globs.NONE;
  private @Nullable Path baselineFile;
  private boolean baselineOff;
  private boolean generated;
  private boolean failOnCrash = true;

  private Configuration(Path root) {
    this.root = root;
  }

  /** The configuration of the project that a file or folder belongs to. */
  public static Configuration discover(Path fileOrFolder) {
    return load(ProjectRoot.of(fileOrFolder), Map.of());
  }

  /**
   * Reads the file at {@code root}, if there is one, and then the overrides, which have the same
   * names. Paths in the file are relative to the root, those in overrides to the working folder.
   */
  public static Configuration load(Path root, Map<String, String> overrides) {
    if (!Files.isDirectory(root)) {
      throw new BadInputException("the project root " + root + " is not a folder");
    }
    Configuration configuration = new Configuration(root.toAbsolutePath().normalize());
    Path file = configuration.root.resolve(FILE_NAME);
    if (Files.exists(file)) {
      PropertiesFile.read(
          file, (name, value) -> configuration.set(name, value, configuration.root));
    }
    overrides.forEach(
        (name, value) -> configuration.set(name, value, Path.of("").toAbsolutePath()));
    return configuration;
  }

  /** The name of the option that sets a check's severity. */
  public static String severityOption(String check) {
    return SEVERITY + check;
  }

  /** The check with this name; throws with a suggestion if there is none. */
  public static Rule rule(String name) {
    return Rule.named(name)
        .orElseThrow(
            () ->
                Spelling.unknown(
                    "check", name, Arrays.stream(Rule.values()).map(Rule::id).toList()));
  }

  public Path root() {
    return root;
  }

  public Settings settings() {
    return new Settings(severities, strict, models, hints().orElse(false));
  }

  /** Whether hints are wanted, if that was said. */
  public Optional<Boolean> hints() {
    return Optional.ofNullable(hints);
  }

  public boolean checksGenerated() {
    return generated;
  }

  /** Whether a run fails when BorrowCheck itself does. */
  public boolean failsOnCrash() {
    return failOnCrash;
  }

  /** Whether findings in this file are reported, going by the includes and excludes. */
  public boolean covers(Path file) {
    String relative = Baseline.relativePath(root, file);
    return (includes.isEmpty() || includes.match(relative)) && !excludes.match(relative);
  }

  /** Where the baseline is, or would be. */
  public Path baselineFile() {
    return baselineFile != null ? baselineFile : root.resolve(Baseline.FILE_NAME);
  }

  /** Reads the baseline. A file that was named must exist; the default one need not. */
  public Baseline baseline() {
    boolean absent = baselineOff || (baselineFile == null && !Files.exists(baselineFile()));
    return absent ? new Baseline(root, List.of()) : Baseline.read(baselineFile(), root);
  }

  private void set(String name, String value, Path base) {
    if (name.startsWith(SEVERITY)) {
      setSeverity(rule(name.substring(SEVERITY.length())), value);
      return;
    }
    switch (name) {
      case "strict" -> strict = bool(name, value);
      case "hints" -> hints = bool(name, value);
      case "failOnCrash" -> failOnCrash = bool(name, value);
      case "includes" -> includes = new Globs(list(value));
      case "excludes" -> excludes = new Globs(list(value));
      case "generated" -> generated = bool(name, value);
      case "models" -> models = list(value).stream().map(model -> path(base, model)).toList();
      case "baseline" -> {
        baselineOff = value.equals("none");
        baselineFile = baselineOff || value.isEmpty() ? null : path(base, value);
      }
      default ->
          throw Spelling.unknown(
              "option", name, Rule.named(name).isPresent() ? List.of(SEVERITY + name) : OPTIONS);
    }
  }

  private void setSeverity(Rule rule, String value) {
    switch (value.toLowerCase(Locale.ROOT)) {
      case "off" -> severities.put(rule, Severity.OFF);
      case "warning", "warn" -> severities.put(rule, Severity.WARNING);
      case "error" -> severities.put(rule, Severity.ERROR);
      case "default" -> severities.remove(rule);
      default ->
          throw Spelling.unknown("severity", value, List.of("off", "warning", "error", "default"));
    }
  }

  /** Reads an option that is true or false; throws if it is neither. */
  public static boolean bool(String name, String value) {
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      throw new BadInputException(name + " must be true or false, not '" + value + "'");
    }
    return Boolean.parseBoolean(value);
  }

  private static List<String> list(String value) {
    return Arrays.stream(value.split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static Path path(Path base, String value) {
    try {
      return base.resolve(value).normalize();
    } catch (InvalidPathException e) {
      throw new BadInputException("'" + value + "' is not a path: " + e.getReason(), e);
    }
  }
}
