package fixtures;

import java.util.*;

public class Keys {
  static class Ticket implements Comparable<Ticket> {
    int priority;
    String code = "";
    String note;
    final List<String> tags = new ArrayList<>();
    int priority() { return priority; }
    void raise() { priority++; }
    void setCode(String code) { this.code = code; }
    @Override public int hashCode() { return Objects.hash(code, tags); }
    @Override public boolean equals(Object o) { return o instanceof Ticket t && t.code.equals(code) && t.tags.equals(tags); }
    @Override public int compareTo(Ticket other) { return priority() - other.priority(); }
  }

  private final Set<Ticket> open = new HashSet<>();
  private final Map<Ticket, String> owners = new HashMap<>();
  private final Queue<Ticket> byPriority = new PriorityQueue<>();
  private final Set<Ticket> byNote = new TreeSet<>(Comparator.comparing(ticket -> ticket.note));
  private final Map<Ticket, String> byIdentity = new IdentityHashMap<>();
  private final Map<String, Ticket> byName = new HashMap<>();

  void renames(Ticket ticket) {
    open.add(ticket);
    boolean present = open.remove(ticket);
    ticket.setCode("b");
    if (present) {
      open.add(ticket);
    }
    open.remove(ticket);
  }

  void tagsAKeyOfAMap(Ticket ticket) {
    owners.put(ticket, "ann");
    boolean present = owners.containsKey(ticket);
    String value = owners.remove(ticket);
    ticket.tags.add("late");
    if (present) {
      owners.put(ticket, value);
    }
  }

  void renamesAll() {
    for (Ticket ticket : open) ticket.code = "x"; // finding: MutatedKey as warning
  }

  Ticket raisesInTheQueue(Ticket ticket) {
    byPriority.add(ticket);
    boolean present = byPriority.remove(ticket);
    ticket.raise();
    if (present) {
      byPriority.add(ticket);
    }
    return byPriority.poll();
  }

  void changesWhatTheComparatorReads(Ticket ticket) {
    byNote.add(ticket);
    boolean present = byNote.remove(ticket);
    ticket.note = "z";
    if (present) {
      byNote.add(ticket);
    }
  }

  static boolean growsAList(List<String> path) {
    Set<List<String>> seen = new HashSet<>();
    seen.add(path);
    boolean present = seen.remove(path);
    path.add("next");
    if (present) {
      seen.add(path);
    }
    return seen.contains(path);
  }

  void takesItOutFirst(Ticket ticket) { open.add(ticket); open.remove(ticket); ticket.setCode("b"); open.add(ticket); }
  void changesBeforeAdding(Ticket ticket) { ticket.setCode("b"); open.add(ticket); }
  void changesAnotherField(Ticket ticket) { open.add(ticket); ticket.note = "n"; ticket.raise(); }
  void orderIgnoresTheCode(Ticket ticket) { byPriority.add(ticket); ticket.setCode("b"); }
  void comparatorIgnoresThePriority(Ticket ticket) { byNote.add(ticket); ticket.raise(); }
  void identityIgnoresAll(Ticket ticket) { byIdentity.put(ticket, "a"); ticket.setCode("b"); }
  void changesAValue(Ticket ticket) { byName.put("a", ticket); ticket.setCode("b"); }
  void changesAllValues() { for (Ticket ticket : byName.values()) ticket.setCode("b"); }
  void pollsFirst() { Ticket next = byPriority.poll(); next.raise(); byPriority.add(next); }
  void emptiesItAfterwards() { for (Ticket ticket : open) ticket.setCode(""); open.clear(); }
  void makesOneEachRound(int n) { for (int i = 0; i < n; i++) { Ticket t = new Ticket(); t.setCode("c" + i); open.add(t); } }
  void removesByIterator() {
    for (Iterator<Ticket> it = open.iterator(); it.hasNext(); ) { Ticket t = it.next(); it.remove(); t.setCode(""); }
  }
}
// suggestion: fixtures.Keys#renames(Ticket): Take 'ticket' out of 'open' while it changes (check first: the changed key may equal another in 'open', and then one of the two is lost)
// suggestion: fixtures.Keys#tagsAKeyOfAMap(Ticket): Take 'ticket' out of 'owners' while it changes (check first: the changed key may equal another in 'owners', and then one of the two is lost)
// suggestion: fixtures.Keys#raisesInTheQueue(Ticket): Take 'ticket' out of 'byPriority' while it changes (check first: the changed key may equal another in 'byPriority', and then one of the two is lost)
// suggestion: fixtures.Keys#changesWhatTheComparatorReads(Ticket): Take 'ticket' out of 'byNote' while it changes (check first: the changed key may equal another in 'byNote', and then one of the two is lost)
// suggestion: fixtures.Keys#growsAList(List): Take 'path' out of 'seen' while it changes (check first: the changed key may equal another in 'seen', and then one of the two is lost)
