import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Routines other than plain copies, which copy some data and share the rest. */
public class PartlyCopied {
  public static class Tour {
    private List<String> stops = new ArrayList<>();
    private List<String> notes = new ArrayList<>();
    private String name;

    public Tour() {}

    public Tour(Tour other, String name) {
      stops = new ArrayList<>(other.stops);
      notes = new ArrayList<>(other.notes);
      this.name = name;
    }

    public void copyFrom(Tour other) {
      stops = new ArrayList<>(other.stops);
      notes = new ArrayList<>(other.notes);
      name = other.name;
    }

    public void swap(Tour other) {
      List<String> mine = new ArrayList<>(stops);
      List<String> myNotes = notes;
      stops = other.stops;
      notes = other.notes;
      other.stops = mine;
      other.notes = myNotes;
    }

    public void addStop(String stop) {
      stops.add(stop);
    }

    public void addNote(String note) {
      notes.add(note);
    }
  }

  /** The test chooses between the map and none, not between the map and a copy. */
  public static class Query implements Cloneable {
    private Map<String, String> hints = new HashMap<>();

    public void hint(String name, String value) {
      if (hints == null) {
        hints = new HashMap<>();
      }
      hints.put(name, value);
    }

    @Override
    public Query clone() throws CloneNotSupportedException {
      Query copy = (Query) super.clone();
      if (hints.isEmpty()) {
        copy.hints = null;
      } else {
        copy.hints = hints == null ? null : new HashMap<>(hints);
      }
      return copy;
    }
  }

  /** The copy takes the children away from the original. */
  static class Tree {
    private final List<Tree> children = new ArrayList<>();
    private Tree parent;
    private String name;

    public void add(Tree child) {
      children.add(child);
      child.parent = this;
    }

    public Tree copy() {
      Tree copy = new Tree();
      copy.name = name;
      for (Tree child : children) {
        copy.add(child); // finding: ShallowCopy as warning
      }
      return copy;
    }
  }

  static class Address {
    private String city;

    void setCity(String city) {
      this.city = city;
    }
  }

  public static class Person {
    private Address address = new Address();

    public Person() {}

    public Person(Person other) {
      address = other.address; // finding: ShallowCopy as warning
    }

    Address address() {
      return address;
    }
  }

  static Person moved(Person person) {
    Person moved = new Person(person);
    moved.address().setCity("Oslo");
    return moved;
  }

  record Cart(String owner, List<String> items) {
    Cart withOwner(String other) {
      return new Cart(other, items);
    }
  }

  static List<Cart> gift(Cart cart) {
    Cart gift = cart.withOwner("friend"); // finding: ShallowCopy
    gift.items().add("card");
    return List.of(cart, gift);
  }
}
// suggestion: PartlyCopied.Query#clone(): Give the copy its own 'hints' (check first: not all callers of Query.clone() can be followed)
