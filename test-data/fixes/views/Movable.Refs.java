import dev.borrowcheck.runtime.Ref;
import java.util.*;
import java.util.concurrent.locks.*;

/** Callers whose use of a getter ends within a scope. */
public class Movable {
  public static class Expressions {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    public List<String> names() {
      lock.lock();
      try { return names; } finally { lock.unlock(); }
    }

    static void main() throws Exception {
      Expressions it = new Expressions();
      int size = it.names().size();
      boolean same = it.names().size() == it.names().indexOf("bo") + 1;
      String joined = String.join("+", it.names());
      long count = it.names().stream().filter(name -> name.length() > 2).count();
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

    /** Holds the lock until the result is closed. */
    public Ref<List<String>> borrowNames() {
      return Ref.locking(lock, () -> names).map(state -> Collections.unmodifiableList(state));
    }

    static int letters(Loops it) {
      int sum = 0;
      try (Ref<List<String>> namesRef = it.borrowNames()) {
        for (String name : namesRef.get()) {
          sum += name.length();
        }
      }
      return sum;
    }

    static void main() throws Exception {
      Loops it = new Loops();
      StringBuilder text = new StringBuilder();
      try (Ref<List<String>> namesRef = it.borrowNames()) {
        for (String name : namesRef.get()) {
          if (name.isEmpty()) continue;
          text.append(name);
        }
      }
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

    /** Holds the lock until the result is closed. */
    public Ref<List<String>> borrowNames() {
      return Ref.locking(lock, () -> names).map(state -> Collections.unmodifiableList(state));
    }

    static String ends(Variables it) {
      try (Ref<List<String>> namesRef = it.borrowNames()) {
        List<String> all = namesRef.get();
        String first = all.get(0); // the oldest
        return first + all.get(all.size() - 1);
      }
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

    /** Holds the lock until the result is closed. */
    public Ref<List<String>> borrowNames() {
      return Ref.locking(lock, () -> names).map(state -> Collections.unmodifiableList(state));
    }

    static boolean has(EarlyExits it, int length) {
      try (Ref<List<String>> namesRef = it.borrowNames()) {
        for (String name : namesRef.get()) {
          if (name.length() == length) return true;
        }
      }
      return false;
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

    /** Holds the lock until the result is closed. */
    public Ref<List<String>> borrowNames() {
      return Ref.locking(lock, () -> names).map(state -> Collections.unmodifiableList(state));
    }

    static String write(ChecksAnException it) throws java.io.IOException {
      java.io.CharArrayWriter out = new java.io.CharArrayWriter();
      try (Ref<List<String>> namesRef = it.borrowNames()) {
        out.write(namesRef.get().toString());
      }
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

    public List<String> names() {
      lock.lock();
      try { return names; } finally { lock.unlock(); }
    }

    static void main() throws Exception {
      Conditions it = new Conditions();
      if (it.names().isEmpty()) it.add("cy");
      while (it.names().size() < 4) it.add("di");
      String last = it.names().get(3);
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

    /** Holds the lock until the result is closed. */
    public Ref<List<String>> borrowFirst(int count) {
      return Ref.locking(lock, () -> names).map(state -> Collections.unmodifiableList(state.subList(0, count)));
    }

    static void main() throws Exception {
      TakesAnArgument it = new TakesAnArgument();
      try (Ref<List<String>> firstRef = it.borrowFirst(1)) {
        String first = firstRef.get().get(0);
        assert first.equals("ann");
      }
    }
  }

  static class InALambda {
    private final Lock lock = new ReentrantLock();
    private final List<String> names = new ArrayList<>(List.of("ann", "bo"));

    void add(String name) {
      lock.lock();
      try { names.add(name); } finally { lock.unlock(); }
    }

    public List<String> names() {
      lock.lock();
      try { return names; } finally { lock.unlock(); }
    }

    static void main() throws Exception {
      InALambda it = new InALambda();
      int sum = List.of(it, it).stream().mapToInt(each -> each.names().size()).sum();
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

    public List<String> names() {
      lock.lock();
      try { return names; } finally { lock.unlock(); }
    }

    static void main() throws Exception {
      InAnAssertion it = new InAnAssertion();
      assert it.names().contains("ann");
    }
  }
}
