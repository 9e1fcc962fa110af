package dev.borrowcheck.engine.summaries;

import com.sun.tools.javac.code.Symbol;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What callers of one body can name: its inputs, and a bounded number of the objects it makes. */
final class CallerScope {
  private static final int MAX_INNER_OBJECTS = 16;
  private static final int MAX_HOLDS = 3;

  private final Flow flow;
  private final List<Path> admitted = new ArrayList<>();
  private final Set<Path> isAdmitted = new HashSet<>();
  private int innerObjects;

  CallerScope(Flow flow) {
    this.flow = flow;
  }

  /** The objects made or obtained during the call that the summary mentions. The list grows. */
  List<Path> admitted() {
    return admitted;
  }

  /** Of static state, only that of the routine's own top-level class is kept. */
  boolean isVisible(Path path) {
    if (path.root().kind() == Root.Kind.STATICS && !path.isRoot()) {
      return isOwn(path.prefix(1).step());
    }
    return path.root().isInput();
  }

  private boolean isOwn(Step staticField) {
    Symbol symbol = staticField.symbol();
    return symbol != null && symbol.outermostClass().equals(flow.routine().outermostClass());
  }

  Value show(Value value, boolean unbounded) {
    Value shown = value.filter(path -> !path.root().isLocal() || admit(path, unbounded));
    return (shown.size() == value.size() ? value : shown.or(Value.UNKNOWN))
        .keeping(this::isVisible);
  }

  Condition shown(Condition condition) {
    return condition.filter(this::isVisible);
  }

  private boolean isVisible(Fact fact) {
    return fact.isAbout(path -> path.root().isInput()) || fact.equals(Fact.UNDECIDED);
  }

  boolean admit(Path path, boolean unbounded) {
    Path object = path.start();
    if (!isAdmitted.contains(object)
        && !path.isDerived()
        && (unbounded || innerObjects++ < MAX_INNER_OBJECTS)) {
      isAdmitted.add(object);
      admitted.add(object);
    }
    return isAdmitted.contains(object);
  }

  List<Hold> show(List<Hold> holds) {
    if (holds.isEmpty()) {
      return List.of();
    }
    List<Hold> shown = new ArrayList<>();
    for (Hold hold : holds) {
      boolean isNameable = hold.path().root().isInput();
      Hold seen = isNameable ? hold : new Hold(hold.kind(), Value.UNKNOWN, hold.taken());
      if ((isNameable || hold.isLock()) && !shown.contains(seen) && shown.size() < MAX_HOLDS) {
        shown.add(seen);
      }
    }
    return shown;
  }
}
