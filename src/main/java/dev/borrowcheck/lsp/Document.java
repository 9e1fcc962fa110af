package dev.borrowcheck.lsp;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One version of a file that is open in the editor.
 *
 * @param uri the editor's name for it, which must go back to the editor unchanged
 * @param path its real path, unless it is no file, like a new and unnamed buffer
 */
record Document(String uri, @Nullable Path path, int version, String text) {
  static Document of(String uri, int version, String text) {
    return new Document(uri, pathOf(uri).orElse(null), version, text);
  }

  Document edited(int newVersion, String newText) {
    return new Document(uri, path, newVersion, newText);
  }

  /** The name by which javac, and so every finding, knows it. */
  URI source() {
    return path == null ? URI.create("buffer:/Untitled.java") : path.toUri();
  }

  /** The real path that a {@code file:} URI names. */
  static Optional<Path> pathOf(String uri) {
    if (!uri.startsWith("file:")) {
      return Optional.empty();
    }
    try {
      // Some editors leave spaces and letters outside ASCII unescaped.
      URI escaped = URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString());
      return Optional.of(real(Path.of(escaped)));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Resolves links, as Maven does, in as much of the path as exists. */
  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path folder = path.getParent();
      return folder == null ? path : real(folder).resolve(path.getFileName()).normalize();
    }
  }
}
