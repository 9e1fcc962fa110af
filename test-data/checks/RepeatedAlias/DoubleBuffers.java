package fixtures;

public class DoubleBuffers {
  static int merged(int n) {
    int[] last = new int[n];
    int[] next = new int[n];
    for (int i = 0; i < n; i++) {
      for (int j = 1; j < n; j++) next[j] = last[j - 1] + last[j];
      last = next; // finding: RepeatedAlias as warning "is no copy of 'next'"
    }
    return last[n - 1];
  }

  static int swapped(int n) {
    int[] last = new int[n];
    int[] next = new int[n];
    for (int i = 0; i < n; i++) {
      for (int j = 1; j < n; j++) next[j] = last[j - 1] + last[j];
      int[] spare = last;
      last = next;
      next = spare;
    }
    return last[n - 1];
  }

  static int renewed(int n) {
    int[] last = new int[n];
    for (int i = 0; i < n; i++) {
      int[] next = new int[n];
      for (int j = 1; j < n; j++) next[j] = last[j - 1] + last[j];
      last = next;
    }
    return last[n - 1];
  }

  static int slotBySlot(int n) {
    int[] last = new int[n];
    int[] next = new int[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) next[j] = last[j] + 1;
      last = next;
    }
    return last[n - 1];
  }

  static class Board {
    private int[][] cells = new int[9][9];
    private final int[][] next = new int[9][9];

    void step() {
      for (int i = 1; i < 8; i++) {
        for (int j = 1; j < 8; j++) next[i][j] = cells[i - 1][j] + cells[i + 1][j];
      }
      cells = next; // finding: RepeatedAlias as warning "'next' is saved with no copy"
    }
  }

  static class SwappingBoard {
    private int[][] cells = new int[9][9];
    private int[][] next = new int[9][9];

    void step() {
      for (int i = 1; i < 8; i++) {
        for (int j = 1; j < 8; j++) next[i][j] = cells[i - 1][j] + cells[i + 1][j];
      }
      int[][] spare = cells;
      cells = next;
      next = spare;
    }
  }

  static int[] once(int n) {
    int[] last = new int[n];
    int[] next = new int[n];
    for (int j = 1; j < n; j++) next[j] = last[j - 1];
    last = next;
    next[0] = 1;
    return last;
  }

  static class Lazy {
    private int[] cells = new int[9];
    private final int[] shifted = new int[9];
    private boolean isDone;

    void shift() {
      if (!isDone) {
        for (int j = 1; j < 9; j++) shifted[j] = cells[j - 1];
        cells = shifted;
        isDone = true;
      }
    }
  }
}
