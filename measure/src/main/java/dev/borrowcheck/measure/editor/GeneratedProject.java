package dev.borrowcheck.measure.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A project of 1,000 files. The edited one has 1,000 lines, and calls 40 of the other classes, each
 * the start of a chain of five.
 */
final class GeneratedProject {
  static final String CHECK = "GuardedStateEscape";

  private static final int STORES = 999;
  private static final int PACKAGES = 20;
  private static final int CHAIN = 5;
  private static final int SECTIONS = 40;

  private static final String STORE =
      """
      package app.p%2$d;

      import java.util.ArrayList;
      import java.util.List;
      import java.util.stream.Collectors;

      public class Store%1$d {
        private final List<String> names = new ArrayList<>();
        private final %3$s next = new %3$s();

        public void add(String name) {
          names.add(name);
          next.add(name.trim());
        }

        public List<String> matching(String prefix) {
          return names.stream().filter(name -> name.startsWith(prefix)).collect(Collectors.toList());
        }

        public int size() {
          return names.size() + next.size();
        }
      }
      """;

  private static final String SECTION =
      """
        private final %2$s store%1$d = new %2$s();
        private final Map<String, List<String>> index%1$d = new HashMap<>();

        public synchronized void put%1$d(String key, String name) {
          index%1$d.computeIfAbsent(key, unused -> new ArrayList<>()).add(name);
          store%1$d.add(name);
        }

        public synchronized List<String> find%1$d(String prefix) {
          List<String> found = new ArrayList<>(store%1$d.matching(prefix));
          for (Map.Entry<String, List<String>> entry : index%1$d.entrySet()) {
            if (entry.getKey().startsWith(prefix) && found.size() < store%1$d.size()) {
              found.addAll(entry.getValue());
            }
          }
          return found;
        }

        public synchronized long count%1$d(int length) {
          return index%1$d.values().stream()
              .flatMap(List::stream)
              .filter(name -> name.length() > length)
              .count();
        }

      """;

  private static final String EDITED =
      """
      package app;

      import java.util.*;

      public class Catalogue {
      %s  public synchronized Set<String> keys() {
          int edit%d = 0;
          return %s;
        }
      }
      """;

  private GeneratedProject() {}

  /** Writes the project below a source root, and returns the file to edit. */
  static Path write(Path root) throws IOException {
    for (int i = 0; i < STORES; i++) {
      boolean last = i % CHAIN == CHAIN - 1 || i == STORES - 1;
      String next = last ? "java.util.TreeSet<String>" : store(i + 1);
      Path file = root.resolve(store(i).replace('.', '/') + ".java");
      Files.createDirectories(file.getParent());
      Files.writeString(file, STORE.formatted(i, i % PACKAGES, next));
    }
    return Files.writeString(root.resolve("app/Catalogue.java"), text(0));
  }

  /** Every other edit brings in a bug, and the next takes it out. */
  static boolean hasBug(int edit) {
    return edit % 2 == 1;
  }

  static String text(int edit) {
    StringBuilder sections = new StringBuilder();
    for (int i = 0; i < SECTIONS; i++) {
      sections.append(SECTION.formatted(i, store(i * CHAIN * 4)));
    }
    String keys = hasBug(edit) ? "index0.keySet()" : "new TreeSet<>(index0.keySet())";
    return EDITED.formatted(sections, edit, keys);
  }

  private static String store(int number) {
    return "app.p" + number % PACKAGES + ".Store" + number;
  }
}
