package dev.borrowcheck.measure.speed;

import dev.borrowcheck.measure.run.Cache;
import dev.borrowcheck.measure.run.Folders;
import dev.borrowcheck.measure.run.Jdk;
import dev.borrowcheck.measure.run.Product;
import dev.borrowcheck.measure.run.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows whether the analysis keeps pace with javac as its input grows. */
@Command(
    name = "growth",
    description =
        "Compile generated programs at the usual size and at ten times that, with and without the"
            + " plugin. Each holds one bug, which must be found.")
public final class GrowthCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SHAPE", description = "Of ${COMPLETION-CANDIDATES} (default: all).")
  List<Shape> shapes = new ArrayList<>();

  @Option(
      names = "--scales",
      split = ",",
      paramLabel = "N",
      description = "Multiples of the usual size (default: 1,10).")
  List<Integer> scales = new ArrayList<>(List.of(1, 10));

  @Option(names = "--heap", description = "The heap cap of both compilers (default: 1g).")
  String heap = "1g";

  private final Table table =
      new Table(
          "Shape", "Size", "javac seconds", "Seconds added", "Wall", "CPU", "Peak memory", "Bug");

  @Override
  public Integer call() throws IOException, InterruptedException {
    boolean asExpected = true;
    for (Shape shape : shapes.isEmpty() ? List.of(Shape.values()) : shapes) {
      for (int scale : scales) {
        asExpected &= measure(shape, shape.largeSize / 10 * scale).isAcceptable();
      }
    }
    System.out.printf("%nJDK %s, heap cap %s. Ratios have javac = 1.%n", Runtime.version(), heap);
    System.out.print(table);
    return asExpected ? 0 : 1;
  }

  private Verdict measure(Shape shape, int size) throws IOException, InterruptedException {
    Path work = Cache.scratch("growth/" + shape + "-" + size);
    System.err.println("compiling " + work);
    for (Map.Entry<String, String> source : shape.classes(size).entrySet()) {
      Files.writeString(work.resolve(source.getKey() + ".java"), source.getValue());
    }
    Timed plain = compile(work, List.of());
    plain.outcome().requireSuccess("javac");
    Timed checked =
        compile(
            work,
            List.of("-processorpath", Product.jar().toString(), Product.PLUGIN_WITHOUT_ERRORS));
    Verdict verdict =
        Verdict.of(checked.outcome(), Files.readString(work.resolve(Shape.SUBJECT + ".java")));
    if (!verdict.isAcceptable()) {
      System.out.println(checked.outcome().excerpt());
    }
    Cost javac = plain.cost();
    Cost cost = checked.cost();
    table.add(
        shape,
        size,
        javac.wallSeconds(),
        cost.wallSeconds() - javac.wallSeconds(),
        cost.wallSeconds() / javac.wallSeconds(),
        cost.cpuSeconds() / javac.cpuSeconds(),
        cost.peakMegabytes() / javac.peakMegabytes(),
        verdict);
    return verdict;
  }

  private Timed compile(Path work, List<String> flags) throws IOException, InterruptedException {
    Path classes = Folders.recreate(work.resolve("classes"));
    // With the default stack, javac itself overflows on the longest fluent chain.
    List<String> command =
        new ArrayList<>(List.of(Jdk.current().javac(), "-J-Xmx" + heap, "-J-Xss4m", "-proc:none"));
    command.addAll(flags);
    command.addAll(List.of("-d", classes.toString(), Jdk.argumentFor(Folders.javaFiles(work))));
    return Timed.run(work, command);
  }
}
