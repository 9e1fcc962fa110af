package fixtures;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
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
      for (String name : names) {
        if (name.isEmpty()) {
          names.remove(name); // finding: MutationWhileBorrowed as warning "names"
        }
      }
    }
    void removesAndLogs(Set<String> names) {
      for (String name : names) {
        if (name.isBlank()) {
          System.out.println("dropping " + name);
          names.remove(name); // finding: MutationWhileBorrowed as warning
        }
      }
    }
    void adds() {
      List<Integer> work = new ArrayList<>(List.of(8));
      for (int n : work) {
        if (n > 1) work.add(n / 2); // finding: MutationWhileBorrowed
      }
    }
    void entries(Map<String, Integer> stock) {
      for (Map.Entry<String, Integer> entry : stock.entrySet()) {
        if (entry.getValue() == 0) {
          stock.remove(entry.getKey()); // finding: MutationWhileBorrowed as warning
        }
      }
    }
    void putsAnotherKey() {
      Map<String, String> env = new HashMap<>(System.getenv());
      for (String key : env.keySet()) {
        env.put("old." + key, ""); // finding: MutationWhileBorrowed
      }
    }
    void breaksOnlyTheInnerLoop(List<String> names, List<String> banned) {
      for (String name : names) {
        for (String word : banned) {
          if (name.contains(word)) {
            names.remove(name); // finding: MutationWhileBorrowed as warning
            break;
          }
        }
      }
    }
    void breaksOnlyTheSwitch(List<String> names) {
      for (String name : names) {
        switch (name) {
          case "":
            names.remove(name); // finding: MutationWhileBorrowed as warning
            break;
          default:
            break;
        }
      }
    }
    void onTheExceptionPath(List<String> numbers) {
      for (String number : numbers) {
        try {
          Integer.parseInt(number);
        } catch (NumberFormatException e) {
          numbers.remove(number); // finding: MutationWhileBorrowed as warning
        }
      }
    }
    void throughAnAliasAndAView() {
      List<String> names = new LinkedList<>(List.of("a", "b", "c"));
      List<String> same = names;
      for (String name : Collections.unmodifiableList(names)) {
        same.remove(name); // finding: MutationWhileBorrowed
      }
    }
    void guavaView(Set<String> have, Set<String> wanted) {
      for (String extra : Sets.difference(have, wanted)) {
        have.remove(extra); // finding: MutationWhileBorrowed as warning
      }
    }
    void multimap(ListMultimap<String, String> index) {
      for (String key : index.keySet()) {
        index.removeAll(key); // finding: MutationWhileBorrowed as warning
      }
    }
  }

  public static class Iterators {
    void removesFromTheCollection(List<String> names) {
      Iterator<String> it = names.iterator();
      while (it.hasNext()) {
        String name = it.next();
        if (name.isEmpty()) names.remove(name); // finding: MutationWhileBorrowed as warning
      }
    }
    String changedBeforeTheFirstStep() {
      List<String> names = new ArrayList<>();
      Iterator<String> it = names.iterator();
      names.add("a"); // finding: MutationWhileBorrowed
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
      stock.forEach((item, count) -> {
        if (count == 0) stock.remove(item); // finding: MutationWhileBorrowed
      });
    }
    void stream() {
      names.stream().filter(String::isEmpty).forEach(names::remove); // finding: MutationWhileBorrowed
    }
    void keyStream() {
      stock.keySet().stream().filter(String::isEmpty).forEach(key -> stock.remove(key)); // finding: MutationWhileBorrowed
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
