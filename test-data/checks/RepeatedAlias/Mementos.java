package fixtures;

import java.util.*;

/** Working data goes into an object from which it is to be restored. */
public class Mementos {
  public record State(List<String> lines, int caret) {}

  public static class Editor {
    private List<String> lines = new ArrayList<>();
    public void type(String line) { lines.add(line); }
    public State save() { return new State(lines, 0); } // finding: RepeatedAlias as warning
    public State saveView() { return new State(Collections.unmodifiableList(lines), 0); } // finding: RepeatedAlias as warning
    public State saveCopy() { return new State(new ArrayList<>(lines), 0); }
    public void restore(State state) { lines = new ArrayList<>(state.lines()); }
  }

  public static class WithUndo {
    private final List<String> lines = new ArrayList<>();
    private final Deque<State> undo = new ArrayDeque<>();
    public void type(String line) { undo.push(new State(lines, 0)); lines.add(line); } // finding: RepeatedAlias as warning
    public void back() { State last = undo.pop(); lines.clear(); lines.addAll(last.lines()); }
  }

  public static class Scopes {
    private List<String> names = new ArrayList<>();
    private final Deque<State> outer = new ArrayDeque<>();
    public void declare(String name) { names.add(name); }
    public State current() { return new State(names, 0); }
    public void enter() { outer.push(current()); names = new ArrayList<>(); }
    public void leave() { names = outer.pop().lines(); }
  }

  public static class NeverInPlace {
    private List<String> lines = List.of();
    public State save() { return new State(lines, 0); }
    public void restore(State state) { lines = state.lines(); }
  }

  public static class OnlyShown {
    private final List<String> lines = new ArrayList<>();
    public void type(String line) { lines.add(line); }
    public State show() { return new State(lines, 0); }
  }
}
