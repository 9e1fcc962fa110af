import java.nio.ByteBuffer;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.*;
import java.util.stream.*;

/** Callers that expect what a getter hands out to be the very state. */
public class Observers {
  static class SeesALaterChange {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      SeesALaterChange it = new SeesALaterChange();
      List<String> list = it.state();
      it.change();
      assert list.size() == 1;
    }
  }

  static class SeesAChangeThroughAView {
    private final Map<String, Integer> state = new HashMap<>();
    synchronized void change() { state.put("x", 0); }
    synchronized int size() { return state.get("x"); }
    public synchronized Map<String, Integer> state() { return state; }
    static void main() throws Exception {
      SeesAChangeThroughAView it = new SeesAChangeThroughAView();
      Set<String> keys = it.state().keySet();
      it.change();
      assert !keys.isEmpty();
    }
  }

  static class SeesAChangeInALaterRound {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      SeesAChangeInALaterRound it = new SeesAChangeInALaterRound();
      List<String> list = it.state();
      for (int round = 0; list.size() < 2; round++) {
        assert round < 5;
        it.change();
      }
    }
  }

  static class SeesAChangeByABoundReference {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      SeesAChangeByABoundReference it = new SeesAChangeByABoundReference();
      IntSupplier size = it.state()::size;
      it.change();
      assert size.getAsInt() == 1;
    }
  }

  static class SeesAChangeInALazyStream {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      SeesAChangeInALazyStream it = new SeesAChangeInALazyStream();
      Stream<String> stream = it.state().stream();
      it.change();
      assert stream.count() == 1;
    }
  }

  static class SeesAChangeByAnotherThread {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      SeesAChangeByAnotherThread it = new SeesAChangeByAnotherThread();
      List<String> list = it.state();
      Thread thread = new Thread(it::change);
      thread.start();
      thread.join();
      assert list.size() == 1;
    }
  }

  static class SeesAChangeByACallback {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      SeesAChangeByACallback it = new SeesAChangeByACallback();
      Runnable later = it::change;
      List<String> list = it.state();
      later.run();
      assert list.size() == 1;
    }
  }

  static class SeesAChangeInALaterArgument {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    int changed() { change(); return 0; }
    static int count(List<String> list, int more) { return list.size() + more; }
    static void main() throws Exception {
      SeesAChangeInALaterArgument it = new SeesAChangeInALaterArgument();
      assert count(it.state(), it.changed()) == 1;
    }
  }

  static class SeesAChangeInACallee {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    int countAfterChange(List<String> list) { change(); return list.size(); }
    static void main() throws Exception {
      SeesAChangeInACallee it = new SeesAChangeInACallee();
      assert it.countAfterChange(it.state()) == 1;
    }
  }

  static class SeesAChangeOnClosing {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      SeesAChangeOnClosing it = new SeesAChangeOnClosing();
      List<String> list = it.state();
      try (AutoCloseable closing = it::change) { it.size(); }
      assert list.size() == 1;
    }
  }

  static class SeesAChangeInText {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      SeesAChangeInText it = new SeesAChangeInText();
      List<String> list = it.state();
      it.change();
      assert ("" + list).equals("[x]");
    }
  }

  static class SeesAChangeInAContainer {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      SeesAChangeInAContainer it = new SeesAChangeInAContainer();
      List<List<String>> lists = List.of(it.state());
      it.change();
      assert lists.toString().equals("[[x]]");
    }
  }

  static class SeesAChangeInAnArray {
    private final int[] state = new int[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized int[] state() { return state; }
    static void main() throws Exception {
      SeesAChangeInAnArray it = new SeesAChangeInAnArray();
      int[] slots = it.state();
      it.change();
      assert slots[1] == 1;
    }
  }

  static class SeesAChangeThroughAStream {
    private final byte[] state = new byte[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized byte[] state() { return state; }
    static void main() throws Exception {
      SeesAChangeThroughAStream it = new SeesAChangeThroughAStream();
      java.io.InputStream in = new java.io.ByteArrayInputStream(it.state());
      it.change();
      assert in.readAllBytes()[1] == 1;
    }
  }

  static class SeesAChangeInALoopOverAnArray {
    private final int[] state = new int[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized int[] state() { return state; }
    static void main() throws Exception {
      SeesAChangeInALoopOverAnArray it = new SeesAChangeInALoopOverAnArray();
      int sum = 0;
      for (int slot : it.state()) {
        sum += slot;
        it.change();
      }
      assert sum == 1;
    }
  }

  static class SeesAChangeInWhatItPrints {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      SeesAChangeInWhatItPrints it = new SeesAChangeInWhatItPrints();
      java.io.ByteArrayOutputStream text = new java.io.ByteArrayOutputStream();
      List<String> list = it.state();
      it.change();
      new java.io.PrintStream(text, true).print(list);
      assert text.toString().equals("[x]");
    }
  }

  static class ComparesIt {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      ComparesIt it = new ComparesIt();
      assert it.state() == it.state();
    }
  }

  static class ComparesItAsAnObject {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static boolean same(Object one, Object other) { return one == other; }
    static void main() throws Exception {
      ComparesItAsAnObject it = new ComparesItAsAnObject();
      assert same(it.state(), it.state());
    }
  }

  static class ComparesItWithTheField {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    boolean owns(List<String> list) { return list == state; }
    static void main() throws Exception {
      ComparesItWithTheField it = new ComparesItWithTheField();
      assert it.owns(it.state());
    }
  }

  static class ComparesAnArrayByEquals {
    private final int[] state = new int[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized int[] state() { return state; }
    static void main() throws Exception {
      ComparesAnArrayByEquals it = new ComparesAnArrayByEquals();
      assert Objects.equals(it.state(), it.state());
    }
  }

  static class LooksAnArrayUp {
    private final int[] state = new int[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized int[] state() { return state; }
    static void main() throws Exception {
      LooksAnArrayUp it = new LooksAnArrayUp();
      Map<int[], String> owners = new HashMap<>();
      owners.put(it.state(), "it");
      assert owners.containsKey(it.state());
    }
  }

  static class CountsDistinctArrays {
    private final int[] state = new int[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized int[] state() { return state; }
    static void main() throws Exception {
      CountsDistinctArrays it = new CountsDistinctArrays();
      assert Stream.of(it.state(), it.state()).distinct().count() == 1;
    }
  }

  static class ComparesListsOfArrays {
    private final int[] state = new int[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized int[] state() { return state; }
    static void main() throws Exception {
      ComparesListsOfArrays it = new ComparesListsOfArrays();
      assert List.of(it.state()).equals(List.of(it.state()));
    }
  }

  static class KeysAnIdentityMap {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      KeysAnIdentityMap it = new KeysAnIdentityMap();
      Map<Object, String> owners = new IdentityHashMap<>();
      owners.put(it.state(), "it");
      assert owners.containsKey(it.state());
    }
  }

  static class LocksIt {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      LocksIt it = new LocksIt();
      synchronized (it.state()) { assert Thread.holdsLock(it.state); }
    }
  }

  static class NotifiesIt {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      NotifiesIt it = new NotifiesIt();
      synchronized (it.state) { it.state().notifyAll(); }
    }
  }
}
