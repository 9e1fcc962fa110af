package fixtures;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A collection changes under its own loop. */
public class Loops {
  public static class ForEach {
    void removes(List<String> names) {
      names.removeIf(name -> name.isEmpty());
    }
    void removesAndLogs(Set<String> names) {
      for (String name : new ArrayList<>(names)) {
        if (name.isBlank()) {
          System.out.println("dropping " + name);
          names.remove(name);
        }
      }
    }
    void adds() {
      List<Integer> work = new ArrayList<>(List.of(8));
      for (int n : new ArrayList<>(work)) {
        if (n > 1) work.add(n / 2);
      }
    }
    void entries(Map<String, Integer> stock) {
      stock.entrySet().removeIf(entry -> entry.getValue() == 0);
    }
    void putsAnotherKey() {
      Map<String, String> env = new HashMap<>(System.getenv());
      for (String key : new ArrayList<>(env.keySet())) {
        env.put("old." + key, "");
      }
    }
    void breaksOnlyTheInnerLoop(List<String> names, List<String> banned) {
      for (String name : new ArrayList<>(names)) {
        for (String word : banned) {
          if (name.contains(word)) {
            names.remove(name);
            break;
          }
        }
      }
    }
    void breaksOnlyTheSwitch(List<String> names) {
      for (String name : new ArrayList<>(names)) {
        switch (name) {
          case "":
            names.remove(name);
            break;
          default:
            break;
        }
      }
    }
    void onTheExceptionPath(List<String> numbers) {
      for (String number : new ArrayList<>(numbers)) {
        try {
          Integer.parseInt(number);
        } catch (NumberFormatException e) {
          numbers.remove(number);
        }
      }
    }
    void throughAnAliasAndAView() {
      List<String> names = new LinkedList<>(List.of("a", "b", "c"));
      List<String> same = names;
      for (String name : new ArrayList<>(Collections.unmodifiableList(names))) {
        same.remove(name);
      }
    }
    void guavaView(Set<String> have, Set<String> wanted) {
      for (String extra : new ArrayList<>(Sets.difference(have, wanted))) {
        have.remove(extra);
      }
    }
    void multimap(ListMultimap<String, String> index) {
      for (String key : new ArrayList<>(index.keySet())) {
        index.removeAll(key);
      }
    }
  }

  public static class Iterators {
    void removesFromTheCollection(List<String> names) {
      Iterator<String> it = new ArrayList<>(names).iterator();
      while (it.hasNext()) {
        String name = it.next();
        if (name.isEmpty()) names.remove(name);
      }
    }
    String changedBeforeTheFirstStep() {
      List<String> names = new ArrayList<>();
      Iterator<String> it = new ArrayList<>(names).iterator();
      names.add("a");
      return it.next();
    }
    void secondIterator(List<String> names) {
      for (String name : names) {
        for (Iterator<String> it = names.iterator(); it.hasNext(); ) {
          if (it.next().startsWith(name + "/")) it.remove(); // finding: MutationWhileBorrowed as warning
        }
      }
    }
  }

  public static class Lambdas {
    private final Map<String, Integer> stock = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    void mapForEach() {
      new LinkedHashMap<>(stock).forEach((item, count) -> {
        if (count == 0) stock.remove(item);
      });
    }
    void stream() {
      new ArrayList<>(names).stream().filter(String::isEmpty).forEach(names::remove);
    }
    void keyStream() {
      new ArrayList<>(stock.keySet()).stream().filter(String::isEmpty).forEach(key -> stock.remove(key));
    }
    void insideRemoveIf() {
      names.removeIf(name -> name.isEmpty() && names.add("blank")); // finding: MutationWhileBorrowed
    }
  }

