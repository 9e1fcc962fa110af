package dev.borrowcheck.engine.library;

import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The text of one model file. Places in it are offsets, and become line numbers in messages. */
final class ModelText {
  /** Format 2 only adds words, so a file of either is read alike. */
  private static final List<String> FORMATS = List.of("1", "2");

  private final Path file;
  private final String text;

  /** Takes text whose lines end in line feeds. */
  ModelText(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  /** The sections of a file that is known to be well formed, and to indent only method lines. */
  List<Section> trustedSections() {
    List<Integer> headers = new ArrayList<>();
    for (int at = text.indexOf("\nclass "); at >= 0; at = text.indexOf("\nclass ", at + 1)) {
      headers.add(at + 1);
    }
    return sectionsAt(headers);
  }

  /** Compiles every line, so that a bad one is never overlooked. */
  List<Section> verifiedSections() {
    List<Integer> headers = new ArrayList<>();
    for (int at = 0; at < text.length(); at = nextLine(at)) {
      Cursor line = lineAt(at);
      String keyword = line.peekWord("");
      if (keyword.equals("class")) {
        headers.add(at);
        new Section(this, at, at).traits();
      } else if (!headers.isEmpty() && !line.atEnd()) {
        new MethodModel(line).summary();
      } else if (keyword.equals("format")) {
        checkFormat(line);
      } else if (!line.atEnd()) {
        throw line.error("expected a line 'class NAME' before the first method");
      }
    }
    return sectionsAt(headers);
  }

  private List<Section> sectionsAt(List<Integer> headers) {
    List<Section> sections = new ArrayList<>();
    for (int i = 0; i < headers.size(); i++) {
      int end = i + 1 < headers.size() ? headers.get(i + 1) : text.length();
      sections.add(new Section(this, headers.get(i), end));
    }
    return sections;
  }

  private static void checkFormat(Cursor line) {
    line.expect("format");
    String version = line.word("a format number", ".");
    if (!FORMATS.contains(version)) {
      throw line.error(
          "this file has model format "
              + version
              + ", and this BorrowCheck reads formats "
              + String.join(" and ", FORMATS));
    }
    line.expectEnd();
  }

  int nextLine(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end + 1;
  }

  /** The line that starts at an offset, without its comment. */
  Cursor lineAt(int offset) {
    String line = text.substring(offset, nextLine(offset));
    int comment = line.indexOf('#');
    return new Cursor(
        (comment < 0 ? line : line.substring(0, comment)).stripTrailing(), this, offset);
  }

  boolean contains(String word, int from, int to) {
    return text.substring(from, to).contains(word);
  }

  /** Takes the offset of a line's start. */
  Place place(int offset) {
    int line = 1 + (int) text.substring(0, offset).lines().count();
    return new Place(file.toUri(), offset, offset, line);
  }

  BadInputException error(int offset, String problem) {
    return new BadInputException(file + ":" + place(offset).line() + ": " + problem);
  }
}
