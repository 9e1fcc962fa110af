import java.util.*;

public class Example {
  static class Seat {
    int row;

    @Override
    public int hashCode() {
      return row;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Seat seat && seat.row == row;
    }
  }

  public static void main(String[] args) {
    Set<Seat> taken = new HashSet<>();
    Seat seat = new Seat();
    taken.add(seat);
    boolean present = taken.remove(seat);
    seat.row = 7;
    if (present) {
      taken.add(seat);
    }
    if (!taken.contains(seat)) throw new IllegalStateException("the seat is lost");
  }
}
