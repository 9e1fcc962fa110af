package dev.borrowcheck.measure.run;

import java.io.IOException;
import java.nio.file.Path;

/** The folder outside the project that holds fetched libraries and working copies. */
public final class Cache {
  private Cache() {}

  public static Path root() {
    String chosen = System.getenv("BORROWCHECK_CACHE");
    return chosen == null || chosen.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".cache", "borrowcheck-measure")
        : Path.of(chosen).toAbsolutePath();
  }

  /** An empty folder. It outlives the run, so that a failure can be looked into. */
  public static Path scratch(String name) throws IOException {
    return Folders.recreate(root().resolve("scratch").resolve(name));
  }
}
