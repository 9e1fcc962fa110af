package dev.borrowcheck.examples;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixtures.Javac;
import dev.borrowcheck.fixtures.Source;
import dev.borrowcheck.host.patch.Patch;
import dev.borrowcheck.runtime.Ref;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Applies and runs GuardedStateEscape's two fixes that lend the state instead of copying it. */
class LendingFixesTest {
  @Test
  void theScopedViewRunsTheCallersCodeUnderTheLock() throws Exception {
    Object inventory = inventoryAfter("withItems");
    ReentrantLock lock = lockOf(inventory);
    Function<Set<?>, String> reader =
        items -> {
          assertLent(items, lock);
          return "read";
        };

    assertThat(
            inventory.getClass().getMethod("withItems", Function.class).invoke(inventory, reader))
        .isEqualTo("read");
    assertThat(lock.isLocked()).isFalse();
  }

  @Test
  void theMappedRefHoldsTheLockUntilItIsClosed() throws Exception {
    Object inventory = inventoryAfter("borrowItems");
    ReentrantLock lock = lockOf(inventory);

    try (Ref<?> items = (Ref<?>) inventory.getClass().getMethod("borrowItems").invoke(inventory)) {
      assertLent((Set<?>) items.get(), lock);
    }
    assertThat(lock.isLocked()).isFalse();
  }

  @Test
  void aMonitorCannotBeHeldByARef() throws IOException {
    Source example = read("Example.java");
    Source uncalled = example.withText(example.text().replace("registry.keys()", "Set.of(\"a\")"));
    List<Fix> fixes = Javac.check(uncalled).get(0).fixes();

    assertThat(offering(fixes, "withKeys")).hasSize(1);
    assertThat(offering(fixes, "borrowKeys")).isEmpty();
  }

  private static void assertLent(Set<?> items, ReentrantLock lock) {
    assertThat(lock.isHeldByCurrentThread()).isTrue();
    assertThat(items).containsExactly("tea");
    assertThrows(UnsupportedOperationException.class, items::clear);
  }

  /** An inventory with one item, from the source as patched by the fix that adds a method. */
  private static Object inventoryAfter(String method) throws Exception {
    Source source = read("Inventory.java");
    Finding escape = Javac.check(source).get(0);
    List<Fix> fixes = offering(escape.fixes(), method);
    assertThat(fixes.stream().map(escape::isAutomatic).toList()).containsExactly(false);
    Source fixed = source.withText(Patch.of(source.text(), fixes).text());

    assertThat(Javac.check(fixed)).isEmpty();
    Object inventory = Javac.load(fixed).getConstructor().newInstance();
    inventory.getClass().getMethod("add", String.class).invoke(inventory, "tea");
    return inventory;
  }

  private static List<Fix> offering(List<Fix> fixes, String method) {
    return fixes.stream().filter(fix -> fix.title().contains(method)).toList();
  }

  private static ReentrantLock lockOf(Object inventory) throws ReflectiveOperationException {
    return (ReentrantLock) inventory.getClass().getField("lock").get(inventory);
  }

  private static Source read(String name) throws IOException {
    return Source.read(Source.TEST_DATA.resolve("examples/GuardedStateEscape").resolve(name));
  }
}
