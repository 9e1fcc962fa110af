package dev.borrowcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.fix.Choice;
import dev.borrowcheck.fix.Fixer;
import dev.borrowcheck.fix.Rewrite;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.patch.Suggestion;
import dev.borrowcheck.host.scope.Scope;
import dev.borrowcheck.report.TextReport;
import dev.borrowcheck.report.WorkingFolder;
import dev.borrowcheck.text.Printable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "fix", description = "Apply the fixes that are proved safe.")
final class FixCommand extends Subcommand {
  @Mixin private Inputs inputs = new Inputs();

  @Option(names = "--dry-run", description = "Change nothing; print a diff for 'git apply'.")
  private boolean dryRun;

  @Option(
      names = "--suggested",
      description = "Apply the suggestions too, which a person must then check.")
  private boolean suggested;

  @Option(
      names = "--prefer",
      paramLabel = "KIND",
      description =
          "copies (default), or views: lend guarded state and move its callers into the scope.")
  private Choice.Preference preference = Choice.Preference.COPIES;

  @Override
  public Integer call() {
    Configuration configuration = inputs.configuration();
    Baseline baseline = configuration.baseline();
    Choice choice = new Choice(suggested, preference);
    Settings settings = configuration.settings().withHints(false).withFixes(choice.demand());
    Driver driver = inputs.driver(Scope.toFix(configuration), settings, terminal());
    UnaryOperator<Outcome> unaccepted = outcome -> withoutAccepted(outcome, baseline, settings);
    Fixer.Result result =
        Fixer.fix(
            unaccepted.apply(Outcomes.ofCompilingCode(driver)),
            choice,
            texts -> unaccepted.apply(driver.run(texts)),
            driver::source);

    if (dryRun) {
      printDiff(result.rewrites(), configuration.root());
    } else {
      Rewrite.writeAll(result.rewrites());
    }
    result.applied().forEach(this::tellOf);
    for (Fixer.Refusal refusal : result.refusals()) {
      note(
          refusal.target().file(), refusal.target().finding(), "not fixed, as " + refusal.reason());
    }
    result
        .outcome()
        .reports()
        .forEach(
            (file, report) ->
                report.findings().stream()
                    .filter(this::hasSuggestion)
                    .forEach(
                        finding -> note(file, finding, Suggestion.title(finding).orElseThrow())));
    Outcomes.tellGaps(result.outcome(), terminal());
    terminal().tell(summary(result));
    Outcomes.refuseCrash(result.outcome(), configuration, "");
    return Main.CLEAN;
  }

  /** Says what a person must know of a fix that was applied. Its line is that before the change. */
  private void tellOf(Fixer.Target applied) {
    Fix fix = applied.fix();
    if (fix.noView() != null) {
      note(applied.file(), applied.finding(), "a copy instead of a view, as " + fix.noView());
    }
    if (!fix.automatic()) {
      note(applied.file(), applied.finding(), "applied a suggestion: " + Suggestion.qualified(fix));
    }
  }

  private void note(Path file, Finding finding, String text) {
    terminal()
        .tell(
            Outcomes.place(file, finding.place().line())
                + "note: ["
                + finding.check()
                + "] "
                + Printable.line(text));
  }

  /** Whether {@code --suggested} would do what this run did not. */
  private boolean hasSuggestion(Finding finding) {
    return !suggested
        && finding.defaultFix().isEmpty()
        && finding.fixes().stream().anyMatch(fix -> !fix.automatic());
  }

  private void printDiff(List<Rewrite> rewrites, Path root) {
    Path working = WorkingFolder.current().path();
    Path base =
        rewrites.stream().allMatch(rewrite -> rewrite.original().path().startsWith(working))
            ? working
            : root;
    for (Rewrite rewrite : rewrites) {
      String name = Baseline.relativePath(base, rewrite.original().path());
      byte[] diff = rewrite.diff("a/" + name, "b/" + name);
      if (terminal().isInteractive()) {
        terminal().print(Printable.lines(new String(diff, UTF_8)));
      } else {
        terminal().print(diff);
      }
    }
  }

  private String summary(Fixer.Result result) {
    List<Finding> left =
        result.outcome().reports().values().stream()
            .flatMap(report -> report.findings().stream())
            .toList();
    long suggestions = left.stream().filter(this::hasSuggestion).count();
    long byHand = left.size() - suggestions;
    String done =
        result.applied().isEmpty()
            ? (suggestions == 0 ? "Nothing to fix" : "Nothing to fix on proof")
            : (dryRun ? "Would fix " : "Fixed ")
                + TextReport.count(result.applied().size(), "finding")
                + " in "
                + TextReport.count(result.rewrites().size(), "file");
    return done
        + Outcomes.passedOver(result.outcome())
        + (suggestions == 0
            ? ""
            : "; "
                + TextReport.count(suggestions, "suggestion")
                + " left, which 'borrowcheck fix --suggested' applies")
        + (byHand == 0
            ? ""
            : "; "
                + TextReport.count(byHand, "finding")
                + " left to mend by hand, which 'borrowcheck check' lists")
        + ".";
  }

  private static Outcome withoutAccepted(Outcome outcome, Baseline baseline, Settings settings) {
    Map<Path, Report> remaining = new LinkedHashMap<>();
    outcome
        .reports()
        .forEach(
            (file, report) ->
                remaining.put(file, baseline.match(file, report, settings).remaining()));
    return new Outcome(remaining, outcome.passedOver(), outcome.errors());
  }
}
