import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.Timestamp;
import java.util.*;
import java.util.concurrent.TimeUnit;

/** State that a careless copy would reorder, reject or look up differently. */
public class Snapshots {
  private final Set<String> hashed = new HashSet<>(1024);
  private final Map<String, Integer> caseless = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> identities = new IdentityHashMap<>();
  private final Queue<String> lastFirst = new PriorityQueue<>(Comparator.reverseOrder());
  private final Set<TimeUnit> units = EnumSet.noneOf(TimeUnit.class);
  private final List<String> withNulls = new ArrayList<>();
  private final Map<String, List<String>> groups = new HashMap<>();
  private final int[][] ragged = {new int[1], null};
  private final ByteBuffer bytes = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
  private final Date time = new Timestamp(0);
  private List<String> absent;

  public synchronized void add(String name) {
    hashed.add(name);
    caseless.put(name, 1);
    identities.put(name, name);
    lastFirst.add(name);
    withNulls.add(null);
    groups.computeIfAbsent("all", key -> new ArrayList<>()).add(name);
    ragged[0][0]++;
    bytes.putShort((short) name.length());
    time.setTime(name.length());
  }

  public synchronized void use(TimeUnit unit) {
    units.add(unit);
    if (absent == null) absent = new ArrayList<>();
    absent.add(unit.name());
  }

  public synchronized Set<String> hashed() { return hashed; }
  public synchronized Set<String> caseless() { return caseless.keySet(); }
  public synchronized Map<String, String> identities() { return identities; }
  public synchronized Queue<String> lastFirst() { return lastFirst; }
  public synchronized Set<TimeUnit> units() { return units; }
  public synchronized List<String> withNulls() { return Collections.unmodifiableList(withNulls); }
  public synchronized Map<String, List<String>> groups() { return groups; }
  public synchronized int[][] ragged() { return ragged; }
  public synchronized ByteBuffer bytes() { return bytes; }
  public synchronized Date time() { return time; }
  public synchronized List<String> absent() { return absent; }

  // Callers that the fixes do not see:
  private static Snapshots filled() {
    Snapshots it = new Snapshots();
    for (String name : List.of("pear", "fig", "quince", "apple", "plum")) it.add(name);
    return it;
  }

  public static String describe() {
    Snapshots it = filled();
    return Arrays.asList(
            it.hashed(),
            it.caseless().contains("FIG"),
            it.identities().containsKey(new String("fig")),
            it.lastFirst().peek(),
            it.units(),
            it.withNulls(),
            it.withNulls().getClass(),
            it.groups(),
            Arrays.deepToString(it.ragged()),
            it.bytes() + " " + it.bytes().getShort(0),
            it.time().getClass(),
            it.absent())
        .toString();
  }

  /** The results that change after they were returned. */
  public static List<String> following() {
    Snapshots it = filled();
    Object[] results = {
      it.hashed(), it.caseless(), it.identities(), it.lastFirst(), it.units(),
      it.withNulls(), it.groups(), it.ragged(), it.bytes(), it.time()
    };
    List<String> before = Arrays.stream(results).map(Snapshots::print).toList();
    it.add("damson");
    it.use(TimeUnit.DAYS);
    return Arrays.stream(results).map(Snapshots::print).filter(now -> !before.contains(now)).toList();
  }

  private static String print(Object result) {
    return Arrays.deepToString(new Object[] {result});
  }
}
