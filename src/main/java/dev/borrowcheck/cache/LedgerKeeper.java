package dev.borrowcheck.cache;

import dev.borrowcheck.driver.OpenSet;
import dev.borrowcheck.driver.SetChecker;
import dev.borrowcheck.driver.Verdict;
import dev.borrowcheck.incremental.Ledger;
import dev.borrowcheck.incremental.Recheck;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks a set from its stored ledger, and holds the new one until the run has proved sound. */
final class LedgerKeeper implements SetChecker {
  private final Store store;
  private final String key;
  private @Nullable Ledger next;

  LedgerKeeper(Store store, String key) {
    this.store = store;
    this.key = key;
  }

  @Override
  public Map<Path, Verdict> check(OpenSet set) {
    Recheck.Outcome outcome = Recheck.of(set, store.loadLedger(key).orElseGet(Ledger::new));
    next = outcome.ledger();
    return outcome.verdicts();
  }

  void save() {
    if (next != null) {
      store.save(key, next);
    }
  }
}
