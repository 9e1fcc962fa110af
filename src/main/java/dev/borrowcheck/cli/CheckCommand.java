package dev.borrowcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.cache.Runs;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.findings.FixDemand;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.scope.Scope;
import dev.borrowcheck.report.Format;
import dev.borrowcheck.report.Results;
import dev.borrowcheck.report.TextReport;
import dev.borrowcheck.report.WorkingFolder;
import dev.borrowcheck.since.Comparison;
import dev.borrowcheck.since.Revision;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Report aliasing hazards.")
final class CheckCommand extends Subcommand {
  private static final int GITHUB_RESULTS = 25_000;

  enum FailOn {
    ERROR,
    WARNING,
    NEVER
  }

  enum Colour {
    AUTO,
    ALWAYS,
    NEVER
  }

  @Mixin private Inputs inputs = new Inputs();
  @Mixin private CacheOptions cache = new CacheOptions();

  @Option(
      names = "--since",
      paramLabel = "REF",
      description = "Report only the findings that are new since this git revision.")
  private @Nullable String since;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), json, sarif, html or github.")
  private Format format = Format.TEXT;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write the report here, not to standard output.")
  private @Nullable Path output;

  @Option(
      names = "--sarif",
      paramLabel = "FILE",
      description = "Write a SARIF report here as well.")
  private @Nullable Path sarif;

  @Option(names = "--html", paramLabel = "FILE", description = "Write an HTML report here as well.")
  private @Nullable Path html;

  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      description = "error (default), warning or never.")
  private FailOn failOn = FailOn.ERROR;

  @Option(names = "--color", paramLabel = "WHEN", description = "auto (default), always or never.")
  private Colour colour = Colour.AUTO;

  @Override
  public Integer call() {
    ReportFile.requireDistinct(Stream.of(output, sarif, html).filter(Objects::nonNull).toList());
    Optional<ReportFile> mainFile = Optional.ofNullable(output).map(ReportFile::cleared);
    Optional<ReportFile> sarifFile = Optional.ofNullable(sarif).map(ReportFile::cleared);
    Optional<ReportFile> htmlFile = Optional.ofNullable(html).map(ReportFile::cleared);
    Configuration configuration = inputs.configuration();
    Baseline baseline = configuration.baseline();
    Revision revision = since == null ? null : Revision.named(since, configuration.root());
    boolean listsAlternatives =
        sarif != null || html != null || (format != Format.TEXT && format != Format.GITHUB);
    Settings wanted =
        configuration.settings().withFixes(listsAlternatives ? FixDemand.ALL : FixDemand.BEST);
    Runs runs = new Runs(cache.store(this::note), baseline.toAnalyseWith(wanted), terminal());
    Driver driver = inputs.driver(Scope.toCheck(configuration), runs.settings(), terminal());
    Outcome outcome = runs.of(driver, Outcomes::ofCompilingCode);
    Results all = Results.of(outcome, driver::text, baseline, wanted, WorkingFolder.current());
    Results results =
        revision == null
            ? all
            : new Comparison(revision, runs, baseline, wanted, this::note).onlyNew(all, driver);

    sarifFile.ifPresent(file -> file.write(Format.SARIF.render(results, false)));
    htmlFile.ifPresent(file -> file.write(Format.HTML.render(results, false)));
    if (mainFile.isPresent()) {
      mainFile.get().write(format.render(results, false));
    } else if (format == Format.TEXT) {
      terminal().print(format.render(results, useColour()));
    } else {
      terminal().print(format.render(results, false).getBytes(UTF_8));
    }
    if (mainFile.isPresent() || (format != Format.TEXT && format != Format.GITHUB)) {
      Outcomes.tellGaps(outcome, terminal());
      terminal().tell(TextReport.summary(results));
    }
    if ((sarif != null || format == Format.SARIF) && results.findings().size() > GITHUB_RESULTS) {
      note(
          "GitHub refuses a report of more than "
              + GITHUB_RESULTS
              + " results; use a baseline or check fewer files");
    }
    Outcomes.refuseCrash(outcome, configuration, "");
    return status(results);
  }

  private void note(String message) {
    terminal().tell("borrowcheck: note: " + message);
  }

  private int status(Results results) {
    boolean fails =
        switch (failOn) {
          case ERROR -> results.count(Severity.ERROR) > 0;
          case WARNING -> results.count(Severity.ERROR) + results.count(Severity.WARNING) > 0;
          case NEVER -> false;
        };
    return fails ? Main.FINDINGS : Main.CLEAN;
  }

  private boolean useColour() {
    boolean unwanted = !System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    return colour == Colour.ALWAYS
        || (colour == Colour.AUTO && terminal().isInteractive() && !unwanted);
  }
}
