package dev.borrowcheck.measure.libraries;

import dev.borrowcheck.measure.run.Cache;
import dev.borrowcheck.measure.run.Folders;
import dev.borrowcheck.measure.run.Outcome;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps each pinned library unpacked in the cache, less the files that plain javac rejects. */
final class Shelf {
  private static final Pattern REJECTED =
      Pattern.compile("^(.+\\.java):\\d+: error", Pattern.MULTILINE);

  private final Pin pin;
  private final Path home;

  private Shelf(Pin pin) {
    this.pin = pin;
    // What javac rejects depends on its version.
    this.home =
        Cache.root()
            .resolve("jdk-" + Runtime.version().feature())
            .resolve(pin.name() + "-" + pin.version());
  }

  static Library library(Pin pin) throws IOException, InterruptedException {
    Shelf shelf = new Shelf(pin);
    if (!shelf.isReady()) {
      shelf.prepare();
    }
    return shelf.load();
  }

  private boolean isReady() throws IOException {
    Path ready = home.resolve("ready");
    return Files.exists(ready)
        && Files.readAllLines(ready).equals(pin.artifacts())
        && load().jars().stream().allMatch(Files::exists);
  }

  private Library load() throws IOException {
    return new Library(
        pin.name(),
        pin.version(),
        home.resolve("sources"),
        Files.readAllLines(home.resolve("jars")).stream().map(Path::of).toList(),
        Folders.javaFiles(home.resolve("rejected")).size());
  }

  private void prepare() throws IOException, InterruptedException {
    System.err.println("preparing " + pin.name());
    Folders.recreate(home);
    Files.createDirectory(home.resolve("rejected"));
    List<String> wanted = new ArrayList<>(pin.artifacts());
    wanted.add(pin.artifacts().get(0) + ":sources");
    List<String> jars = new ArrayList<>();
    for (Path jar : Maven.resolve(wanted, home)) {
      if (jar.toString().endsWith("-sources.jar")) {
        try (FileSystem archive = FileSystems.newFileSystem(jar)) {
          Folders.copySources(archive.getPath("/"), home.resolve("sources"));
        }
      } else {
        jars.add(jar.toString());
      }
    }
    Files.write(home.resolve("jars"), jars);
    leaveOutRejected(load());
    Files.write(home.resolve("ready"), pin.artifacts());
  }

  /** Repeats, because javac stops at the first phase that has errors. */
  private void leaveOutRejected(Library library) throws IOException, InterruptedException {
    while (true) {
      Path classes = Folders.recreate(home.resolve("classes"));
      Outcome javac = Outcome.of(home, library.javac(library.files(), classes, List.of()));
      List<Path> rejected =
          REJECTED
              .matcher(javac.output())
              .results()
              .map(error -> Path.of(error.group(1)))
              .distinct()
              .toList();
      if (rejected.isEmpty()) {
        javac.requireSuccess("javac, compiling " + pin.name() + ",");
        return;
      }
      for (Path file : rejected) {
        Path aside = home.resolve("rejected").resolve(library.sources().relativize(file));
        Files.createDirectories(aside.getParent());
        Files.move(file, aside);
      }
    }
  }
}
