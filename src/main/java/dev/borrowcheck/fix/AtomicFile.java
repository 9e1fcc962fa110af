package dev.borrowcheck.fix;

import static java.util.Objects.requireNonNull;

import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/**
 * Replaces a file so that a reader, or a crash, sees the old content or the new and nothing else.
 */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes through symbolic links, keeps permissions, and creates missing folders. */
  public static void write(Path file, byte[] content) {
    try {
      boolean exists = Files.exists(file);
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      if (exists && !Files.isRegularFile(target)) {
        throw new FileSystemException(file.toString(), null, "not a regular file");
      }
      if (exists && !Files.isWritable(target)) {
        throw new AccessDeniedException(file.toString());
      }
      Path temporary = target.resolveSibling(".borrowcheck-" + UUID.randomUUID() + ".tmp");
      Path folder = requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        if (exists) {
          Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.write(temporary, content);
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw TextFile.failure("write", file, e);
    }
  }
}
