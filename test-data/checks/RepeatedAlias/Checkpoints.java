package fixtures;

import java.util.*;

public class Checkpoints {
  static class Undo {
    private final Deque<int[]> undo = new ArrayDeque<>();
    private int[] board = new int[9];

    public void play(int cell) {
      undo.push(board); // finding: RepeatedAlias as warning
      board[cell] = 1;
    }

    public void undo() {
      board = undo.pop();
    }
  }

  static class UndoByNewBoard {
    private final Deque<int[]> undo = new ArrayDeque<>();
    private int[] board = new int[9];

    public void begin() {
      undo.push(board);
      fork();
    }

    private void fork() {
      board = board.clone();
    }

    public void play(int cell) {
      board[cell] = 1;
    }

    public void undo() {
      board = undo.pop();
    }
  }

  static class Rollback {
    private Map<String, String> rows = new HashMap<>();
    private Map<String, String> saved;

    public void begin() {
      saved = rows; // finding: RepeatedAlias as warning "'rows' is saved with no copy"
    }

    public void put(String key, String value) {
      rows.put(key, value);
    }

    public void rollBack() {
      rows = saved;
    }
  }

  static class Swap {
    private List<String> front = new ArrayList<>();
    private List<String> back = new ArrayList<>();

    public void add(String line) {
      front.add(line);
    }

    public void flip() {
      List<String> shown = back;
      back = front;
      front = shown;
    }
  }

  static class Dirty {
    private final Set<String> members = new HashSet<>();
    private Set<String> sent;

    public void join(String member) {
      members.add(member);
    }

    public boolean flush() {
      if (members.equals(sent)) return false;
      sent = members; // finding: RepeatedAlias as warning
      return true;
    }
  }

  static class Selected {
    private final List<String> warnings = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();
    private List<String> target = warnings;

    public void strict() {
      target = errors;
    }

    public void fail(String line) {
      errors.add(line);
    }

    public boolean isStrict() {
      return target == errors;
    }
  }

  static class Trace {
    private final double[] place = new double[2];
    private final List<double[]> places = new ArrayList<>();

    public void step(double by) {
      place[0] += by;
      places.add(place); // finding: RepeatedAlias as warning
    }
  }

  static class Scopes {
    private final Map<String, String> globals = new HashMap<>();
    private final List<Map<String, String>> open = new ArrayList<>();

    public void start(String name) {
      globals.put("name", name);
      open.add(globals);
    }

    public void end() {
      open.remove(open.size() - 1);
    }
  }

  static class Search {
    private List<Integer> best;
    private int least = Integer.MAX_VALUE;

    void search(List<Integer> route, int cost) {
      if (route.size() == 3) {
        if (cost < least) {
          least = cost;
          best = route; // finding: RepeatedAlias as warning
        }
        return;
      }
      for (int next = 0; next < 3; next++) {
        route.add(next);
        search(route, cost + next);
        route.remove(route.size() - 1);
      }
    }

    void offer(List<Integer> route, int cost) {
      route.remove(0);
      if (cost < least) {
        least = cost;
        best = route;
      }
    }
  }

  static class Target {
    private final List<String> body = new ArrayList<>();
    private List<String> current = new ArrayList<>();

    public void toBody() {
      current = body;
    }

    public void write(String line) {
      current.add(line);
      body.add("");
    }

    public boolean isLikeBody() {
      return current.equals(body);
    }
  }
}
