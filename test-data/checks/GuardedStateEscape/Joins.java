package fixtures;

import java.util.*;

/** A library that takes an Iterable walks it, which a synchronized wrapper cannot lock. */
public class Joins {
  private final List<String> names = Collections.synchronizedList(new ArrayList<>());

  public void add(String name) { names.add(name); }
  public void remove(String name) { names.remove(name); }
  public String all() { return String.join(",", names); } // finding: GuardedStateEscape as warning
  public String locked() { synchronized (names) { return String.join(",", names); } }
  public String copied() { return String.join(",", new ArrayList<>(names)); }
}
