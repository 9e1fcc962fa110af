package dev.borrowcheck.host.baseline;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.text.Printable;
import dev.borrowcheck.text.Spelling;
import dev.borrowcheck.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The baseline as text: a header, then one sorted line for each finding. */
final class BaselineFormat {
  private static final int VERSION = 1;
  private static final String HEADER = "borrowcheck-baseline ";
  private static final String LAYOUT = "file | check | member | subject";
  private static final Pattern ESCAPE = Pattern.compile("\\\\u([0-9a-fA-F]{4})");

  private BaselineFormat() {}

  static String write(List<Entry> entries) {
    StringBuilder text = new StringBuilder(HEADER + VERSION + "\n# " + LAYOUT + "\n");
    entries.stream().map(Entry::line).sorted().forEach(line -> text.append(line).append('\n'));
    return text.toString();
  }

  static String line(Entry entry) {
    return Stream.of(entry.file(), entry.check(), entry.member(), entry.subject())
        .map(BaselineFormat::escape)
        .collect(Collectors.joining(" | "))
        .strip()
        .replaceFirst("^#", "\\\\u0023");
  }

  static List<Entry> read(Path file) {
    List<String> lines = TextFile.readLines(file);
    List<Entry> entries = new ArrayList<>();
    boolean started = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace('\u00a0', ' ').strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      try {
        if (line.startsWith("<<<<<<<")
            || line.startsWith("=======")
            || line.startsWith(">>>>>>>")) {
          throw new BadInputException(
              "unresolved merge conflict; keep both sides and remove the markers");
        } else if (started) {
          entries.add(entry(line));
        } else {
          checkHeader(line);
          started = true;
        }
      } catch (BadInputException e) {
        throw new BadInputException(file + ":" + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    if (!started) {
      throw new BadInputException(
          file + ": not a baseline: it has no '" + HEADER + VERSION + "' line");
    }
    return entries;
  }

  private static void checkHeader(String line) {
    Matcher header = Pattern.compile(HEADER.strip() + "\\s+([1-9]\\d{0,8})").matcher(line);
    if (!header.matches()) {
      throw new BadInputException("not a baseline: expected '" + HEADER + VERSION + "'");
    }
    if (Integer.parseInt(header.group(1)) > VERSION) {
      throw new BadInputException(
          "baseline version "
              + header.group(1)
              + " is newer than this BorrowCheck reads ("
              + VERSION
              + "); upgrade BorrowCheck");
    }
  }

  private static Entry entry(String line) {
    List<String> fields =
        Arrays.stream(line.split("\\|", -1)).map(BaselineFormat::unescape).toList();
    if (fields.size() != 4 || fields.get(0).isEmpty() || fields.get(0).contains("\0")) {
      throw new BadInputException("damaged entry: expected '" + LAYOUT + "'");
    }
    if (Rule.named(fields.get(1)).isEmpty()) {
      throw Spelling.unknown(
          "check", fields.get(1), Arrays.stream(Rule.values()).map(Rule::id).toList());
    }
    return new Entry(fields.get(0), fields.get(1), fields.get(2), fields.get(3));
  }

  private static String escape(String field) {
    return Printable.line(field.replace("\\", "\\u005c"))
        .replace("|", "\\u007c")
        .replace("\u00a0", "\\u00a0");
  }

  private static String unescape(String field) {
    return ESCAPE
        .matcher(field.strip())
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
