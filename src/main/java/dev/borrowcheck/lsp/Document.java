package dev.borrowcheck.lsp;

import dev.borrowcheck.driver.Links;
import dev.borrowcheck.host.config.ProjectRoot;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/**
 * One version of a file that is open in the editor.
 *
 * @param uri the editor's name for it, which must go back to the editor unchanged
 * @param path where it is in its project, unless it is no file, like a new and unnamed buffer
 */
record Document(String uri, @Nullable Path path, int version, String text) {
  static Document of(String uri, int version, String text) {
    return new Document(
        uri, FileUris.pathOf(uri).map(Document::inProject).orElse(null), version, text);
  }

  /** The server asks for whole texts, and takes a change to a range too. */
  Document edited(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    String edited = text;
    for (TextDocumentContentChangeEvent change : changes) {
      edited =
          change.getRange() == null
              ? change.getText()
              : new Ranges(edited).replace(change.getRange(), change.getText());
    }
    return new Document(uri, path, newVersion, edited);
  }

  /** The name by which javac, and so every finding, knows it. */
  URI source() {
    return path == null ? URI.create("buffer:/Untitled.java") : path.toUri();
  }

  /** Whether the disk holds just this text. */
  boolean isSaved(Charset encoding) {
    try {
      return path != null && new String(Files.readAllBytes(path), encoding).equals(text);
    } catch (IOException e) {
      return false;
    }
  }

  /** Another file's path, by way of the same links through which the editor reached this one. */
  Path asTheEditorSees(Path other) {
    for (Path folder = FileUris.pathOf(uri).map(Path::getParent).orElse(null);
        folder != null;
        folder = folder.getParent()) {
      Path real = Links.resolve(folder);
      if (other.startsWith(real)) {
        return folder.resolve(real.relativize(other));
      }
    }
    return other;
  }

  /** A link is followed only if it leads into a project from outside any. */
  private static Path inProject(Path file) {
    Path folder = file.getParent();
    if (folder == null || ProjectRoot.nearest(folder).isPresent()) {
      return file;
    }
    Path real = Links.resolve(folder);
    return ProjectRoot.nearest(real).isPresent() ? real.resolve(file.getFileName()) : file;
  }
}
