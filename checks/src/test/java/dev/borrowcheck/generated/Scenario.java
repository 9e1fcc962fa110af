package dev.borrowcheck.generated;

import dev.borrowcheck.fixtures.Source;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A class that shares its state in one way, and a caller that logs what it sees of both sides. */
record Scenario(State state, Alias alias, Route route, List<Move> moves, boolean mayBeNull) {
  /** A kind of state. Each template takes it as {@code $}; {@code value} is a string. */
  enum State {
    LIST("List<String>", "new ArrayList<>()", "$.add(value)", "$ + \"\""),
    LINKED_SET("Set<String>", "new LinkedHashSet<>()", "$.add(value)", "$ + \"\""),
    CASELESS_SET(
        "Set<String>",
        "new TreeSet<>(String.CASE_INSENSITIVE_ORDER)",
        "$.add(value)",
        "$ + \" \" + $.contains(\"B\")"),
    REVERSED_QUEUE(
        "Queue<String>",
        "new PriorityQueue<>(Comparator.reverseOrder())",
        "$.add(value)",
        "$.peek()"),
    IDENTITY_MAP(
        "Map<String, String>",
        "new IdentityHashMap<>()",
        "$.put(new String(value), value)",
        "$.size() + \" \" + $.containsKey(\"b\")"),
    GROUPS(
        "Map<String, List<String>>",
        "new TreeMap<>()",
        "$.computeIfAbsent(\"all\", key -> new ArrayList<>()).add(value)",
        "$ + \"\""),
    ARRAY("int[]", "new int[1]", "$[0] += value.length()", "Arrays.toString($)"),
    GRID("int[][]", "new int[1][1]", "$[0][0] += value.length()", "Arrays.deepToString($)");

    final String type;
    final String creation;
    final String change;
    final String text;

    State(String type, String creation, String change, String text) {
      this.type = type;
      this.creation = creation;
      this.change = change;
      this.text = text;
    }
  }

  /** How a second reference arises: the member at fault, and the caller's statement. */
  enum Alias {
    LOCKED_GETTER(
        "public synchronized TYPE state() { return state; }", "TYPE held = ROUTE(owner.state());"),
    UNLOCKED_GETTER("public TYPE state() { return state; }", "TYPE held = ROUTE(owner.state());"),
    ARGUMENT(
        "public synchronized void keep(TYPE given) { state = given; }",
        "TYPE held = CREATION; owner.keep(ROUTE(held));"),
    CLONE(
        "@Override public Subject clone() throws CloneNotSupportedException { return (Subject)"
            + " super.clone(); }",
        "Subject held = ROUTE(owner.clone());"),
    COPY_CONSTRUCTOR(
        "public Subject(Subject other) { state = other.state; }",
        "Subject held = ROUTE(new Subject(owner));");

    final String member;
    final String statement;

    Alias(String member, String statement) {
      this.member = member;
      this.statement = statement;
    }

    boolean copiesTheOwner() {
      return this == CLONE || this == COPY_CONSTRUCTOR;
    }
  }

  /** A detour that the reference takes. */
  enum Route {
    DIRECT("$1"),
    HELPER("same($1)"),
    OPTIONAL("Optional.ofNullable($1).orElse(null)"),
    RECORD("new Box<>($1).value()"),
    ELEMENT("Collections.singletonList($1).get(0)"),
    FUNCTION("Function.<HELD>identity().apply($1)");

    final String template;

    Route(String template) {
      this.template = template;
    }
  }

  /**
   * A statement of the caller, for when it holds the state and for when it holds a copy of the
   * owner.
   */
  enum Move {
    CHANGE_OWNER("owner.change(\"c\");", "owner.change(\"c\");"),
    READ_OWNER("log.append(owner.text());", "log.append(owner.text());"),
    CHANGE_HELD(
        "if (held != null) { String value = \"dd\"; CHANGE(held); }", "held.change(\"dd\");"),
    READ_HELD("log.append(held == null ? null : TEXT(held));", "log.append(held.text());"),
    COMPARE("log.append(owner.has(held));", "log.append(owner.has(held.state));"),
    LOCK(
        "if (held != null) synchronized (held) { log.append(owner.isLocked()); }",
        "if (held.state != null) synchronized (held.state) { log.append(owner.isLocked()); }");

    final String onState;
    final String onCopy;

    Move(String onState, String onCopy) {
      this.onState = onState;
      this.onCopy = onCopy;
    }
  }

  private static final String CLASS =
      """
      // options: strict
      import java.util.*;
      import java.util.function.*;

      public class Subject implements Cloneable {
        private TYPE state = START;
        public Subject() {}
        public synchronized void change(String value) { LAZILY CHANGE(state); }
        public synchronized String text() { return state == null ? null : TEXT(state); }
        MEMBER
        HELPERS
        private record Box<T>(T value) {}
        private static <T> T same(T value) { return value; }

        public static String run() throws Exception {
          StringBuilder log = new StringBuilder();
          Subject owner = new Subject();
          CALLER
          return log.toString();
        }
      }
      """;

  Source source() {
    String caller =
        (mayBeNull ? "" : "owner.change(\"b\");\n    ")
            + alias.statement.replaceAll("ROUTE\\((.*?(\\(\\w*\\))?)\\)", route.template)
            + moves.stream()
                .map(move -> "\n    " + (alias.copiesTheOwner() ? move.onCopy : move.onState))
                .collect(Collectors.joining());
    String helpers =
        (moves.contains(Move.COMPARE) ? "boolean has(Object any) { return any == state; }" : "")
            + (moves.contains(Move.LOCK)
                ? "boolean isLocked() { return state != null && Thread.holdsLock(state); }"
                : "");
    String text =
        CLASS
            .replace("CALLER", caller)
            .replace("MEMBER", alias.member)
            .replace("HELPERS", helpers)
            .replace("START", mayBeNull ? "null" : "CREATION")
            .replace("LAZILY ", mayBeNull ? "if (state == null) state = CREATION; " : "")
            .replace("HELD", alias.copiesTheOwner() ? "Subject" : "TYPE")
            .replace("TYPE", state.type)
            .replace("CREATION", state.creation)
            .replaceAll("CHANGE\\((\\w+)\\)", state.change.replace("$", "$1"))
            .replaceAll("TEXT\\((\\w+)\\)", state.text.replace("$", "$1"));
    return new Source(Path.of("generated", "Subject.java").toAbsolutePath(), text);
  }

  /** Whether the hazard is there: a change to the state shows on the other side. */
  boolean aliasesIn(Class<?> subject) throws ReflectiveOperationException {
    Object owner = subject.getConstructor().newInstance();
    Method change = subject.getMethod("change", String.class);
    Field field = subject.getDeclaredField("state");
    field.setAccessible(true);
    change.invoke(owner, "first");
    Object other =
        switch (alias) {
          case LOCKED_GETTER, UNLOCKED_GETTER -> subject.getMethod("state").invoke(owner);
          case CLONE -> field.get(subject.getMethod("clone").invoke(owner));
          case COPY_CONSTRUCTOR -> field.get(subject.getConstructor(subject).newInstance(owner));
          case ARGUMENT -> {
            Object given = field.get(owner);
            subject.getMethod("keep", field.getType()).invoke(owner, given);
            yield given;
          }
        };
    String before = Arrays.deepToString(new Object[] {other});
    change.invoke(owner, "second");
    return !Arrays.deepToString(new Object[] {other}).equals(before);
  }
}
