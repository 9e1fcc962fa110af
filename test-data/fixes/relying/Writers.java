import java.nio.ByteBuffer;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.*;
import java.util.stream.*;

/** Callers that change the state through what a getter hands out. */
public class Writers {
  static class WritesByABoundReference {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesByABoundReference it = new WritesByABoundReference();
      List.of("a").forEach(it.state()::add);
      assert it.size() == 1;
    }
  }

  static class WritesByAnUnboundReference {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesByAnUnboundReference it = new WritesByAnUnboundReference();
      Function<WritesByAnUnboundReference, List<String>> getter = WritesByAnUnboundReference::state;
      getter.apply(it).add("a");
      assert it.size() == 1;
    }
  }

  static class WritesInAStream {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesInAStream it = new WritesInAStream();
      Stream.of(it).map(WritesInAStream::state).forEach(list -> list.add("a"));
      assert it.size() == 1;
    }
  }

  static class WritesInAnOptional {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesInAnOptional it = new WritesInAnOptional();
      Optional.of(it).map(each -> each.state()).ifPresent(list -> list.add("a"));
      assert it.size() == 1;
    }
  }

  static class WritesByACollector {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesByACollector it = new WritesByACollector();
      Stream.of("a").collect(Collectors.toCollection(it::state));
      assert it.size() == 1;
    }
  }

  static class WritesInAFuture {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesInAFuture it = new WritesInAFuture();
      CompletableFuture.completedFuture(it.state()).join().add("a");
      assert it.size() == 1;
    }
  }

  static class WritesInATask {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesInATask it = new WritesInATask();
      Callable<List<String>> task = it::state;
      FutureTask<List<String>> future = new FutureTask<>(task);
      future.run();
      future.get().add("a");
      assert it.size() == 1;
    }
  }

  static class WritesThroughAThreadLocal {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesThroughAThreadLocal it = new WritesThroughAThreadLocal();
      ThreadLocal<List<String>> local = new ThreadLocal<>();
      local.set(it.state());
      local.get().add("a");
      assert it.size() == 1;
    }
  }

  static class WritesThroughAnAtomic {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesThroughAnAtomic it = new WritesThroughAnAtomic();
      new AtomicReference<>(it.state()).get().add("a");
      assert it.size() == 1;
    }
  }

  static class WritesThroughAWeakReference {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesThroughAWeakReference it = new WritesThroughAWeakReference();
      new java.lang.ref.WeakReference<>(it.state()).get().add("a");
      assert it.size() == 1;
    }
  }

  static class WritesThroughAMapKey {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesThroughAMapKey it = new WritesThroughAMapKey();
      Map<List<String>, String> owners = new HashMap<>();
      owners.put(it.state(), "it");
      owners.keySet().iterator().next().add("a");
      assert it.size() == 1;
    }
  }

  static class WritesThroughAnEntry {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesThroughAnEntry it = new WritesThroughAnEntry();
      Map.entry("k", it.state()).getValue().add("a");
      assert it.size() == 1;
    }
  }

  static class WritesThroughVarargs {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    @SafeVarargs static void fill(List<String>... lists) { for (List<String> list : lists) list.add("a"); }
    static void main() throws Exception {
      WritesThroughVarargs it = new WritesThroughVarargs();
      fill(it.state());
      assert it.size() == 1;
    }
  }

  static class WritesThroughARecord {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    record Box<T>(T value) {}
    static void main() throws Exception {
      WritesThroughARecord it = new WritesThroughARecord();
      new Box<>(it.state()).value().add("a");
      assert it.size() == 1;
    }
  }

  static class WritesThroughAPattern {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesThroughAPattern it = new WritesThroughAPattern();
      Object any = it.state();
      if (any instanceof List<?> list) list.add(null);
      assert it.size() == 1;
    }
  }

  static class WritesThroughASwitch {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesThroughASwitch it = new WritesThroughASwitch();
      List<String> list = switch (it.size()) { case 0 -> it.state(); default -> List.of(); };
      list.add("a");
      assert it.size() == 1;
    }
  }

  static class WritesThroughAnException {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static class Carrier extends Exception {
      final List<String> list;
      Carrier(List<String> list) { this.list = list; }
    }
    static void main() throws Exception {
      WritesThroughAnException it = new WritesThroughAnException();
      try { throw new Carrier(it.state()); } catch (Carrier caught) { caught.list.add("a"); }
      assert it.size() == 1;
    }
  }

  static class WritesInAnAnonymousClass {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesInAnAnonymousClass it = new WritesInAnAnonymousClass();
      List<String> list = it.state();
      new Object() { void go() { list.add("a"); } }.go();
      assert it.size() == 1;
    }
  }

  static class WritesInALocalClass {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesInALocalClass it = new WritesInALocalClass();
      List<String> list = it.state();
      class Filler { Filler() { list.add("a"); } }
      new Filler();
      assert it.size() == 1;
    }
  }

  static class WritesInAnInitialiser {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static class Once {
      static final WritesInAnInitialiser IT = new WritesInAnInitialiser();
      static { IT.state().add("a"); }
    }
    static void main() throws Exception {
      WritesInAnInitialiser it = new WritesInAnInitialiser();
      assert Once.IT.size() == 1;
    }
  }

  static class WritesInAnEnumConstant {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static final WritesInAnEnumConstant SHARED = new WritesInAnEnumConstant();
    enum Holder {
      ONE(SHARED.state());
      final List<String> list;
      Holder(List<String> list) { this.list = list; }
    }
    static void main() throws Exception {
      WritesInAnEnumConstant it = new WritesInAnEnumConstant();
      Holder.ONE.list.add("a");
      assert SHARED.size() == 1;
    }
  }

  static class WritesInAnAssertion {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesInAnAssertion it = new WritesInAnAssertion();
      assert it.state().add("a");
      assert it.size() == 1;
    }
  }

  static class WritesInAFinally {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesInAFinally it = new WritesInAFinally();
      List<String> list = it.state();
      try { Integer.parseInt("x"); } catch (NumberFormatException e) { it.size(); } finally { list.add("a"); }
      assert it.size() == 1;
    }
  }

  static class WritesByAnOwnInterface {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    interface Sink { void take(List<String> list); }
    static void main() throws Exception {
      WritesByAnOwnInterface it = new WritesByAnOwnInterface();
      Sink sink = list -> list.add("a");
      sink.take(it.state());
      assert it.size() == 1;
    }
  }

  static class WritesByAVisitor {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static class Filler implements Consumer<List<String>> {
      @Override public void accept(List<String> list) { list.add("a"); }
    }
    static void main() throws Exception {
      WritesByAVisitor it = new WritesByAVisitor();
      Consumer<List<String>> sink = new Filler();
      sink.accept(it.state());
      assert it.size() == 1;
    }
  }

  static class WritesByAnIterator {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesByAnIterator it = new WritesByAnIterator();
      it.change();
      it.change();
      Iterator<String> each = it.state().iterator();
      each.next();
      each.remove();
      assert it.size() == 1;
    }
  }

  static class WritesByAListIterator {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesByAListIterator it = new WritesByAListIterator();
      it.state().listIterator().add("a");
      assert it.size() == 1;
    }
  }

  static class WritesByASubList {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesByASubList it = new WritesByASubList();
      it.change();
      it.change();
      it.state().subList(0, 1).clear();
      assert it.size() == 1;
    }
  }

  static class WritesByAWrapper {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesByAWrapper it = new WritesByAWrapper();
      Collections.synchronizedList(it.state()).add("a");
      assert it.size() == 1;
    }
  }

  static class WritesByAUtility {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesByAUtility it = new WritesByAUtility();
      Collections.addAll(it.state(), "a");
      assert it.size() == 1;
    }
  }

  static class WritesByDraining {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesByDraining it = new WritesByDraining();
      new LinkedBlockingQueue<>(List.of("a")).drainTo(it.state());
      assert it.size() == 1;
    }
  }

  static class WritesByReflection {
    private final List<String> state = new ArrayList<>();
    synchronized void change() { state.add("x"); }
    synchronized int size() { return state.size(); }
    public synchronized List<String> state() { return state; }
    static void main() throws Exception {
      WritesByReflection it = new WritesByReflection();
      List.class.getMethod("add", Object.class).invoke(it.state(), "a");
      assert it.size() == 1;
    }
  }

  static class WritesAnEntry {
    private final Map<String, Integer> state = new HashMap<>();
    synchronized void change() { state.put("x", 0); }
    synchronized int size() { return state.get("x"); }
    public synchronized Map<String, Integer> state() { return state; }
    static void main() throws Exception {
      WritesAnEntry it = new WritesAnEntry();
      it.change();
      for (Map.Entry<String, Integer> entry : it.state().entrySet()) entry.setValue(1);
      assert it.size() == 1;
    }
  }

  static class WritesACopiedEntry {
    private final Map<String, Integer> state = new HashMap<>();
    synchronized void change() { state.put("x", 0); }
    synchronized int size() { return state.get("x"); }
    public synchronized Map<String, Integer> state() { return state; }
    static void main() throws Exception {
      WritesACopiedEntry it = new WritesACopiedEntry();
      it.change();
      new ArrayList<>(it.state().entrySet()).get(0).setValue(1);
      assert it.size() == 1;
    }
  }

  static class WritesAnInnerList {
    private final Map<String, List<String>> state = new HashMap<>();
    synchronized void change() { state.computeIfAbsent("x", key -> new ArrayList<>()).clear(); }
    synchronized int size() { return state.get("x").size(); }
    public synchronized Map<String, List<String>> state() { return state; }
    static void main() throws Exception {
      WritesAnInnerList it = new WritesAnInnerList();
      it.change();
      it.state().forEach((key, list) -> list.add("a"));
      assert it.size() == 1;
    }
  }

  static class WritesAnInnerListOfACopy {
    private final Map<String, List<String>> state = new HashMap<>();
    synchronized void change() { state.computeIfAbsent("x", key -> new ArrayList<>()).clear(); }
    synchronized int size() { return state.get("x").size(); }
    public synchronized Map<String, List<String>> state() { return state; }
    static void main() throws Exception {
      WritesAnInnerListOfACopy it = new WritesAnInnerListOfACopy();
      it.change();
      new TreeMap<>(it.state()).firstEntry().getValue().add("a");
      assert it.size() == 1;
    }
  }

  static class WritesInAFlatMap {
    private final Map<String, List<String>> state = new HashMap<>();
    synchronized void change() { state.computeIfAbsent("x", key -> new ArrayList<>()).clear(); }
    synchronized int size() { return state.get("x").size(); }
    public synchronized Map<String, List<String>> state() { return state; }
    static void main() throws Exception {
      WritesInAFlatMap it = new WritesInAFlatMap();
      it.change();
      Stream.of(it.state()).flatMap(map -> map.values().stream()).forEach(list -> list.add("a"));
      assert it.size() == 1;
    }
  }

  static class IncrementsASlot {
    private final int[] state = new int[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized int[] state() { return state; }
    static void main() throws Exception {
      IncrementsASlot it = new IncrementsASlot();
      it.state()[0]++;
      assert it.size() == 1;
    }
  }

  static class CopiesIntoIt {
    private final int[] state = new int[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized int[] state() { return state; }
    static void main() throws Exception {
      CopiesIntoIt it = new CopiesIntoIt();
      System.arraycopy(new int[] {1}, 0, it.state(), 0, 1);
      assert it.size() == 1;
    }
  }

  static class FillsByAFunction {
    private final int[] state = new int[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized int[] state() { return state; }
    static void main() throws Exception {
      FillsByAFunction it = new FillsByAFunction();
      Arrays.setAll(it.state(), i -> 1);
      assert it.size() == 1;
    }
  }

  static class WritesByArrayReflection {
    private final int[] state = new int[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized int[] state() { return state; }
    static void main() throws Exception {
      WritesByArrayReflection it = new WritesByArrayReflection();
      java.lang.reflect.Array.setInt(it.state(), 0, 1);
      assert it.size() == 1;
    }
  }

  static class ReadsAStreamIntoIt {
    private final byte[] state = new byte[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized byte[] state() { return state; }
    static void main() throws Exception {
      ReadsAStreamIntoIt it = new ReadsAStreamIntoIt();
      new java.io.ByteArrayInputStream(new byte[] {1}).read(it.state());
      assert it.size() == 1;
    }
  }

  static class WrapsItInABuffer {
    private final byte[] state = new byte[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized byte[] state() { return state; }
    static void main() throws Exception {
      WrapsItInABuffer it = new WrapsItInABuffer();
      ByteBuffer.wrap(it.state()).put((byte) 1);
      assert it.size() == 1;
    }
  }

  static class DecodesIntoIt {
    private final byte[] state = new byte[2];
    synchronized void change() { state[1]++; }
    synchronized int size() { return state[0]; }
    public synchronized byte[] state() { return state; }
    static void main() throws Exception {
      DecodesIntoIt it = new DecodesIntoIt();
      Base64.getDecoder().decode("AQ==".getBytes(), it.state());
      assert it.size() == 1;
    }
  }
}
