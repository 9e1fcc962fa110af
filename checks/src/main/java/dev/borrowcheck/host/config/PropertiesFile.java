package dev.borrowcheck.host.config;

import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.text.TextFile;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads {@code name = value} lines. Unlike {@link java.util.Properties}, it gives errors a line
 * number, refuses a name set twice, and leaves the backslashes of Windows paths alone.
 */
final class PropertiesFile {
  private static final Pattern SETTING = Pattern.compile("([^=:]+)[=:](.*)");

  private PropertiesFile() {}

  static void read(Path file, BiConsumer<String, String> settings) {
    List<String> lines = TextFile.readLines(file).stream().map(PropertiesFile::trim).toList();
    Set<String> seen = new HashSet<>();
    int next = 0;
    while (next < lines.size()) {
      String line = lines.get(next++);
      int number = next;
      if (line.isEmpty() || line.startsWith("#") || line.startsWith("!")) {
        continue;
      }
      while (line.endsWith("\\") && next < lines.size()) {
        line = line.substring(0, line.length() - 1) + lines.get(next++);
      }
      try {
        Matcher setting = SETTING.matcher(line);
        if (!setting.matches()) {
          throw new BadInputException("expected 'name = value', found '" + line + "'");
        }
        String name = trim(setting.group(1));
        String value = trim(setting.group(2));
        if (!seen.add(name)) {
          throw new BadInputException("'" + name + "' is set twice");
        }
        if (value.contains(" #") || value.startsWith("\"")) {
          throw new BadInputException(
              "a value takes no quotes, and a comment needs a line of its own");
        }
        settings.accept(name, value);
      } catch (BadInputException e) {
        throw new BadInputException(file + ":" + number + ": " + e.getMessage(), e);
      }
    }
  }

  /** Text pasted from a web page often has no-break spaces. */
  private static String trim(String text) {
    return text.replace('\u00a0', ' ').strip();
  }
}
