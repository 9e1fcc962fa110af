package fixtures;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.EnumSet;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Views, iterators, streams and parts of guarded state. */
public class Views {
  public static class MapViews {
    private final NavigableMap<Long, String> events = new TreeMap<>();
    public synchronized void record(long time, String event) { events.put(time, event); }
    public synchronized Set<Map.Entry<Long, String>> entries() {
      return new TreeMap<>(events).entrySet();
    }
    public synchronized SortedMap<Long, String> since(long time) {
      return new TreeMap<>(events.tailMap(time));
    }
    public synchronized NavigableSet<Long> newestFirst() {
      return new TreeSet<>(events.descendingKeySet());
    }
    public synchronized SortedMap<Long, String> copySince(long time) { return new TreeMap<>(events.tailMap(time)); }
    public synchronized Map.Entry<Long, String> oldest() { return events.firstEntry(); }
    public synchronized String at(long time) { return events.get(time); }
  }

  public static class ListViews {
    private final List<String> rows = new ArrayList<>();
    public synchronized void add(String row) { rows.add(row); }
    public synchronized List<String> page(int from, int to) {
      return new ArrayList<>(rows.subList(from, to));
    }
    public synchronized ListIterator<String> cursor() {
      return new ArrayList<>(rows).listIterator();
    }
    public synchronized Enumeration<String> elements() {
      return Collections.enumeration(new ArrayList<>(rows));
    }
    public synchronized Stream<Integer> lengths() {
      return new ArrayList<>(rows).stream().map(String::length).sorted();
    }
    public synchronized List<String> pageCopy(int from, int to) { return List.copyOf(rows.subList(from, to)); }
    public synchronized Stream<String> streamOfCopy() { return new ArrayList<>(rows).stream(); }
    public synchronized Iterator<String> iteratorOfCopy() { return List.copyOf(rows).iterator(); }
    public synchronized String[] toArray() { return rows.toArray(new String[0]); }
    public synchronized Optional<String> any() { return rows.stream().findAny(); }
    public synchronized Map<Integer, List<String>> byLength() { return rows.stream().collect(Collectors.groupingBy(String::length)); }
    @Override public synchronized String toString() { return "rows: " + rows; }
  }

  public static class UnlockedIterable implements Iterable<String> {
    private final List<String> statuses = new ArrayList<>();
    public synchronized void add(String status) { statuses.add(status); }
    @Override public synchronized Iterator<String> iterator() {
      return new ArrayList<>(statuses).iterator();
    }
  }

  public static class ArrayViews {
    private final String[] slots = new String[8];
    private final byte[] bytes = new byte[64];
    public synchronized void put(int i, String value) { slots[i] = value; bytes[i]++; }
    public synchronized List<String> slots() {
      return Arrays.asList(slots.clone());
    }
    public synchronized ByteBuffer bytes() {
      return ByteBuffer.wrap(bytes.clone()).asReadOnlyBuffer();
    }
    public synchronized List<String> slotsCopy() { return Arrays.asList(slots.clone()); }
    public synchronized byte[] prefix(int n) { return Arrays.copyOf(bytes, n); }
    public synchronized byte[] copied() { byte[] out = new byte[bytes.length]; System.arraycopy(bytes, 0, out, 0, out.length); return out; }
  }

  public static class OtherMutableTypes {
    private final StringBuilder transcript = new StringBuilder();
    private final BitSet seen = new BitSet();
    private final Date lastSeen = new Date();
    private final EnumSet<TimeUnit> units = EnumSet.noneOf(TimeUnit.class);
    public synchronized void see(int id, TimeUnit unit) { transcript.append(id); seen.set(id); lastSeen.setTime(id); units.add(unit); }
    public synchronized CharSequence transcript() {
      return new StringBuilder(transcript);
    }
    public synchronized BitSet seen() {
      return (BitSet) seen.clone();
    }
    public synchronized Date lastSeen() {
      return (Date) lastSeen.clone();
    }
    public synchronized EnumSet<TimeUnit> units() {
      return units.clone();
    }
    public synchronized String text() { return transcript.toString(); }
    public synchronized BitSet seenCopy() { return (BitSet) seen.clone(); }
    public synchronized BitSet firstHundred() { return seen.get(0, 100); }
    public synchronized Date lastSeenCopy() { return new Date(lastSeen.getTime()); }
  }

