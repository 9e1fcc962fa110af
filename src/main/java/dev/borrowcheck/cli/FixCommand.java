package dev.borrowcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.fix.Fixer;
import dev.borrowcheck.fix.Rewrite;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.config.Configuration;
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

@Command(name = "fix", description = "Apply the safe fixes that compile.")
final class FixCommand extends Subcommand {
  @Mixin private Inputs inputs = new Inputs();

  @Option(names = "--dry-run", description = "Change nothing; print a diff for 'git apply'.")
  private boolean dryRun;

  @Override
  public Integer call() {
    Configuration configuration = inputs.configuration();
    Baseline baseline = configuration.baseline();
    Settings settings = configuration.settings().withHints(false);
    Driver driver = inputs.driver(Scope.toFix(configuration), settings, terminal());
    UnaryOperator<Outcome> unaccepted = outcome -> withoutAccepted(outcome, baseline, settings);
    Fixer.Result result =
        Fixer.fix(
            unaccepted.apply(Outcomes.ofCompilingCode(driver)),
            texts -> unaccepted.apply(driver.run(texts)),
            driver::source);

    if (dryRun) {
      printDiff(result.rewrites(), configuration.root());
    } else {
      result.rewrites().forEach(Rewrite::checkWritable);
      result.rewrites().forEach(Rewrite::write);
    }
    for (Fixer.Refusal refusal : result.refusals()) {
      Finding finding = refusal.target().finding();
      terminal()
          .tell(
              Outcomes.place(refusal.target().file(), finding.place().line())
                  + "note: ["
                  + finding.check()
                  + "] not fixed, as it would not compile: "
                  + refusal.reason());
    }
    Outcomes.tellGaps(result.outcome(), terminal());
    terminal().tell(summary(result));
    Outcomes.refuseCrash(result.outcome(), configuration, "");
    return Main.CLEAN;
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
    int left =
        result.outcome().reports().values().stream()
            .mapToInt(report -> report.findings().size())
            .sum();
    String done =
        result.fixed() == 0
            ? "Nothing to fix"
            : (dryRun ? "Would fix " : "Fixed ")
                + TextReport.count(result.fixed(), "finding")
                + " in "
                + TextReport.count(result.rewrites().size(), "file");
    return done
        + Outcomes.passedOver(result.outcome())
        + (left == 0
            ? "."
            : "; "
                + TextReport.count(left, "finding")
                + " left to mend by hand, which 'borrowcheck check' lists.");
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
