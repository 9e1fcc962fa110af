package dev.borrowcheck.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** Enough of a file's state to tell that it was created, changed or deleted. */
record Stamp(Path file, FileTime modified, long size) {
  private static final FileTime NEVER = FileTime.fromMillis(0);

  /** Of a folder, only that it exists. */
  static Stamp of(Path file) {
    try {
      BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
      return state.isDirectory()
          ? new Stamp(file, NEVER, 0)
          : new Stamp(file, state.lastModifiedTime(), state.size());
    } catch (IOException e) {
      return new Stamp(file, NEVER, -1);
    }
  }

  boolean isCurrent() {
    return equals(of(file));
  }
}
