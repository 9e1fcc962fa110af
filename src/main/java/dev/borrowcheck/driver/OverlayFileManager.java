package dev.borrowcheck.driver;

import com.sun.tools.javac.file.JavacFileManager;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.text.TextFile;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.tools.JavaFileObject;

/** Gives javac text from memory in place of what is on disk. */
final class OverlayFileManager extends JavacFileManager {
  private final Map<Path, String> texts = new HashMap<>();

  OverlayFileManager(Charset encoding, Map<Path, String> overlays) {
    super(new Context(), true, encoding);
    overlays.forEach((file, text) -> texts.put(Links.resolve(file), text));
  }

  @Override
  public CharBuffer getCachedContent(JavaFileObject file) {
    String text = texts.get(asPath(file));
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
}