  public static class Tolerated {
    private final List<String> listeners = new CopyOnWriteArrayList<>();
    private final Queue<String> inbox = new ConcurrentLinkedQueue<>();
    private final Map<String, Integer> live = new ConcurrentSkipListMap<>();
    private final Set<String> keys = ConcurrentHashMap.newKeySet();
    void concurrent(BlockingQueue<String> queue, ConcurrentMap<String, String> map) {
      for (String listener : listeners) listeners.remove(listener);
      for (String message : inbox) inbox.remove(message);
      live.forEach((key, value) -> live.remove(key));
      keys.stream().forEach(keys::remove);
      for (String item : queue) queue.remove(item);
      for (String key : map.keySet()) map.remove(key);
    }
    boolean returns(List<String> names) { for (String name : names) { if (name.isEmpty()) { names.remove(name); return true; } } return false; }
    void throwsOut(List<String> names) { for (String name : names) { if (name.isEmpty()) { names.clear(); throw new IllegalStateException(); } } }
    void labelledBreak(List<String> names, List<String> banned) {
      search:
      for (String name : names) for (String word : banned) if (name.contains(word)) { names.remove(name); break search; }
    }
    void restarts(List<String> names) {
      again:
      while (true) {
        for (String name : names) if (name.isEmpty()) { names.remove(name); continue again; }
        return;
      }
    }
    void flagEndsTheLoop(List<String> names) {
      boolean done = false;
      for (Iterator<String> it = names.iterator(); !done && it.hasNext(); ) { String name = it.next(); if (name.isEmpty()) { names.remove(name); done = true; } }
    }
    void breaksIfItRemoved(List<String> names) { for (String name : names) if (name.isEmpty() && names.remove(name)) break; }
    void ownIterator(List<String> names) {
      for (ListIterator<String> it = names.listIterator(); it.hasNext(); ) { String name = it.next(); if (name.isEmpty()) it.remove(); else it.add(name + "!"); }
    }
    void iteratorRenewed(List<String> names) {
      Iterator<String> it = names.iterator();
      while (it.hasNext()) { String name = it.next(); if (name.isEmpty()) { names.remove(name); it = names.iterator(); } }
    }
    void visitedKey(Map<String, Integer> counts) {
      for (String key : counts.keySet()) counts.put(key, 0);
      for (Map.Entry<String, Integer> entry : counts.entrySet()) { String key = entry.getKey(); counts.put(key, entry.getValue() + 1); }
      for (Map.Entry<String, Integer> entry : counts.entrySet()) entry.setValue(0);
      counts.forEach((key, count) -> counts.replace(key, count + 1));
    }
    void setIsNotStructural(List<String> names) { int i = 0; for (String name : names) names.set(i++, name.trim()); }
    void byIndex(List<String> names) { for (int i = names.size() - 1; i >= 0; i--) if (names.get(i).isEmpty()) names.remove(i); }
    void worklist(Deque<Integer> work) { while (!work.isEmpty()) { int n = work.pop(); if (n > 1) work.push(n / 2); } }
    void copies(Set<String> names) {
      for (String name : names.toArray(new String[0])) names.remove(name);
      for (String name : List.copyOf(names)) names.remove(name);
      names.stream().filter(String::isEmpty).toList().forEach(names::remove);
    }
    void afterwards(List<String> names) {
      List<String> doomed = new ArrayList<>();
      for (String name : names) if (name.isEmpty()) doomed.add(name);
      for (String name : doomed) names.remove(name);
    }
    void elements(Map<String, List<String>> groups) { for (String key : groups.keySet()) groups.get(key).clear(); for (List<String> group : groups.values()) group.add("x"); }
    void oneInnerListIntoAnother(Map<String, List<String>> groups) { for (String name : groups.get("old")) groups.get("new").add(name); }
    void outerMapUnderAnInnerLoop(Map<String, List<String>> children) { for (String child : children.get("root")) children.remove(child); }
    void array(int[] values) { for (int value : values) values[0] += value; }
    void otherParameter(List<String> from, List<String> to) { for (String name : from) to.add(name); }
    void generations(List<Integer> current) {
      while (!current.isEmpty()) {
        List<Integer> next = new ArrayList<>();
        for (int n : current) if (n > 1) next.add(n / 2);
        current = next;
      }
    }
    void swappedBuffers() {
      List<Integer> front = new ArrayList<>(List.of(8));
      List<Integer> back = new ArrayList<>();
      while (!front.isEmpty()) {
        for (int n : front) if (n > 1) back.add(n / 2);
        List<Integer> spare = front;
        front = back;
        back = spare;
        back.clear();
      }
    }
  }
}
// suggestion: fixtures.Loops.ForEach#adds(): Iterate over a copy (check first: the loop may be meant to visit what it adds)
// suggestion: fixtures.Loops.Iterators#changedBeforeTheFirstStep(): Iterate over a copy (check first: the loop may be meant to visit what it adds)
