// options: jdk=25
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Sequenced collections, foreign memory and virtual threads. */
public class Jdk25 {
  static void growsWhileReversed(ArrayList<String> names) {
    for (String name : names.reversed()) {
      names.addFirst(name); // finding: MutationWhileBorrowed
    }
  }

  static void pollsWhileWalked(LinkedHashMap<String, String> recent) {
    for (String key : recent.sequencedKeySet()) {
      recent.pollFirstEntry(); // finding: MutationWhileBorrowed
    }
  }

  static void reversedReadOnly() {
    List.of("a", "b").reversed().removeLast(); // finding: ReadOnlyMutation
  }

  static void entryIsASnapshot(SequencedMap<String, String> map) {
    map.firstEntry().setValue("x"); // finding: ReadOnlyMutation
  }

  static void wrapped(SequencedMap<String, String> map) {
    Collections.unmodifiableSequencedMap(map).putLast("a", "b"); // finding: ReadOnlyMutation
  }

  static int readAfterArena() {
    MemorySegment header;
    try (Arena arena = Arena.ofConfined()) {
      header = arena.allocate(16).asSlice(4);
    }
    return header.get(ValueLayout.JAVA_INT, 0); // finding: UseAfterMove
  }

  static java.nio.ByteBuffer bufferOfClosedArena() {
    try (Arena arena = Arena.ofShared()) {
      return arena.allocate(16).asByteBuffer(); // finding: BorrowEscape
    }
  }

  static byte[] copiedOut() {
    try (Arena arena = Arena.ofConfined()) {
      return arena.allocate(16).toArray(ValueLayout.JAVA_BYTE);
    }
  }

  static MemorySegment inCallersArena(Arena arena) {
    return arena.allocateFrom("text");
  }

  static void writesReadOnly(MemorySegment memory) {
    memory.asReadOnly().set(ValueLayout.JAVA_INT, 0, 1); // finding: ReadOnlyMutation
  }

  static List<Integer> gathered() {
    List<Integer> results = new ArrayList<>();
    try (ExecutorService tasks = Executors.newVirtualThreadPerTaskExecutor()) {
      for (int i = 0; i < 9; i++) {
        tasks.submit(() -> results.add(1)); // finding: UnsafeThreadShare
      }
    }
    return results;
  }

  static void started(List<String> jobs) {
    List<String> done = new ArrayList<>();
    for (String job : jobs) {
      Thread.ofVirtual().name(job).start(() -> done.add(job)); // finding: UnsafeThreadShare
    }
  }

  static int joined() throws InterruptedException {
    List<String> done = new ArrayList<>();
    Thread.startVirtualThread(() -> done.add("one")).join();
    return done.size();
  }

  static int closedBeforeUse() {
    List<String> done = new ArrayList<>();
    try (ExecutorService tasks = Executors.newVirtualThreadPerTaskExecutor()) {
      tasks.submit(() -> done.add("one"));
    }
    return done.size();
  }
}
