// options: model=container.model
package fixtures;

import java.text.SimpleDateFormat;
import java.util.*;
import java.util.concurrent.ConcurrentHashMap;

public class Container {
  @interface Service {}
  @interface PerRequest {}
  @interface OnStart {}
  @interface Route {}
  @Service @interface OwnStereotype {}

  @Service public static class Invoices {
    private final SimpleDateFormat day = new SimpleDateFormat("yyyy");
    private final Map<String, String> seen = new HashMap<>();
    private final Map<String, String> safe = new ConcurrentHashMap<>();
    private final List<String> rates = new ArrayList<>();
    private final List<String> log = new ArrayList<>();
    private String user;
    private String name;
    @OnStart public void load() { rates.add("1"); }
    public String format(Date date) { return day.format(date); } // finding: UnsafeThreadShare
    public void note(String id) { safe.put(id, id); seen.put(id, id); } // finding: UnsafeThreadShare "'seen'"
    public synchronized void log(String line) { log.add(line); }
    public void setName(String name) { this.name = name; }
    @Route public String greet(String who) { user = who; return user; } // finding: UnsafeThreadShare
  }

  @OwnStereotype public static class Counter {
    private final List<String> hits = new ArrayList<>();
    public void hit(String page) { hits.add(page); } // finding: UnsafeThreadShare
  }

  @Service @PerRequest public static class Basket {
    private final List<String> items = new ArrayList<>();
    public void add(String item) { items.add(item); }
  }

  public abstract static class Page {
    protected void prepare() {}
    protected abstract void render(StringBuilder request);
  }

  public static class Home extends Page {
    private final List<String> menu = new ArrayList<>();
    private int visits;
    private String banner;
    @Override protected void prepare() { menu.add("home"); }
    @Override protected void render(StringBuilder request) {
      if (banner == null) banner = request.toString();
      visits++; // finding: UnsafeThreadShare
    }
  }

  public abstract static class Combiner {
    abstract void combine(Iterable<StringBuilder> values);
  }

  public static class Keeps extends Combiner {
    @Override void combine(Iterable<StringBuilder> values) {
      List<StringBuilder> kept = new ArrayList<>();
      for (StringBuilder value : values) kept.add(value); // finding: RepeatedAlias
      for (StringBuilder value : values) System.out.println(kept.size()); // finding: UseAfterMove
    }
  }

  public static class Copies extends Combiner {
    @Override void combine(Iterable<StringBuilder> values) {
      List<String> kept = new ArrayList<>();
      for (StringBuilder value : values) kept.add(value.toString());
      System.out.println(kept);
    }
  }
}
