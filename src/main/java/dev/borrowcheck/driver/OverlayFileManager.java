package dev.borrowcheck.driver;

import com.sun.tools.javac.file.JavacFileManager;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.text.TextFile;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Gives javac text from memory in place of what is on disk. */
final class OverlayFileManager extends JavacFileManager {
  private final Charset encoding;
  private final Map<Path, String> texts = new HashMap<>();
  private final Map<Path, Path> realPaths = new HashMap<>();

  OverlayFileManager(Charset encoding, Map<Path, String> overlays) {
    super(new Context(), true, encoding);
    this.encoding = encoding;
    overlays.forEach((file, text) -> texts.put(realPath(file), text));
  }

  /** What javac calls a file. */
  Path realPath(Path file) {
    return realPaths.computeIfAbsent(file, Links::resolve);
  }

  @Override
  public CharBuffer getCachedContent(JavaFileObject file) {
    String text = texts.get(asPath(file));
    if (text == null) {
      text = fromDisk(asPath(file));
    }
    if (text == null) {
      return super.getCachedContent(file);
    }
    char[] chars = text.toCharArray();
    if (text.startsWith(TextFile.BYTE_ORDER_MARK)) {
      // javac rejects the mark; a space keeps every offset as it is.
      chars[0] = ' ';
    }
    return CharBuffer.wrap(chars);
  }

  /** Left to javac, a source on the source path would be refused for a mark or a stray byte. */
  private @Nullable String fromDisk(Path file) {
    try {
      return file.toString().endsWith(".java")
          ? TextFile.readKeepingBytes(file, encoding, Driver.ENCODING_ADVICE).text()
          : null;
    } catch (BadInputException unreadable) {
      // Javac reports it as a compile error.
      return null;
    }
  }
}
