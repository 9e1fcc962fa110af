import java.util.*;
import java.util.concurrent.locks.*;
import java.util.function.Consumer;
import java.util.function.Function;

/** Callers whose use of a getter ends within a scope. */
public class Movable {
  public static class Expressions {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    @Deprecated
    public List<String> names() {
      lock.lock();
      try { return new ArrayList<>(names); } finally { lock.unlock(); }
    }

    /** Runs {@code reader} under the lock. It must not keep its argument. */
    public <R> R withNames(Function<? super List<String>, R> reader) {
      lock.lock();
      try {
        return reader.apply(Collections.unmodifiableList(names));
      } finally {
        lock.unlock();
      }
    }

    static void main() throws Exception {
      Expressions it = new Expressions();
      int size = it.withNames(names -> names.size());
      boolean same = (int) it.withNames(names -> names.size()) == (int) it.withNames(names -> names.indexOf("bo")) + 1;
      String joined = it.withNames(names -> String.join("+", names));
      long count = it.withNames(names -> names.stream().filter(name -> name.length() > 2).count());
      assert size == 2 && same && joined.equals("ann+bo") && count == 1;
    }
  }

  static class Loops {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    /** Runs {@code reader} under the lock. It must not keep its argument. */
    public <R> R withNames(Function<? super List<String>, R> reader) {
      lock.lock();
      try {
        return reader.apply(Collections.unmodifiableList(names));
      } finally {
        lock.unlock();
      }
    }

    /** Runs {@code action} under the lock. It must not keep its argument. */
    public void readNames(Consumer<? super List<String>> action) {
      lock.lock();
      try {
        action.accept(Collections.unmodifiableList(names));
      } finally {
        lock.unlock();
      }
    }

    static int letters(Loops it) {
      return it.withNames(names -> {
        int sum = 0;
        for (String name : names) {
          sum += name.length();
        }
        return sum;
      });
    }

    static void main() throws Exception {
      Loops it = new Loops();
      StringBuilder text = new StringBuilder();
      it.readNames(names -> {
        for (String name : names) {
          if (name.isEmpty()) continue;
          text.append(name);
        }
      });
      it.add("cy");
      assert text.toString().equals("annbo") && letters(it) == 7;
    }
  }

  static class Variables {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    /** Runs {@code reader} under the lock. It must not keep its argument. */
    public <R> R withNames(Function<? super List<String>, R> reader) {
      lock.lock();
      try {
        return reader.apply(Collections.unmodifiableList(names));
      } finally {
        lock.unlock();
      }
    }

    static String ends(Variables it) {
      return it.withNames(all -> {
        String first = all.get(0); // the oldest
        return first + all.get(all.size() - 1);
      });
    }

    static void main() throws Exception {
      Variables it = new Variables();
      assert ends(it).equals("annbo");
    }
  }

  static class EarlyExits {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    /** Runs {@code reader} under the lock. It must not keep its argument. */
    public <R> R withNames(Function<? super List<String>, R> reader) {
      lock.lock();
      try {
        return reader.apply(Collections.unmodifiableList(names));
      } finally {
        lock.unlock();
      }
    }

    static boolean has(EarlyExits it, int length) {
      return it.withNames(names -> {
        for (String name : names) {
          if (name.length() == length) return true;
        }
        return false;
      });
    }

    static void main() throws Exception {
      EarlyExits it = new EarlyExits();
      assert has(it, 2) && !has(it, 9);
      it.add("cy");
    }
  }

  static class ChecksAnException {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    /** Runs {@code reader} under the lock. It must not keep its argument. */
    public <R> R withNames(Function<? super List<String>, R> reader) {
      lock.lock();
      try {
        return reader.apply(Collections.unmodifiableList(names));
      } finally {
        lock.unlock();
      }
    }

    static String write(ChecksAnException it) throws java.io.IOException {
      java.io.CharArrayWriter out = new java.io.CharArrayWriter();
      out.write(it.<String>withNames(names -> names.toString()));
      return out.toString();
    }

    static void main() throws Exception {
      ChecksAnException it = new ChecksAnException();
      assert write(it).equals("[ann, bo]");
    }
  }

  static class Conditions {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    /** Runs {@code reader} under the lock. It must not keep its argument. */
    public <R> R withNames(Function<? super List<String>, R> reader) {
      lock.lock();
      try {
        return reader.apply(Collections.unmodifiableList(names));
      } finally {
        lock.unlock();
      }
    }

    static void main() throws Exception {
      Conditions it = new Conditions();
      if (it.withNames(names -> names.isEmpty())) it.add("cy");
      while ((int) it.withNames(names -> names.size()) < 4) it.add("di");
      String last = it.withNames(names -> names.get(3));
      assert last.equals("di");
    }
  }

  static class TakesAnArgument {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    /** Runs {@code reader} under the lock. It must not keep its argument. */
    public <R> R withFirst(int count, Function<? super List<String>, R> reader) {
      lock.lock();
      try {
        return reader.apply(Collections.unmodifiableList(names.subList(0, count)));
      } finally {
        lock.unlock();
      }
    }

    static void main() throws Exception {
      TakesAnArgument it = new TakesAnArgument();
      String first = it.withFirst(1, first2 -> first2.get(0));
      assert first.equals("ann");
    }
  }

  static class InALambda {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    /** Runs {@code reader} under the lock. It must not keep its argument. */
    public <R> R withNames(Function<? super List<String>, R> reader) {
      lock.lock();
      try {
        return reader.apply(Collections.unmodifiableList(names));
      } finally {
        lock.unlock();
      }
    }

    static void main() throws Exception {
      InALambda it = new InALambda();
      int sum = List.of(it, it).stream().mapToInt(each -> (int) each.withNames(names -> names.size())).sum();
      assert sum == 4;
    }
  }

  static class InAnAssertion {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    /** Runs {@code reader} under the lock. It must not keep its argument. */
    public <R> R withNames(Function<? super List<String>, R> reader) {
      lock.lock();
      try {
        return reader.apply(Collections.unmodifiableList(names));
      } finally {
        lock.unlock();
      }
    }

    static void main() throws Exception {
      InAnAssertion it = new InAnAssertion();
      assert it.withNames(names -> names.contains("ann"));
    }
  }
}
