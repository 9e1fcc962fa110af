package dev.borrowcheck.lsp;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder, an editor with its server, and code with findings. */
abstract class EditorTestCase {
  static final String ESCAPE = "GuardedStateEscape";
  static final String NOT_CHECKED = Diagnostics.NOT_CHECKED;

  static final String TALLY =
      """
      package shop;

      import java.util.HashMap;
      import java.util.Map;
      import java.util.Set;

      public class Tally {
        private final Map<String, Integer> counts = new HashMap<>();

        public synchronized void count(String name) {
          counts.merge(name, 1, Integer::sum);
        }

        public int scratch() {
          return 0;
        }

        public synchronized Set<String> names() {
          return counts.keySet();
        }
      }
      """;

  /** Has a finding only while {@link #PRUNER} changes the list that it is given. */
  static final String SWEEP =
      """
      package shop;

      import java.util.ArrayList;
      import java.util.List;
      import util.Pruner;

      class Sweep {
        private final List<String> names = new ArrayList<>();

        void sweep() {
          for (String name : names) {
            Pruner.prune(names, name);
          }
        }
      }
      """;

  static final String PRUNER =
      """
      package util;

      import java.util.List;

      public class Pruner {
        public static void prune(List<String> names, String name) {
          names.remove(name);
        }
      }
      """;

  static final String HARMLESS_PRUNER = PRUNER.replace("names.remove", "System.out.println");
  static final String MUTATION = "MutationWhileBorrowed";

  @TempDir Path folder;
  FakeEditor editor;

  @BeforeEach
  void connect() throws IOException {
    editor = new FakeEditor();
  }

  @AfterEach
  void disconnect() throws Exception {
    editor.disconnect();
  }

  FakeEditor.Tab openTally(String text) throws IOException {
    return editor.open(folder.resolve("shop/Tally.java"), text);
  }
}
