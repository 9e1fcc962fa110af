package dev.borrowcheck.report;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.Set;

/** How wide text is in a terminal, so that an underline lands below what it marks. */
final class Columns {
  private static final Set<UnicodeScript> WIDE_SCRIPTS =
      EnumSet.of(
          UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.HANGUL);

  private Columns() {}

  static int of(String text) {
    return text.codePoints().map(Columns::of).sum();
  }

  private static int of(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean halfWidth = c >= 0xff61 && c <= 0xffdc;
    boolean fullWidth = (c >= 0x3000 && c <= 0x30ff) || (c >= 0xff01 && c <= 0xff60);
    boolean emoji = c >= 0x1f300 && c <= 0x1faff;
    return fullWidth || emoji || (!halfWidth && WIDE_SCRIPTS.contains(UnicodeScript.of(c))) ? 2 : 1;
  }
}
