package dev.borrowcheck.measure.speed;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Programs that grow along one axis. Each is correct but for its last method, {@code
 * Subject.planted}, whose bug is reached through the part that grows.
 */
enum Shape {
  FILES(10_000) {
    @Override
    Map<String, String> classes(int size) {
      Map<String, String> classes = new LinkedHashMap<>();
      for (int i = 0; i < size; i++) {
        String viewOf =
            i == 0 ? "Collections.unmodifiableList" : "new Store" + i / 2 + "().readOnly";
        classes.put("Store" + i, STORE.formatted(i, viewOf));
      }
      classes.putAll(
          subject(
              """
              public synchronized List<String> planted(Store%d store) {
                return store.readOnly(items);
              }
              """
                  .formatted(size - 1)));
      return classes;
    }
  },
  INTERFACES(10_000) {
    @Override
    Map<String, String> classes(int size) {
      // Every class implements one of ten interfaces of twenty methods, and calls the next one.
      Map<String, String> classes = new LinkedHashMap<>();
      for (int i = 0; i < 10; i++) {
        String events = repeat(20, "default void on%d(List<String> names) {}\n"::formatted);
        classes.put(
            "Listener" + i,
            "import java.util.*;\ninterface Listener%d {\n%svoid heard(List<String> names);\n}\n"
                .formatted(i, events));
      }
      for (int i = 0; i < size; i++) {
        classes.put("Node" + i, NODE.formatted(i, i % 10, (i + 1) % 10, i % 20));
      }
      classes.putAll(subject(planted("return new Node%d().pass(items);\n".formatted(size - 1))));
      return classes;
    }
  },

  FIELDS(2_000) {
    @Override
    Map<String, String> classes(int size) {
      String field =
          """
          private final List<String> list%1$d;
          public synchronized void add%1$d(String item) { list%1$d.add(item); }
          public synchronized List<String> snapshot%1$d() { return new ArrayList<>(list%1$d); }
          public synchronized void drain%1$d() {
            for (String item : list%1$d) { items.add(item); }
            list%1$d.clear();
          }
          """;
      return subject(
          repeat(size, field::formatted)
              + "public Subject() {\n"
              + repeat(size, "list%d = new ArrayList<>();\n"::formatted)
              + "}\npublic Subject(Subject other) {\nsynchronized (other) {\n"
              + "items.addAll(other.items);\n"
              + repeat(size, "list%1$d = new ArrayList<>(other.list%1$d);\n"::formatted)
              + "}\n}\n"
              + planted("return list" + (size - 1) + ";\n"));
    }
  },
  METHOD(5_000) {
    @Override
    Map<String, String> classes(int size) {
      // Ten lines a block, in few enough bytes for the JVM's limit of 64 KB a method.
      String block =
          """
          List<String> copy%1$d = new ArrayList<>(alias);
          for (String item : copy%1$d) {
            if (item.isEmpty()) {
              alias.remove(item);
            }
          }
          if (copy%1$d.isEmpty()) {
            alias = items;
            log.add("empty");
          }
          """;
      return subject(
          planted(
              "List<String> alias = items;\nList<String> log = new ArrayList<>();\n"
                  + repeat(size / 10, block::formatted)
                  + "return alias;\n"));
    }
  },
  CALLS(1_000) {
    @Override
    Map<String, String> classes(int size) {
      String step =
          """
          private List<String> step%d(List<String> list) {
            for (String item : new ArrayList<>(list)) {
              if (item.isEmpty()) { list.remove(item); }
            }
            return step%d(list);
          }
          """;
      return subject(
          repeat(size, i -> step.formatted(i, i + 1))
              + "private List<String> step%d(List<String> list) { return list; }\n".formatted(size)
              + planted("return step0(items);\n"));
    }
  },
  CYCLE(1_000) {
    @Override
    Map<String, String> classes(int size) {
      String step =
          """
          private List<String> step%d(List<String> list, int left) {
            if (left == 0) { return %s; }
            for (String item : new ArrayList<>(list)) {
              if (item.isEmpty()) { return step%d(new ArrayList<>(list), left - 1); }
            }
            return step%d(list, left - 1);
          }
          """;
      // Only the step furthest from the entry returns the list itself.
      IntFunction<String> result = i -> i == size - 1 ? "list" : "new ArrayList<>(list)";
      return subject(
          repeat(size, i -> step.formatted(i, result.apply(i), (7 * i + 3) % size, (i + 1) % size))
              + planted("return step0(items, items.size());\n"));
    }
  },
  LAMBDAS(100) {
    @Override
    Map<String, String> classes(int size) {
      String open =
          """
          Runnable task%1$d = () -> {
          List<String> copy%1$d;
          synchronized (this) { copy%1$d = new ArrayList<>(items); }
          for (String item : copy%1$d) { found.add(item); }
          """;
      return subject(
          planted(
              "List<String> found = new ArrayList<>();\n"
                  + repeat(size, open::formatted)
                  + "for (String item : found) { if (item.isEmpty()) { found.remove(item); } }\n"
                  + repeat(size, i -> "};\ntask%d.run();\n".formatted(size - 1 - i))
                  + "return found;\n"));
    }
  },
  FLUENT(1_000) {
    @Override
    Map<String, String> classes(int size) {
      String chain =
          repeat(
              size / 4,
              ".filter(item -> item.length() != %d)\n.map(String::trim)\n.skip(1)\n.distinct()\n"
                  ::formatted);
      return subject(
          """
          public synchronized List<String> snapshot() {
            return items.stream()%1$s.toList();
          }
          public synchronized java.util.stream.Stream<String> planted() {
            return items.stream()%1$s;
          }
          """
              .formatted(chain));
    }
  };

