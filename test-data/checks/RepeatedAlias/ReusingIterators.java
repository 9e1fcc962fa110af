import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

class ReusingIterators {
  static final class Cell {
    int value;
  }

  static final class Reusing implements Iterator<Cell> {
    private final Cell cell = new Cell();

    @Override
    public boolean hasNext() {
      return cell.value < 3;
    }

    @Override
    public Cell next() {
      cell.value++;
      return cell;
    }
  }

  private static List<Cell> all(Iterator<Cell> cells) {
    List<Cell> all = new ArrayList<>();
    while (cells.hasNext()) {
      all.add(cells.next()); // finding: RepeatedAlias
    }
    return all;
  }

  private static Cell least(Iterator<Cell> cells) {
    Cell least = null;
    while (cells.hasNext()) {
      Cell cell = cells.next();
      if (least == null || cell.value < least.value) {
        least = cell; // finding: RepeatedAlias
      }
    }
    return least;
  }

  private static int sum(Iterator<Cell> cells) {
    int sum = 0;
    while (cells.hasNext()) {
      sum += cells.next().value;
    }
    return sum;
  }

  private static List<Cell> allOfAList(Iterator<Cell> cells) {
    List<Cell> all = new ArrayList<>();
    while (cells.hasNext()) {
      all.add(cells.next());
    }
    return all;
  }

  boolean isDone(Iterator<?> anything) {
    return !anything.hasNext();
  }

  void use() {
    all(new Reusing());
    least(new Reusing());
    sum(new Reusing());
    allOfAList(List.of(new Cell(), new Cell()).iterator());
  }
}
