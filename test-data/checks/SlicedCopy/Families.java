/** A copy method that a whole family leaves alone is meant to make the base class. */
public class Families {
  public static class Tally {
    int count;
    public Tally totals() { Tally totals = new Tally(); totals.count = count; return totals; }
  }

  public static class OfFile extends Tally { String file; } // finding: SlicedCopy as hint
  public static class OfFolder extends Tally { String folder; } // finding: SlicedCopy as hint
  public static class OfDisk extends Tally { String disk; } // finding: SlicedCopy as hint

  public static class Card {
    int rank;
    public Card copy() { Card copy = new Card(); copy.rank = rank; return copy; }
  }

  public static class Trump extends Card { String suit; } // finding: SlicedCopy
  public static class Plain extends Card {}
  public static class Joker extends Card {
    boolean isRed;
    @Override public Joker copy() { Joker copy = new Joker(); copy.rank = rank; copy.isRed = isRed; return copy; }
  }
}
