package dev.borrowcheck.generated;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.fixtures.Javac;
import dev.borrowcheck.fixtures.Source;
import dev.borrowcheck.generated.Step.Shape;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ConcurrentModificationException;
import java.util.List;

/** A class whose state goes through some steps, and then out of its lock or into a copy. */
record Program(Rule rule, List<Step> steps) {
  /** Ways to write the same steps. */
  enum Style {
    ONE_EXPRESSION,
    MISLEADING_NAMES,
    A_LOCAL_PER_STEP,
    A_METHOD_PER_STEP
  }

  private static final String CLASS =
      """
      import java.util.*;
      import java.util.stream.*;

      public class Subject {
        private final int mode;
        private final TYPE state;
        public Subject(int mode) { this.mode = mode; state = CREATION; }
        public LOCK void change(String value) { CHANGE; }
        @Override public LOCK String toString() { return state.toString(); }
      MEMBERS}
      """;

  boolean isReported(Style style) {
    return Javac.check(source(style)).stream()
        .anyMatch(finding -> finding.check().equals(rule.id()));
  }

  /** Whether, on some path, a later change to the state shows in what was taken from it. */
  boolean reallyAliases() throws ReflectiveOperationException {
    Class<?> type = Javac.load(source(Style.ONE_EXPRESSION));
    Method change = type.getMethod("change", String.class);
    for (int mode = 0; mode < 1 << steps.size(); mode++) {
      Object owner = type.getConstructor(int.class).newInstance(mode);
      change.invoke(owner, "first");
      Object taken =
          copies()
              ? type.getConstructor(type).newInstance(owner)
              : type.getMethod("read").invoke(owner);
      String before = taken.toString();
      change.invoke(owner, "second");
      try {
        if (!taken.toString().equals(before)) {
          return true;
        }
      } catch (ConcurrentModificationException staleView) {
        return true;
      }
    }
    return false;
  }

  /** A limit on ShallowCopy's page: it may miss an element that is shared on one branch only. */
  boolean mayBeMissed() {
    return copies() && steps.get(0).from == Shape.MAP && steps.stream().anyMatch(Step::branches);
  }

  Source source(Style style) {
    Shape shape = steps.get(0).from;
    String text =
        CLASS
            .replace("TYPE", shape.type)
            .replace("CREATION", shape.creation)
            .replace("CHANGE", shape.change.replace("$", "state"))
            .replace("LOCK ", copies() ? "" : "synchronized ")
            .replace("MEMBERS", members(style) + Step.SUPPORT);
    if (style == Style.MISLEADING_NAMES) {
      text =
          text.replaceAll("\\bstate\\b", "snapshot")
              .replaceAll("\\bchange\\b", "getSize")
              .replaceAll("\\bsame\\b", "deepCopy")
              .replaceAll("\\brefill\\b", "viewOf");
    }
    return new Source(Path.of("generated", "Subject.java").toAbsolutePath(), text);
  }

  private String members(Style style) {
    StringBuilder locals = new StringBuilder();
    StringBuilder methods = new StringBuilder();
    String value = copies() ? "other.state" : "state";
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      switch (style) {
        case ONE_EXPRESSION, MISLEADING_NAMES -> value = step.applyTo(value, i);
        case A_LOCAL_PER_STEP -> {
          locals.append("    %s v%d = %s;\n".formatted(step.to.type, i, step.applyTo(value, i)));
          value = "v" + i;
        }
        case A_METHOD_PER_STEP -> {
          methods.append(
              "  private %s step%d(%s in) { return %s; }\n"
                  .formatted(step.to.type, i, step.from.type, step.applyTo("in", i)));
          value = "step%d(%s)".formatted(i, value);
        }
      }
    }
    String exit =
        copies()
            ? "  public Subject(Subject other) {\n    mode = other.mode;\n"
                + locals
                + "    state = "
            : "  public synchronized Object read() {\n" + locals + "    return ";
    return exit + value + ";\n  }\n" + methods;
  }

  private boolean copies() {
    return rule == Rule.SHALLOW_COPY;
  }
}
