package dev.borrowcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.findings.FixDemand;
import dev.borrowcheck.fix.AtomicFile;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.baseline.Entry;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.scope.Scope;
import dev.borrowcheck.report.TextReport;
import dev.borrowcheck.report.WorkingFolder;
import dev.borrowcheck.text.Lines;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "baseline",
    description = "Accept today's findings, so that only new ones are reported.")
final class BaselineCommand extends Subcommand {
  @Mixin private Inputs inputs = new Inputs();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "The file to create or update. Default: the project's baseline.")
  private @Nullable Path output;

  @Option(
      names = "--prune",
      description = "Only remove the lines that no longer match; accept nothing new.")
  private boolean prune;

  @Override
  public Integer call() {
    Configuration configuration = inputs.configuration();
    Path file =
        (output != null ? output : configuration.baselineFile()).toAbsolutePath().normalize();
    // Refuses a damaged file before the long part.
    Settings settings =
        read(file, configuration).toAnalyseWith(configuration.settings()).withFixes(FixDemand.NONE);
    Outcome outcome =
        Outcomes.ofCompilingCode(inputs.driver(Scope.toCheck(configuration), settings, terminal()));
    Outcomes.tellGaps(outcome, terminal());
    Outcomes.refuseCrash(outcome, configuration, ", so " + file + " is left as it was");
    // The modules of a parallel build update one file. It is replaced, so it cannot be the lock.
    String name =
        "borrowcheck-"
            + Integer.toHexString(Objects.hash(System.getProperty("user.name"), file.toString()))
            + ".lock";
    Path lock = Path.of(System.getProperty("java.io.tmpdir"), name);
    try (FileChannel channel =
        FileChannel.open(
            lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      channel.lock();
      update(file, outcome, configuration);
    } catch (IOException e) {
      throw TextFile.failure("lock", lock, e);
    }
    return Main.CLEAN;
  }

  /** The lines of files that were not checked stay as they are. */
  private void update(Path file, Outcome outcome, Configuration configuration) {
    Baseline old = read(file, configuration);
    List<Baseline.Match> matches = new ArrayList<>();
    List<Entry> added = new ArrayList<>();
    outcome
        .reports()
        .forEach(
            (source, report) -> {
              Baseline.Match match = old.match(source, report, configuration.settings());
              matches.add(match);
              if (!prune) {
                added.addAll(old.entriesFor(source, match.remaining()));
              }
            });
    List<Entry> kept = old.pruned(matches).entries();
    Baseline updated =
        new Baseline(configuration.root(), Stream.concat(kept.stream(), added.stream()).toList());
    AtomicFile.write(file, savedLike(file, updated.text()));
    terminal()
        .tell(
            WorkingFolder.current().name(file)
                + " accepts "
                + TextReport.count(updated.entries().size(), "finding")
                + " ("
                + added.size()
                + " added, "
                + (old.entries().size() - kept.size())
                + " removed)"
                + Outcomes.passedOver(outcome)
                + ".");
  }

  /** The text with the line ends, encoding and byte-order mark that the file has now. */
  private static byte[] savedLike(Path file, String text) {
    TextFile old =
        Files.exists(file)
            ? TextFile.read(file, UTF_8, "save it as UTF-8")
            : new TextFile(file, UTF_8, "");
    String mark = old.text().startsWith(TextFile.BYTE_ORDER_MARK) ? TextFile.BYTE_ORDER_MARK : "";
    return (mark + text.replace("\n", new Lines(old.text()).separatorAt(0)))
        .getBytes(old.charset());
  }

  private Baseline read(Path file, Configuration configuration) {
    boolean fresh = !prune && file.toFile().length() == 0;
    return fresh
        ? new Baseline(configuration.root(), List.of())
        : Baseline.read(file, configuration.root());
  }
}