  public static class InnerCollections {
    private final Map<String, Set<String>> members = new HashMap<>();
    public synchronized void join(String group, String user) {
      Set<String> users = members.get(group);
      if (users == null) { users = new HashSet<>(); members.put(group, users); }
      users.add(user);
    }
    public synchronized Set<String> membersOf(String group) {
      return copyOfSet(members.getOrDefault(group, Set.of()));
    }
    public synchronized Set<String> viewOf(String group) {
      Set<String> users = members.get(group);
      if (users == null) return Collections.emptySet();
      return Collections.unmodifiableSet(new LinkedHashSet<>(users));
    }
    public synchronized Map<String, Set<String>> shallowSnapshot() {
      return copyOfMembers(members);
    }
    public synchronized Set<String> copyOf(String group) { Set<String> users = members.get(group); return users == null ? null : new HashSet<>(users); }
    public synchronized Set<String> groups() { return new HashSet<>(members.keySet()); }
    public synchronized Map<String, Set<String>> deepSnapshot() {
      Map<String, Set<String>> copy = new HashMap<>();
      members.forEach((group, users) -> copy.put(group, new HashSet<>(users)));
      return copy;
    }
    public synchronized Map<String, Set<String>> deepSnapshotByStream() {
      return members.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, e -> Set.copyOf(e.getValue())));
    }
    public synchronized Map<String, Set<String>> deepSnapshotByReplacing() {
      Map<String, Set<String>> copy = new HashMap<>(members);
      copy.replaceAll((group, users) -> new HashSet<>(users));
      return copy;
    }
    public synchronized List<String> everyone() { return members.values().stream().flatMap(Set::stream).toList(); }

    private static Set<String> copyOfSet(Set<String> original) {
      if (original == null) {
        return null;
      }
      return new LinkedHashSet<>(original);
    }

    private static Map<String, Set<String>> copyOfMembers(Map<String, Set<String>> original) {
      Map<String, Set<String>> copy = new LinkedHashMap<>();
      original.forEach((key, value) -> copy.put(key, new LinkedHashSet<>(value)));
      return copy;
    }
  }

  public static class Rows {
    private final int[][] grid = new int[4][4];
    public synchronized void set(int row, int column, int value) { grid[row][column] = value; }
    public synchronized int[] row(int row) {
      return grid[row].clone();
    }
    public synchronized int[][] outerCopy() {
      return Arrays.stream(grid).map(int[]::clone).toArray(int[][]::new);
    }
    public synchronized int[] rowCopy(int row) { return grid[row].clone(); }
    public synchronized int[][] deepCopy() { return Arrays.stream(grid).map(int[]::clone).toArray(int[][]::new); }
  }

  public static class StateOfAnotherObject {
    static final class Wallet {
      private final Map<String, String> tokens = new HashMap<>();
      void put(String name, String token) { tokens.put(name, token); }
      Collection<String> all() { return tokens.values(); } // finding: GuardedStateEscape as hint
    }
    private final Wallet wallet = new Wallet();
    private Wallet wallet() { return wallet; }
    public synchronized void addToken(String name, String token) { wallet().put(name, token); }
    public synchronized Collection<String> tokens() {
      return Collections.unmodifiableCollection(new ArrayList<>(wallet().all()));
    }
  }

  public static class OwnMutableClass {
    public static final class Totals {
      long count;
      long sum;
      Totals copy() { Totals t = new Totals(); t.count = count; t.sum = sum; return t; }
      public double mean() { return (double) sum / count; }
    }
    private final Totals totals = new Totals();
    public synchronized void add(long value) { totals.count++; totals.sum += value; }
    public synchronized Totals totals() {
      return totals.copy();
    }
    public synchronized Totals snapshot() { return totals.copy(); }
  }

  public static class SynchronizedSetOfAnInnerObject {
    private final class Poller {
      final Set<Integer> assigned = Collections.synchronizedSet(new LinkedHashSet<>());
      void assign(int partition) { assigned.add(partition); }
    }
    private final Poller poller = new Poller();
    public void assign(int partition) { poller.assign(partition); }
    public Collection<Integer> assigned() {
      Poller current = poller;
      synchronized (poller.assigned) {
        return Collections.unmodifiableCollection(new LinkedHashSet<>(current.assigned));
      }
    }
  }

  public static class Guava {
    private final List<String> names = Lists.newArrayList();
    private final Map<String, Integer> ages = Maps.newHashMap();
    private final ListMultimap<String, String> pets = ArrayListMultimap.create();
    public synchronized void add(String name, int age, String pet) { names.add(name); ages.put(name, age); pets.put(name, pet); }
    public synchronized List<Integer> lengths() {
      return Lists.transform(new ArrayList<>(names), String::length);
    }
    public synchronized Iterable<String> nonEmpty() {
      return Iterables.filter(new ArrayList<>(names), name -> !name.isEmpty());
    }
    public synchronized Map<String, Integer> adults() {
      return Maps.filterValues(new LinkedHashMap<>(ages), age -> age >= 18);
    }
    public synchronized Set<String> unknown(Set<String> asked) {
      return Sets.difference(asked, new LinkedHashSet<>(ages.keySet()));
    }
    public synchronized List<String> petsOf(String name) {
      return new ArrayList<>(pets.get(name));
    }
    public synchronized List<String> names() { return ImmutableList.copyOf(names); }
    public synchronized List<Integer> lengthsCopy() { return Lists.newArrayList(Lists.transform(names, String::length)); }
    public synchronized Set<String> unknownCopy(Set<String> asked) { return Sets.difference(asked, ages.keySet()).immutableCopy(); }
    public synchronized Map<String, Integer> ages() { return ImmutableMap.<String, Integer>builder().putAll(ages).build(); }
    public synchronized List<String> rehome(String name) { return pets.removeAll(name); }
  }
}
// suggestion: fixtures.Views.Guava#unknown(Set): Return a copy of 'ages', made under the lock (check first: it is not known what becomes of what Guava.unknown() hands out)
