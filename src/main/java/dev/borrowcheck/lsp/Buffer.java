package dev.borrowcheck.lsp;

import com.sun.tools.javac.api.ClientCodeWrapper;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.SimpleJavaFileObject;

/** An open document, as a source file for javac. */
@ClientCodeWrapper.Trusted
final class Buffer extends SimpleJavaFileObject {
  private final Document document;
  private final Charset encoding;

  Buffer(Document document, Charset encoding) {
    super(document.source(), Kind.SOURCE);
    this.document = document;
    this.encoding = encoding;
  }

  /** Javac rejects a byte-order mark; a space keeps every offset as it is. */
  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    String text = document.text();
    return text.startsWith(TextFile.BYTE_ORDER_MARK) ? " " + text.substring(1) : text;
  }

  /** Javac reads the newer of a source and its class, so unsaved text is newer than any class. */
  @Override
  public long getLastModified() {
    Path path = document.path();
    try {
      return path != null && document.isSaved(encoding)
          ? Files.getLastModifiedTime(path).toMillis()
          : Long.MAX_VALUE;
    } catch (IOException e) {
      return Long.MAX_VALUE;
    }
  }

  /** An unnamed buffer may hold any public class. */
  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return document.path() == null
        ? kind == Kind.SOURCE && !simpleName.endsWith("-info")
        : super.isNameCompatible(simpleName, kind);
  }
}
