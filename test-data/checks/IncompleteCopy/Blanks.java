package fixtures;

public class Blanks {
  public static class Grid {
    private final int rows;
    private final int columns;
    private final double[] cells;
    private String title;

    public Grid(int rows, int columns) {
      this.rows = rows;
      this.columns = columns;
      this.cells = new double[16];
    }

    public void title(String title) { this.title = title; }

    public Grid like() { // finding: IncompleteCopy as hint
      return new Grid(rows, columns);
    }

    public Grid(Grid other) { // finding: IncompleteCopy
      this(other.rows, other.columns);
      for (int i = 0; i < cells.length; i++) {
        cells[i] = other.cells[i];
      }
    }
  }
}
