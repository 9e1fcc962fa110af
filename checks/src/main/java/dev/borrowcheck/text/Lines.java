package dev.borrowcheck.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns, both counted from 1, columns in UTF-16 units. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    IntStream.Builder found = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        found.add(i + 1);
      }
    }
    starts = found.build().toArray();
  }

  public int lineOf(int offset) {
    int index = Arrays.binarySearch(starts, Math.max(offset, 0));
    return index >= 0 ? index + 1 : -index - 1;
  }

  public int columnOf(int offset) {
    return Math.max(offset - start(lineOf(offset)), 0) + 1;
  }

  /** The offset of a line's first character, which a byte-order mark is not. */
  public int start(int line) {
    return line == 1 && text.startsWith(TextFile.BYTE_ORDER_MARK) ? 1 : starts[line - 1];
  }

  /** The offset after a line's last character, before its line end. */
  public int end(int line) {
    if (line == starts.length) {
      return text.length();
    }
    return starts[line] - (text.startsWith("\r\n", starts[line] - 2) ? 2 : 1);
  }

  public String line(int line) {
    return text.substring(start(line), end(line));
  }

  /** The line end in use at an offset. */
  public String separatorAt(int offset) {
    int line = Math.min(lineOf(offset), starts.length - 1);
    return line == 0 ? "\n" : text.substring(end(line), starts[line]);
  }
}
