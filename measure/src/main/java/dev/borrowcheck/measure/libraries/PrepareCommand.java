package dev.borrowcheck.measure.libraries;

import dev.borrowcheck.measure.run.Folders;
import dev.borrowcheck.measure.run.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Fetches libraries ahead of time; the other commands do so when they need one. */
@Command(name = "prepare", description = "Fetch the libraries and list them, without checking.")
public final class PrepareCommand implements Callable<Integer> {
  @Mixin Selection selection = new Selection();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Table table = new Table("Library", "Files", "Left out", "Lines", "Sources");
    for (Library library : selection.libraries()) {
      List<Path> files = library.files();
      table.add(
          library.name(),
          files.size(),
          library.leftOut(),
          Folders.countLines(files),
          library.sources());
    }
    System.out.print(table);
    return 0;
  }
}
