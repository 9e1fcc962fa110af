import java.io.*;
import java.util.*;
import java.util.concurrent.locks.*;

/** Control flow, arithmetic, arrays and locks. */
class Statements implements Cloneable {
  private static final Map<String, Date> CACHE = new HashMap<>();
  private final Lock lock = new ReentrantLock();
  private final List<Date> dates = new ArrayList<>();
  private Date[] slots = new Date[4];
  private long[][] grid = new long[2][3];
  private Date first;
  private Date second;
  private int size;
  private double weight;

  Date conditional(boolean early, int count) {
    return early ? first : count > 0 ? second : null;
  }

  List<Date> conditionalArgument(boolean all, List<Date> others) {
    return new ArrayList<>(all ? dates : others);
  }

  Date lazily() {
    Date known = first;
    if (null == known) {
      first = known = new Date();
    }
    return known;
  }

  List<Date> copyUnlessNull(List<Date> source) {
    if (source != null) {
      source = new ArrayList<>(source);
    }
    return source;
  }

  int append(Date date) {
    slots[size] = date;
    return size++;
  }

  long arithmetic(long a, int b, double c, float d, char e) {
    grid[b][b + 1] += (a << b) - (long) (c * d) % -e;
    weight = weight++ / ~a;
    return grid[0][0]++ + grid.length;
  }

  boolean compares(long a) {
    return a > size;
  }

  boolean comparesFractions(double b) {
    return b < weight;
  }

  String concatenates(String name, long count) {
    return name + ": " + count + (size > 0 ? first : second);
  }

  private static void check(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException();
    }
  }

  void validates(List<Date> list, int[] counts, int limit) {
    check(list.size() > 1 && counts.length < 3);
    if (limit == 0) {
      throw new IllegalArgumentException("none of " + list);
    }
  }

  Date[] initialiser(boolean early) {
    return new Date[] {first, early ? second : null, new Date()};
  }

  Object[][] nestedInitialiser() {
    return new Object[][] {{first}, {}, slots};
  }

  Date[] empty() {
    return new Date[0];
  }

  List<Date> varargs() {
    return Arrays.asList(first, second);
  }

  Date[] cloned() {
    return slots.clone();
  }

  void touchesAll() {
    for (Date date : slots) {
      date.setTime(0);
    }
  }

  @Override
  public Statements clone() {
    try {
      Statements copy = (Statements) super.clone();
      copy.grid = grid.clone();
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  static Map<String, Date> accessOrdered() {
    return new LinkedHashMap<>(1, 1, true);
  }

  synchronized void nestedMonitors(Date date) {
    synchronized (dates) {
      if (dates.contains(date)) {
        return;
      }
      dates.add(date);
    }
    first = date;
  }

  static synchronized void staticMonitor(String name, Date date) {
    CACHE.put(name, date);
  }

  static void classLiteral() {
    synchronized (Statements.class) {
      CACHE.clear();
    }
  }

  List<Date> underLock() {
    lock.lock();
    try {
      return dates.subList(0, 1);
    } finally {
      lock.unlock();
    }
  }

  void acquire() {
    lock.lock();
  }

  Date recovers(Reader reader) {
    Date found = first;
    try {
      reader.read();
      found = second;
      dates.clear();
    } catch (IOException failure) {
      return found;
    }
    return null;
  }

  static int closes(Reader reader) throws IOException {
    try (Reader in = reader) {
      return in.read();
    }
  }

  void asserts(List<Date> list) {
    assert list.add(new Date()) : list;
  }

  Date switches(String name, int number) {
    switch (name) {
      case "first":
        return first;
      case "second":
        switch (number) {
          case 1:
          case 1000:
            return second;
          default:
            throw new IllegalStateException();
        }
      default:
        return null;
    }
  }

  void stopsAfterCallback(Runnable callback) {
    boolean done = false;
    Iterator<Date> all = dates.iterator();
    while (!done && all.hasNext()) {
      all.next();
      callback.run();
      done = true;
    }
  }

  void goesOnAfterCallback(Runnable callback) {
    Iterator<Date> all = dates.iterator();
    do {
      callback.run();
    } while (all.next() != null);
  }

  static boolean tests(Object value) {
    return value instanceof Date;
  }

  interface Source<T> {
    T get();

    default List<T> all() {
      return Collections.singletonList(get());
    }
  }

  static void inert(Source<String> names, Source<Date> source, List<Object> target) {
    target.add(names.get());
    Date date = source.get();
    date.setTime(0);
  }
}
