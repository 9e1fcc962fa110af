import java.util.*;

/** Copy routines that name each field and copy none. */
public class WrittenOut {
  /** It may be a choice, as nothing in sight trips over it. */
  public static class Route {
    private final List<String> stops;
    public Route() { stops = new ArrayList<>(); }
    public Route(Route other) { stops = new ArrayList<>(other.stops); }
    public void add(String stop) { stops.add(stop); }
  }

  /** A caller changes the copy. */
  public static class Menu {
    private final List<String> dishes;
    public Menu() { dishes = new ArrayList<>(); }
    public Menu(Menu other) { dishes = new ArrayList<>(other.dishes); }
    public void add(String dish) { dishes.add(dish); }
  }

  static Menu withSoup(Menu menu) {
    Menu longer = new Menu(menu);
    longer.add("soup");
    return longer;
  }

  /** A builder hands over every field, so their number is no sign of a choice. */
  public static class Trip {
    private final List<String> legs;
    private final List<String> guests;
    private final List<String> bags;
    private final List<String> meals;
    private int price;

    private Trip(Planner planner) {
      legs = new ArrayList<>(planner.legs);
      guests = new ArrayList<>(planner.guests);
      bags = new ArrayList<>(planner.bags);
      meals = new ArrayList<>(planner.meals);
    }

    public void charge(int more) { price += more; }
    public int size() { return legs.size() + guests.size() + bags.size() + meals.size(); }

    public static class Planner {
      private final List<String> legs = new ArrayList<>();
      private final List<String> guests = new ArrayList<>();
      private final List<String> bags = new ArrayList<>();
      private final List<String> meals = new ArrayList<>();
      public Planner leg(String leg) { legs.add(leg); return this; }
      public Planner guest(String guest) { guests.add(guest); return this; }
      public Planner bag(String bag) { bags.add(bag); return this; }
      public Planner meal(String meal) { meals.add(meal); return this; }
      public Trip build() { return new Trip(this); }
    }
  }

  /** A slice points at an array that others fill. */
  public static final class Slice {
    public byte[] data;
    public int length;
    public Slice(int capacity) { data = new byte[capacity]; }
    public Slice(byte[] data, int length) { this.data = data; this.length = length; }
    public Slice copy() { return new Slice(data == null ? null : data.clone(), length); }
  }

  /** The constructor is there for wrappers. */
  public static class Stage {
    private final Map<String, Object> slots;
    public Stage() { slots = new HashMap<>(); }
    public Stage(Stage input) { slots = new HashMap<>(input.slots); }
    public void put(String name, Object value) { slots.put(name, value); }
  }

  public abstract static class Source extends Stage {
    protected Source(Stage input) { super(input); }
  }

  public static class Filter extends Source {
    protected final Source input;
    public Filter(Source input) { super(input); this.input = input; }
  }
}

class Filler {
  static void push(WrittenOut.Slice slice, byte last) { slice.data[slice.length++] = last; }
}
// suggestion: WrittenOut.Trip#Trip(Planner): Give the copy its own 'legs' (check first: not all callers of Planner.build() can be followed)
// suggestion: WrittenOut.Trip#Trip(Planner): Give the copy its own 'guests' (check first: not all callers of Planner.build() can be followed)
// suggestion: WrittenOut.Trip#Trip(Planner): Give the copy its own 'bags' (check first: not all callers of Planner.build() can be followed)
// suggestion: WrittenOut.Trip#Trip(Planner): Give the copy its own 'meals' (check first: not all callers of Planner.build() can be followed)
// suggestion: WrittenOut.Slice#copy(): Give the copy its own 'data' (check first: Slice.copy() may share 'data' with source files that are not being compiled)
