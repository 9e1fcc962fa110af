package fixtures;

import dev.borrowcheck.annotations.Borrowed;
import dev.borrowcheck.annotations.Owned;
import dev.borrowcheck.runtime.Guarded;
import dev.borrowcheck.runtime.Ref;
import dev.borrowcheck.runtime.RefMut;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.checkerframework.checker.mustcall.qual.NotOwning;
import org.checkerframework.common.aliasing.qual.NonLeaked;

/** Loans that annotations and the runtime declare. */
public class Declared {
  public static class Parameters {
    private static byte[] lastSeen;
    private final List<byte[]> frames = new ArrayList<>();
    private ByteBuffer current;
    private Set<String> keys;
    private int length;
    void inAStaticField(@Borrowed byte[] frame) {
      lastSeen = frame; // finding: BorrowEscape "frame"
    }
    void inACollection(@Borrowed byte[] frame) {
      frames.add(frame); // finding: BorrowEscape
    }
    void asAView(@Borrowed byte[] frame) {
      current = ByteBuffer.wrap(frame); // finding: BorrowEscape
    }
    private void remember(byte[] frame) { frames.add(frame); }
    void byAHelper(@Borrowed byte[] frame) {
      remember(frame); // finding: BorrowEscape
    }
    void inATask(@Borrowed byte[] frame, Executor executor) {
      executor.execute(() -> System.out.println(frame[0])); // finding: BorrowEscape
    }
    void nonLeaked(@NonLeaked Map<String, String> map) {
      keys = map.keySet(); // finding: BorrowEscape
    }
    void copies(@Borrowed byte[] frame) { frames.add(frame.clone()); length = frame.length; }
    void changes(@Borrowed byte[] frame) { Arrays.fill(frame, (byte) 0); }
    int keptOnlyLocally(@Borrowed byte[] frame) { List<byte[]> parts = new ArrayList<>(); parts.add(frame); return parts.size(); }
    int lambdaRunsNow(@Borrowed byte[] frame) { return IntStream.range(0, frame.length).map(i -> frame[i]).sum(); }
    void keepsImmutableElements(@Borrowed List<String> names) { keys = new HashSet<>(names); }
  }

  public interface FrameListener { void onFrame(@Borrowed byte[] frame); }

  public interface Archive { void store(@Owned byte[] frame); }

  public static class OverrideKeeps implements FrameListener {
    private byte[] last;
    @Override public void onFrame(byte[] frame) {
      last = frame; // finding: BorrowEscape
    }
  }

  public static class GivesAwayALoan {
    void onFrame(@Borrowed byte[] frame, Archive archive) {
      archive.store(frame); // finding: BorrowEscape
    }
    void lendsItOn(@Borrowed byte[] frame, FrameListener next) { next.onFrame(frame); }
  }

  public static class LambdaKeeps {
    private final List<byte[]> frames = new ArrayList<>();
    FrameListener listener() {
      return frame -> frames.add(frame); // finding: BorrowEscape
    }
  }

  public static class Results {
    interface Mapping extends AutoCloseable {
      @Borrowed ByteBuffer bytes();
      @NotOwning InputStream stream();
      ByteBuffer copy();
      @Override void close();
    }
    ByteBuffer borrowed(Supplier<Mapping> files) {
      try (Mapping mapping = files.get()) {
        return mapping.bytes(); // finding: BorrowEscape
      }
    }
    InputStream notOwning(Supplier<Mapping> files) {
      try (Mapping mapping = files.get()) {
        return mapping.stream(); // finding: BorrowEscape
      }
    }
    int usedInside(Supplier<Mapping> files) { try (Mapping mapping = files.get()) { return mapping.bytes().getInt(); } }
    ByteBuffer notLent(Supplier<Mapping> files) { try (Mapping mapping = files.get()) { return mapping.copy(); } }
    ByteBuffer lenderStaysOpen(Mapping mapping) { return mapping.bytes(); }
  }

  public static class Guards {
    static final class State { final List<String> items = new ArrayList<>(); String title = ""; }
    private final Guarded<State> state = Guarded.of(new State());
    private List<String> kept;
    void add(String item) { state.update(s -> s.items.add(item)); }
    State returned() {
      try (Ref<State> ref = state.read()) {
        return ref.get(); // finding: BorrowEscape
      }
    }
    Iterator<String> viewOfAPart() {
      try (Ref<List<String>> items = state.read().map(s -> s.items)) {
        return items.get().iterator(); // finding: BorrowEscape
      }
    }
    void usedAfterwards() {
      List<String> items;
      try (RefMut<State> ref = state.write()) { items = ref.get().items; }
      items.add("unlocked"); // finding: BorrowEscape
    }
    void stored() {
      try (Ref<State> ref = state.read()) {
        kept = ref.get().items; // finding: BorrowEscape
      }
    }
    List<String> outOfACallback() {
      return state.withRead(s -> s.items); // finding: BorrowEscape
    }
    int neverClosed() {
      return state.read().get().items.size(); // finding: BorrowEscape
    }
    void localNeverClosed() {
      RefMut<State> ref = state.write(); // finding: BorrowEscape
      ref.get().items.clear();
    }
    Ref<List<String>> lendsTheGuard() { return state.read().map(s -> s.items); }
    String immutablePart() { try (Ref<State> ref = state.read()) { return ref.get().title; } }
    List<String> copied() { return state.withRead(s -> new ArrayList<>(s.items)); }
    String element() { try (Ref<List<String>> items = lendsTheGuard()) { return items.get().get(0); } }
    int closedInFinally() { Ref<State> ref = state.read(); try { return ref.get().items.size(); } finally { ref.close(); } }
  }
}
