/** A copy method that a whole family leaves alone is meant to make the base class. */
public class Families {
  public static class Tally {
    int count;
    public Tally totals() { Tally totals = new Tally(); totals.count = count; return totals; }
  }

  public static class OfFile extends Tally { String file;

    @Override
    public Tally totals() {
      OfFile copy = new OfFile();
      copy.count = count;
      copy.file = file;
      return copy;
    }
  }
  public static class OfFolder extends Tally { String folder;

    @Override
    public Tally totals() {
      OfFolder copy = new OfFolder();
      copy.count = count;
      copy.folder = folder;
      return copy;
    }
  }
  public static class OfDisk extends Tally { String disk;

    @Override
    public Tally totals() {
      OfDisk copy = new OfDisk();
      copy.count = count;
      copy.disk = disk;
      return copy;
    }
  }

  public static class Card {
    int rank;
    public Card copy() { Card copy = new Card(); copy.rank = rank; return copy; }
  }

  public static class Trump extends Card { String suit;

    @Override
    public Card copy() {
      Trump copy = new Trump();
      copy.rank = rank;
      copy.suit = suit;
      return copy;
    }
  }
  public static class Plain extends Card {}
  public static class Joker extends Card {
    boolean isRed;
    @Override public Joker copy() { Joker copy = new Joker(); copy.rank = rank; copy.isRed = isRed; return copy; }
  }
}
// suggestion: Families.OfFile: Override totals() to make a OfFile (check first: a copy may be meant to start without 'file')
// suggestion: Families.OfFolder: Override totals() to make a OfFolder (check first: a copy may be meant to start without 'folder')
// suggestion: Families.OfDisk: Override totals() to make a OfDisk (check first: a copy may be meant to start without 'disk')
// suggestion: Families.Trump: Override copy() to make a Trump (check first: a copy may be meant to start without 'suit')
