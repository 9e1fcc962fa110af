package dev.borrowcheck.measure.speed;

import dev.borrowcheck.measure.run.Cache;
import dev.borrowcheck.measure.run.Folders;
import dev.borrowcheck.measure.run.Jdk;
import dev.borrowcheck.measure.run.Product;
import dev.borrowcheck.measure.run.Results;
import dev.borrowcheck.measure.run.Table;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Looks for crashes and hangs on the largest body of code at hand. */
@Command(name = "jdk", description = "Check a JDK's own sources, module by module, on that JDK.")
public final class JdkCommand implements Callable<Integer> {
  @Parameters(paramLabel = "MODULE", description = "Such as java.base (default: all).")
  List<String> modules = new ArrayList<>();

  @Option(names = "--home", description = "The JDK (default: the running one).")
  Path home = Jdk.current().home();

  @Option(names = "--sources", description = "Its src.zip (default: the one in its lib folder).")
  @Nullable Path sourceArchive;

  @Option(names = "--show", description = "Print the findings too.")
  boolean show;

  private final Table table =
      new Table("Module", "Lines", "Seconds", "Findings", "Over budget", "Crashes");

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path archive = sourceArchive != null ? sourceArchive : home.resolve("lib/src.zip");
    if (!Files.exists(archive)) {
      throw new IOException(archive + " is missing: install the JDK's sources or pass --sources");
    }
    boolean survived = true;
    try (FileSystem sources = FileSystems.newFileSystem(archive)) {
      for (String module : chosenModules(sources.getPath("/"))) {
        Path copy = Cache.scratch("jdk/" + module);
        Folders.copySources(sources.getPath("/", module), copy);
        survived &= survives(module, copy);
      }
    }
    System.out.print(table);
    return survived ? 0 : 1;
  }

  private List<String> chosenModules(Path root) throws IOException {
    try (Stream<Path> folders = Files.list(root)) {
      List<String> all = folders.map(each -> each.getFileName().toString()).sorted().toList();
      for (String module : modules) {
        if (!all.contains(module)) {
          throw new IOException("no module '" + module + "' among " + String.join(", ", all));
        }
      }
      return modules.isEmpty() ? all : modules;
    }
  }

  private boolean survives(String module, Path sources) throws IOException, InterruptedException {
    List<Path> files = Folders.javaFiles(sources);
    if (files.isEmpty()) {
      return true;
    }
    System.err.println("checking " + module);
    long lines = Folders.countLines(files);
    List<String> options =
        List.of("--classpath=", "--javac-option=--patch-module=" + module + "=" + sources);
    long start = System.nanoTime();
    Results results;
    try {
      results = new Product(new Jdk(home.toAbsolutePath())).check(sources, options, files);
    } catch (IOException failure) {
      System.out.println(module + ": " + failure.getMessage());
      table.add(module, lines, "", "", "", "did not finish");
      return false;
    }
    long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
    results.gaps().forEach(gap -> System.out.println("gap: " + module + " " + gap));
    if (show) {
      results.findings().forEach(finding -> System.out.println(module + " " + finding));
    }
    table.add(
        module,
        lines,
        seconds,
        results.findings().size(),
        results.overBudget().size(),
        results.failures().size());
    return results.failures().isEmpty();
  }
}
