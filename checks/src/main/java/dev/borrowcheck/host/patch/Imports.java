package dev.borrowcheck.host.patch;

import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.text.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The imports of a source file, and where new ones go. */
final class Imports {
  /**
   * The next comment, annotation name, package or import; nothing else precedes the first class.
   */
  private static final Pattern HEADER_PART =
      Pattern.compile(
          "\\G[\\s;\uFEFF]*+(?://[^\\r\\n]*|/\\*.*?\\*/|(package|import\\s+static|import\\s+module|import)\\s([^;]*);)",
          Pattern.DOTALL);

  private static final Pattern REST_OF_LINE =
      Pattern.compile("[ \\t]*(?://[^\\r\\n]*)?(?=[\\r\\n])");

  private record Import(String name, int start, int end) {}

  private final String source;
  private final List<Import> plain = new ArrayList<>();
  private final Map<String, String> bySimpleName = new HashMap<>();
  private final Set<String> added = new TreeSet<>();
  private int headerEnd = -1;

  Imports(String source) {
    this.source = source;
    Matcher part = HEADER_PART.matcher(source);
    while (part.find()) {
      if (part.group(1) == null) {
        continue;
      }
      String name = part.group(2).replaceAll("(?s)/\\*.*?\\*/|\\s", "");
      Matcher rest = REST_OF_LINE.matcher(source).region(part.end(), source.length());
      headerEnd = rest.lookingAt() ? rest.end() : part.end();
      if (part.group(1).equals("import")) {
        plain.add(new Import(name, part.start(1), headerEnd));
      }
      if (part.group(1).equals("import") || part.group(1).endsWith("static")) {
        bySimpleName.put(simpleName(name), name);
      }
    }
  }

  /** Whether the simple name already stands for another class. */
  boolean clashes(String name) {
    return !bySimpleName.getOrDefault(simpleName(name), name).equals(name);
  }

  void add(String name) {
    if (bySimpleName.putIfAbsent(simpleName(name), name) == null) {
      added.add(name);
    }
  }

  /** Insertions for the added imports, each next to the import that is most like it. */
  List<Edit> edits() {
    if (added.isEmpty()) {
      return List.of();
    }
    if (plain.isEmpty()) {
      String block = added.stream().map(Imports::statement).collect(Collectors.joining("\n"));
      int top = source.startsWith(TextFile.BYTE_ORDER_MARK) ? 1 : 0;
      return List.of(
          headerEnd < 0
              ? new Edit(top, top, block + "\n\n")
              : new Edit(headerEnd, headerEnd, "\n\n" + block));
    }
    Map<Integer, String> insertions = new TreeMap<>();
    for (String name : added) {
      List<Import> group = mostAlike(name);
      Optional<Import> next =
          group.stream().filter(other -> other.name.compareTo(name) > 0).findFirst();
      if (next.isPresent()) {
        insertions.merge(next.get().start, statement(name) + "\n", String::concat);
      } else {
        insertions.merge(group.get(group.size() - 1).end, "\n" + statement(name), String::concat);
      }
    }
    return insertions.entrySet().stream()
        .map(at -> new Edit(at.getKey(), at.getKey(), at.getValue()))
        .toList();
  }

  /** Projects group imports by their first segment, in an order of their own. */
  private List<Import> mostAlike(String name) {
    String first = name.substring(0, name.indexOf('.') + 1);
    List<Import> group = plain.stream().filter(other -> other.name.startsWith(first)).toList();
    return group.isEmpty() ? plain : group;
  }

  private static String statement(String name) {
    return "import " + name + ";";
  }

  private static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
