package dev.borrowcheck.cli;

import dev.borrowcheck.host.config.Configuration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that override {@code borrowcheck.properties}. */
final class ConfigurationOptions {
  @Option(
      names = "--severity",
      paramLabel = "CHECK=LEVEL",
      split = ",",
      description = "Set a check to off, warning, error or default.")
  private Map<String, String> severities = new LinkedHashMap<>();

  @Option(
      names = "--strict",
      negatable = true,
      description = "Report exposed and shared state without evidence of harm.")
  private @Nullable Boolean strict;

  @Option(
      names = "--hints",
      negatable = true,
      description =
          "With --hints, show aliases that nothing abuses yet. They never fail the check.")
  private @Nullable Boolean hints;

  @Option(
      names = "--includes",
      paramLabel = "GLOBS",
      description = "Report only in these files, from the project's root.")
  private List<String> includes = new ArrayList<>();

  @Option(
      names = "--excludes",
      paramLabel = "GLOBS",
      description = "Compile these files, but report nothing in them.")
  private List<String> excludes = new ArrayList<>();

  @Option(names = "--generated", negatable = true, description = "Check generated files too.")
  private @Nullable Boolean generated;

  @Option(
      names = "--models",
      paramLabel = "FILES",
      description = "Model files for further libraries.")
  private List<String> models = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description =
          "Accepted findings, or 'none'. Default: borrowcheck-baseline.txt, if it exists.")
  private @Nullable String baseline;

  @Option(
      names = "--fail-on-crash",
      negatable = true,
      description = "Exit with 2 if BorrowCheck fails on some of the code. Default: yes.")
  private @Nullable Boolean failOnCrash;

  @Option(
      names = "--root",
      paramLabel = "FOLDER",
      description = "The project's root. Default: found from the first path.")
  private @Nullable Path root;

  Configuration load(Supplier<Path> defaultRoot) {
    Map<String, String> overrides = new LinkedHashMap<>();
    severities.forEach((check, level) -> overrides.put(Configuration.severityOption(check), level));
    BiConsumer<String, @Nullable Object> override =
        (name, value) -> {
          if (value != null) {
            overrides.put(name, value.toString());
          }
        };
    override.accept("strict", strict);
    override.accept("hints", hints);
    override.accept("generated", generated);
    override.accept("failOnCrash", failOnCrash);
    override.accept("baseline", baseline);
    Map.of("includes", includes, "excludes", excludes, "models", models)
        .forEach(
            (name, values) -> {
              if (!values.isEmpty()) {
                overrides.put(name, String.join(",", values));
              }
            });
    return Configuration.load(root != null ? root : defaultRoot.get(), overrides);
  }
}
