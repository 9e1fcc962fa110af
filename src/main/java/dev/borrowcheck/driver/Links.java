package dev.borrowcheck.driver;

import java.io.IOException;
import java.nio.file.Path;

/** Symbolic links in paths. */
public final class Links {
  private Links() {}

  /** Resolves them, as javac and Maven do, in as much of the path as exists. */
  public static Path resolve(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path whole = path.toAbsolutePath();
      Path folder = whole.getParent();
      return folder == null ? whole : resolve(folder).resolve(whole.getFileName()).normalize();
    }
  }
}
