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
    ticket.setCode("b"); // finding: MutatedKey "a key of 'open'"
    open.remove(ticket);
  }

  void tagsAKeyOfAMap(Ticket ticket) {
    owners.put(ticket, "ann");
    ticket.tags.add("late"); // finding: MutatedKey as warning
  }

  void renamesAll() {
    for (Ticket ticket : open) ticket.code = "x"; // finding: MutatedKey as warning
  }

  Ticket raisesInTheQueue(Ticket ticket) {
    byPriority.add(ticket);
    ticket.raise(); // finding: MutatedKey
    return byPriority.poll();
  }

  void changesWhatTheComparatorReads(Ticket ticket) {
    byNote.add(ticket);
    ticket.note = "z"; // finding: MutatedKey as warning
  }

  static boolean growsAList(List<String> path) {
    Set<List<String>> seen = new HashSet<>();
    seen.add(path);
    path.add("next"); // finding: MutatedKey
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