  static final String SUBJECT = "Subject";
  static final String PLANTED = "planted";

  private static final String STORE =
      """
      import java.util.*;

      public final class Store%1$d {
        private final Map<String, List<String>> groups = new HashMap<>();

        public synchronized void add(String group, String item) {
          groups.computeIfAbsent(group, key -> new ArrayList<>()).add(item);
        }

        public synchronized List<String> snapshot(String group) {
          return new ArrayList<>(groups.getOrDefault(group, List.of()));
        }

        public synchronized Store%1$d copy() {
          Store%1$d copy = new Store%1$d();
          for (Map.Entry<String, List<String>> entry : groups.entrySet()) {
            copy.groups.put(entry.getKey(), new ArrayList<>(entry.getValue()));
          }
          return copy;
        }

        List<String> readOnly(List<String> list) {
          return %2$s(list);
        }
      }
      """;

  private static final String NODE =
      """
      import java.util.*;

      public final class Node%1$d implements Listener%2$d {
        private final List<Listener%3$d> listeners = new ArrayList<>();
        private final List<String> seen = new ArrayList<>();

        void listen(Listener%3$d listener) { listeners.add(listener); }

        @Override public void heard(List<String> names) {
          seen.addAll(names);
          for (Listener%3$d listener : listeners) { listener.heard(List.copyOf(seen)); }
        }

        @Override public void on%4$d(List<String> names) { seen.removeAll(names); }

        List<String> pass(List<String> list) { return list; }
      }
      """;

  /** The size at ten times the usual. */
  final int largeSize;

  Shape(int largeSize) {
    this.largeSize = largeSize;
  }

  /** The source of each class, by its name. */
  abstract Map<String, String> classes(int size);

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static Map<String, String> subject(String members) {
    return Map.of(
        SUBJECT,
        """
        import java.util.*;

        public final class Subject {
        private final List<String> items = new ArrayList<>();
        public synchronized void add(String item) { items.add(item); }
        %s}
        """
            .formatted(members));
  }

  private static String planted(String body) {
    return "public synchronized List<String> planted() {\n" + body + "}\n";
  }

  private static String repeat(int times, IntFunction<String> text) {
    return IntStream.range(0, times).mapToObj(text).collect(joining());
  }
}
