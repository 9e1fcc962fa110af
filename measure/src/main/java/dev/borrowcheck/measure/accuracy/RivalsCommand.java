package dev.borrowcheck.measure.accuracy;

import dev.borrowcheck.measure.libraries.Library;
import dev.borrowcheck.measure.libraries.Selection;
import dev.borrowcheck.measure.run.Cache;
import dev.borrowcheck.measure.run.Outcome;
import dev.borrowcheck.measure.run.Reported;
import dev.borrowcheck.measure.run.Results;
import dev.borrowcheck.measure.run.Table;
import dev.borrowcheck.measure.speed.Contender;
import dev.borrowcheck.measure.speed.Contender.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs other analyses on the libraries that the corpus command has checked. */
@Command(
    name = "rivals",
    description =
        "Count what SpotBugs and Error Prone report on libraries, and print their reports on the"
            + " lines of the last corpus run's true findings.")
public final class RivalsCommand implements Callable<Integer> {
  /** As {@code A.java:7: warning: [Check] ...} or {@code a/A.java:7:9 EI: ...}. */
  private static final Pattern REPORT =
      Pattern.compile("(?m)^(.+?\\.java):(-?\\d+):(?: warning: \\[[A-Z]|(-?\\d+) ).*");

  @Mixin Selection selection = new Selection();

  /** One report of another tool, on a range of lines. */
  record Report(String file, int first, int last, String text) {
    static List<Report> allIn(String output) {
      return REPORT
          .matcher(output)
          .results()
          .map(
              match ->
                  new Report(
                      match.group(1),
                      Integer.parseInt(match.group(2)),
                      Integer.parseInt(match.group(match.group(3) == null ? 2 : 3)),
                      match.group()))
          .toList();
    }

    boolean covers(String path, int line) {
      return ("/" + file).endsWith("/" + path) && first <= line && line <= last;
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Labels labels = new Labels(Selection.corpusFolder().resolve("labels.tsv"));
    Table table =
        new Table(
            "Tool", "Reports", "True findings with a report on their line", "Stopped early on");
    for (Tool tool : List.of(Tool.ERRORPRONE, Tool.SPOTBUGS)) {
      Contender rival = Contender.fetch(tool);
      int reported = 0;
      int real = 0;
      int met = 0;
      List<String> failed = new ArrayList<>();
      for (Library library : selection.libraries()) {
        List<Reported> findings = trueFindings(library, labels);
        System.err.println("reviewing " + library.name());
        Outcome review = rival.review(library, Cache.scratch("rivals"));
        List<Report> reports = Report.allIn(review.output());
        if (!review.succeeded()) {
          failed.add(library.name());
          System.err.println(
              review
                  .output()
                  .lines()
                  .filter(line -> line.contains(" error: "))
                  .findFirst()
                  .orElse(review.excerpt()));
        }
        reported += reports.size();
        real += findings.size();
        for (Reported finding : findings) {
          List<Report> here =
              reports.stream().filter(each -> each.covers(finding.file(), finding.line())).toList();
          here.forEach(report -> System.out.println(finding + "\n  " + report.text()));
          met += here.isEmpty() ? 0 : 1;
        }
      }
      table.add(
          tool == Tool.SPOTBUGS ? "SpotBugs" : "Error Prone",
          reported,
          Table.share(met, real),
          String.join(", ", failed));
    }
    System.out.print(table);
    return 0;
  }

  private static List<Reported> trueFindings(Library library, Labels labels) throws IOException {
    if (!Files.exists(library.lastRun())) {
      throw new IOException("run 'measure/run corpus' on " + library.name() + " first");
    }
    return Results.load(library.lastRun()).findings().stream()
        .filter(finding -> labels.isTrue(new Sighting(library, finding)))
        .toList();
  }
}
