package dev.borrowcheck.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ArenaTest {
  private final Arena<String> arena = new Arena<>();

  @Test
  void storesReplacesAndRemoves() {
    Handle<String> first = arena.insert("a");
    Handle<String> second = arena.insert("b");

    assertThat(arena.set(first, "c")).isEqualTo("a");
    assertThat(arena.remove(second)).isEqualTo("b");
    assertThat(arena.get(first)).isEqualTo("c");
    assertThat(arena.size()).isEqualTo(1);
  }

  @Test
  void aStaleHandleThrowsEvenAfterItsSlotIsReused() {
    Handle<String> stale = arena.insert("old");
    arena.remove(stale);
    Handle<String> current = arena.insert("new");

    assertThat(current.index).isEqualTo(stale.index);
    assertThat(arena.contains(stale)).isFalse();
    for (Executable use : usesOf(stale)) {
      assertThat(assertThrows(NoSuchElementException.class, use))
          .hasMessageThat()
          .contains("stale");
    }
    assertThat(arena.get(current)).isEqualTo("new");
  }

  @Test
  void aForeignHandleThrowsEvenWhereItsSlotExists() {
    Handle<String> own = arena.insert("mine");
    Handle<String> foreign = new Arena<String>().insert("theirs");

    for (Executable use : usesOf(foreign)) {
      assertThat(assertThrows(IllegalArgumentException.class, use))
          .hasMessageThat()
          .contains("another arena");
    }
    assertThrows(IllegalArgumentException.class, () -> arena.contains(foreign));
    assertThat(arena.get(own)).isEqualTo("mine");
  }

  @Test
  void nullIsRefusedAndNothingIsLost() {
    Handle<String> handle = arena.insert("a");

    assertThrows(NullPointerException.class, () -> arena.insert(null));
    assertThrows(NullPointerException.class, () -> arena.set(handle, null));
    assertThat(arena.get(handle)).isEqualTo("a");
    assertThat(arena.size()).isEqualTo(1);
  }

  @Test
  void agreesWithAMapOverRandomSteps() {
    Random random = new Random(1);
    Map<Handle<String>, String> expected = new HashMap<>();
    List<Handle<String>> issued = new ArrayList<>();
    for (int step = 0; step < 5_000; step++) {
      if (issued.isEmpty() || random.nextInt(3) == 0) {
        Handle<String> handle = arena.insert("v" + step);
        issued.add(handle);
        expected.put(handle, "v" + step);
      }
      Handle<String> handle = issued.get(random.nextInt(issued.size()));
      assertThat(arena.contains(handle)).isEqualTo(expected.containsKey(handle));
      if (expected.containsKey(handle)) {
        assertThat(arena.remove(handle)).isEqualTo(expected.remove(handle));
      }
      assertThat(arena.size()).isEqualTo(expected.size());
    }
  }

  private List<Executable> usesOf(Handle<String> handle) {
    return List.of(
        () -> arena.get(handle), () -> arena.set(handle, "x"), () -> arena.remove(handle));
  }
}
