package fixtures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Changes to a copy that nobody keeps. */
public class Copies {
  public static class Order {
    private final List<String> lines = new ArrayList<>();
    private final Map<String, String> notes = new HashMap<>();
    private final int[] ratings = new int[3];
    private final Date due = new Date();
    private final List<StringBuilder> drafts = new ArrayList<>();
    public List<String> lines() { return new ArrayList<>(lines); }
    public List<String> linesAgain() { return lines(); }
    public Map<String, String> notes() { return new HashMap<>(notes); }
    public int[] ratings() { return ratings.clone(); }
    public Date due() { return new Date(due.getTime()); }
    public List<StringBuilder> drafts() { return new ArrayList<>(drafts); }
  }

  public static class Lost {
    void added(Order order) {
      order.lines().add("tea"); // finding: LostUpdate "lines"
    }
    void throughTwoGetters(Order order) {
      order.linesAgain().clear(); // finding: LostUpdate
    }
    void throughAView(Order order) {
      order.notes().keySet().remove("gift"); // finding: LostUpdate
    }
    void arraySlot(Order order) {
      order.ratings()[0] = 5; // finding: LostUpdate
    }
    void date(Order order) {
      order.due().setTime(0); // finding: LostUpdate
    }
    void sorted(Order order) {
      Collections.sort(order.lines()); // finding: LostUpdate
    }
    void throughALocal(Order order) {
      Map<String, String> notes = order.notes();
      notes.put("gift", "yes"); // finding: LostUpdate
    }
  }

  public static class Kept {
    private List<String> saved;
    List<String> returned(Order order) { List<String> lines = order.lines(); lines.add("total"); return lines; }
    void printed(Order order) { int[] ratings = order.ratings(); Arrays.sort(ratings); System.out.println(ratings[1]); }
    void stored(Order order) { saved = order.lines(); saved.add("tea"); }
    void storedThenChanged(Order order, Map<String, List<String>> all) { List<String> lines = order.lines(); all.put("a", lines); lines.add("tea"); }
    String resultUsed(Order order) { return order.lines().remove(0); }
    boolean resultTested(Order order, List<String> stock) { return !order.lines().retainAll(stock); }
    void elementIsShared(Order order) { order.drafts().get(0).append('.'); }
    void readByALambda(Order order, List<Runnable> later) { List<String> lines = order.lines(); later.add(() -> System.out.println(lines)); lines.add("tea"); }
    void readOnTheNextRound(Order order, List<String> wanted) { List<String> left = order.lines(); for (String line : wanted) { if (!left.contains(line)) throw new IllegalStateException(); left.remove(line); } }
    interface Source { List<String> lines(); }
    void unknownGetter(Source source) { source.lines().add("tea"); }
  }

  public static class LiveGetter {
    private final List<String> lines = new ArrayList<>();
    private List<String> lines() { return lines; }
    void add() { lines().add("tea"); }
  }
}
