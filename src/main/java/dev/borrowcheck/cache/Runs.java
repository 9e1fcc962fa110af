package dev.borrowcheck.cache;

import static java.util.Objects.requireNonNull;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.driver.Progress;
import dev.borrowcheck.driver.Selection;
import dev.borrowcheck.driver.SourceSet;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.scope.Omission;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a driver on those source sets only whose findings are not stored. Of those it checks what
 * the edits since their last run can have changed.
 *
 * @param store none if the cache is off
 */
public record Runs(@Nullable Store store, Settings settings, Progress progress) {
  public Driver driver(Selection selection) {
    return new Driver(selection, settings, progress);
  }

  /** What {@code driver.run(changed)} returns. */
  public Outcome of(Driver driver, Map<Path, String> changed) {
    return of(driver, changed, part -> part.run(changed));
  }

  /** What {@code run} returns for a driver; it must check the files as they are. */
  public Outcome of(Driver driver, Function<Driver, Outcome> run) {
    return of(driver, Map.of(), run);
  }

  private Outcome of(Driver driver, Map<Path, String> changed, Function<Driver, Outcome> run) {
    if (store == null) {
      return run.apply(driver);
    }
    Selection selection = driver.selection();
    Keys reader = new Keys(driver, changed, settings);
    Map<SourceSet, Keys.Key> keys = reader.all();
    Map<SourceSet, Entry> entries = new HashMap<>();
    Map<SourceSet, LedgerKeeper> keepers = new HashMap<>();
    keys.forEach(
        (set, key) -> {
          store.load(key.whole()).ifPresent(entry -> entries.put(set, entry));
          if (!entries.containsKey(set)
              && key.surroundings() != null
              && !set.reported().isEmpty()) {
            keepers.put(set, new LedgerKeeper(store, key.surroundings()));
          }
        });
    Selection rest = remainder(selection, entries);
    if (rest.sets().isEmpty()) {
      return combined(selection, entries, new Outcome(Map.of(), selection.passedOver(), List.of()));
    }
    Outcome outcome = run.apply(driver.part(rest, keepers));
    if (outcome.errors().isEmpty() && !keys.isEmpty()) {
      // A build may have rewritten the class path meanwhile.
      reader
          .all()
          .forEach(
              (set, key) -> {
                if (key.equals(keys.get(set))
                    && !entries.containsKey(set)
                    && isSound(set, outcome)) {
                  store.save(key.whole(), Entry.of(set, outcome));
                  Optional.ofNullable(keepers.get(set)).ifPresent(LedgerKeeper::save);
                }
              });
      store.trim();
    }
    return combined(selection, entries, outcome);
  }

  /** The sets to check, and those that they are compiled against with nothing to check. */
  private static Selection remainder(Selection selection, Map<SourceSet, Entry> entries) {
    List<SourceSet> sets = new ArrayList<>();
    for (int i = selection.sets().size() - 1; i >= 0; i--) {
      SourceSet set = selection.sets().get(i);
      if (!entries.containsKey(set)) {
        sets.add(0, set);
      } else if (sets.stream().anyMatch(later -> later.needs(set))) {
        sets.add(0, new SourceSet(List.of(), set.files(), set.options(), set.output()));
      }
    }
    return new Selection(sets, selection.passedOver(), selection.scope());
  }

  /** A failure of the analysis may not happen again. */
  private static boolean isSound(SourceSet set, Outcome outcome) {
    return set.reported().stream()
        .filter(outcome.reports()::containsKey)
        .flatMap(file -> requireNonNull(outcome.reports().get(file)).gaps().stream())
        .noneMatch(gap -> gap.cause() == Gap.Cause.INTERNAL_FAILURE);
  }

  private static Outcome combined(
      Selection selection, Map<SourceSet, Entry> entries, Outcome fresh) {
    Map<Path, Report> reports = new LinkedHashMap<>();
    Map<Path, Omission> passedOver = new TreeMap<>(fresh.passedOver());
    for (SourceSet set : selection.sets()) {
      Entry entry = entries.containsKey(set) ? entries.get(set) : Entry.of(set, fresh);
      entry.addTo(set, reports, passedOver);
    }
    return new Outcome(reports, passedOver, fresh.errors());
  }
}
