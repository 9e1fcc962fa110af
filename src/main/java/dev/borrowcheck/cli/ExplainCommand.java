package dev.borrowcheck.cli;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.report.CheckPages;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Print a check's page, or list the checks.")
final class ExplainCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "CHECK", description = "The name of a check.")
  private @Nullable String check;

  @Override
  public Integer call() {
    if (check != null) {
      terminal().print(CheckPages.of(Configuration.rule(check)));
      return Main.CLEAN;
    }
    for (Rule rule : Rule.values()) {
      String severity = rule.defaultSeverity().name().toLowerCase(Locale.ROOT);
      terminal().print(String.format("%-24s %-8s %s%n", rule.id(), severity, rule.summary()));
    }
    return Main.CLEAN;
  }
}
