// options: lombok
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.Singular;
import lombok.Value;
import lombok.With;

public class Copies {
  @Builder(toBuilder = true)
  public static class Query {
    private final String table;
    @Builder.ObtainVia(method = "copiedFilters")
    @Builder.Default private final List<String> filters = new ArrayList<>(); // finding: ShallowCopy as hint

    public void where(String filter) {
      filters.add(filter);
    }

    private List<String> copiedFilters() {
      return filters == null ? null : new ArrayList<>(filters);
    }
  }

  @AllArgsConstructor
  public static class Style {
    private final String font;
    private final Map<String, String> extras; // finding: RetainedMutableArgument as hint

    public void set(String key, String value) {
      extras.put(key, value);
    }

    public Style withFont(String font) {
      return new Style(font, extras == null ? null : new LinkedHashMap<>(extras));
    }
  }

  public static class WrittenStyle {
    private final String font;
    private final Map<String, String> extras;

    private WrittenStyle(String font, Map<String, String> extras) {
      this.font = font;
      this.extras = extras;
    }

    public WrittenStyle() {
      this("serif", new HashMap<>());
    }

    public WrittenStyle withFont(String other) {
      return font.equals(other) ? this : new WrittenStyle(other, new HashMap<>(extras));
    }

    public void set(String key, String value) {
      extras.put(key, value);
    }
  }

  @AllArgsConstructor
  public static class Reader {
    @With private final String root;
    private final Map<String, Integer> lengths;

    public String read(String text) {
      lengths.put(root, text.length());
      return root + text;
    }
  }

  @Value
  @With
  public static class Point {
    int x;
    List<String> labels;
  }

  static Order withGift(Order order) {
    Order copy = order.toBuilder().customer("friend").build(); // finding: ShallowCopy as warning
    copy.getLines().add("wrapping");
    return copy;
  }

  static boolean differs(Order order) {
    Order before = order.toBuilder().build(); // finding: ShallowCopy
    order.getLines().clear();
    return !before.equals(order);
  }

  static Ticket reassigned(Ticket ticket) {
    Ticket copy = ticket.withOwner("support"); // finding: ShallowCopy as warning
    copy.getNotes().add("passed on");
    return copy;
  }

  static Ticket opened() {
    Ticket ticket = new Ticket("nobody", new ArrayList<>());
    ticket = ticket.withOwner("support"); // finding: ShallowCopy as hint
    ticket.getNotes().add("opened");
    return ticket;
  }

  static Order withOwnLines(Order order) {
    Order copy = order.toBuilder().lines(new ArrayList<>(order.getLines())).build();
    copy.getLines().add("wrapping");
    return copy;
  }

  static Order withLinesSetLater(Order order) {
    Order copy = order.toBuilder().build();
    copy.setLines(new ArrayList<>(order.getLines()));
    copy.getLines().add("wrapping");
    return copy;
  }

  static Order renamed(Order order) {
    return order.toBuilder().customer("heir").build(); // finding: ShallowCopy as hint
  }

  static Parcel relabelled(Parcel parcel) {
    return parcel.toBuilder().label("fragile").build();
  }
}

@Data
@Builder(toBuilder = true)
class Order {
  private String customer;
  private List<String> lines;
}

@Value
class Ticket {
  @With String owner;
  List<String> notes;
}

@Data
@Builder(toBuilder = true)
class Parcel {
  @Singular private List<String> labels;
}
// suggestion: Copies.Style#extras: Write withers that copy 'extras' (check first: the class of the Map is not known, so its copy may lose a comparator, an order or thread safety)
