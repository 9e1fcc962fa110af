package dev.borrowcheck.incremental;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.index.Ability;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the answers of an earlier run that an edit has made stale. */
final class Invalidation {
  private final Ledger ledger;
  private final Sources sources;
  private final Recorder recorder;
  private final Map<Long, Symbol> holders = new HashMap<>();

  Invalidation(Ledger ledger, Sources sources, Recorder recorder) {
    this.ledger = ledger;
    this.sources = sources;
    this.recorder = recorder;
  }

  /**
   * Drops from the ledger all that rests on the changed keys or on a failure, and returns the keys.
   * An answer that is a number is worked out again, and if it comes out the same, what rests on it
   * stands.
   */
  Set<Long> dropStale(Set<Long> edited) {
    Set<Long> changed = new HashSet<>(edited);
    changed.add(Hashes.key(Question.FAILURE, 0));
    Map<Long, Answer> doubtful = removeAskers(changed, ledger.answers);
    recorder.trust(ledger.answers);
    Set<Long> stale = new HashSet<>(changed);
    for (Set<Long> front = changed; !front.isEmpty(); ) {
      Set<Long> next = askersOf(front, doubtful);
      next.forEach(this::answerAgain);
      // That may have answered more than was asked, as all members of a cycle.
      recorder
          .values()
          .forEach(
              (key, value) -> {
                Answer before = doubtful.get(key);
                if (before != null && before.value != value) {
                  next.add(key);
                } else {
                  next.remove(key);
                }
              });
      doubtful.keySet().removeAll(next);
      stale.addAll(next);
      front = next;
    }
    ledger.answers.putAll(doubtful);
    long[] sorted = Hashes.sorted(stale);
    ledger.results.values().removeIf(result -> Hashes.meet(sorted, result.asked));
    return stale;
  }

  /** Removes and returns the answers that rest on some keys, directly or not. */
  static Map<Long, Answer> removeAskers(Set<Long> keys, Map<Long, Answer> answers) {
    Map<Long, Answer> removed = new HashMap<>();
    for (Set<Long> front = keys; !front.isEmpty(); ) {
      front = askersOf(front, answers);
      front.forEach(key -> removed.put(key, answers.remove(key)));
    }
    return removed;
  }

  private static Set<Long> askersOf(Set<Long> keys, Map<Long, Answer> answers) {
    long[] sorted = Hashes.sorted(keys);
    Set<Long> askers = new HashSet<>();
    answers.forEach(
        (key, answer) -> {
          if (Hashes.meet(sorted, answer.asked)) {
            askers.add(key);
          }
        });
    return askers;
  }

  private void answerAgain(long key) {
    Program program = recorder.program();
    try {
      switch (Hashes.questionIn(key)) {
        case RELEVANCE -> routine(key).ifPresent(program.summaries()::matters);
        // To tell one ability, it works out all.
        case ABILITIES ->
            routine(key).ifPresent(it -> program.abilities().has(it, Ability.MUTATES));
        case LOCKING -> holder(key).ifPresent(type -> program.members(type).usesLocks());
        case HOLDINGS ->
            holder(key).ifPresent(it -> program.abilities().mayHold(it, Ability.MUTATES));
        default -> {}
      }
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
      // With no answer it is stale, and the check that needs it reports the failure.
    }
  }

  /** A named class, or a field of one. */
  private Optional<Symbol> holder(long key) {
    if (holders.isEmpty()) {
      for (ClassSymbol type : sources.namedClasses()) {
        holders.put(sources.symbols.key(Question.HOLDINGS, type), type);
        for (Symbol field : type.members().getSymbols(VarSymbol.class::isInstance)) {
          holders.put(sources.symbols.key(Question.HOLDINGS, field), field);
        }
      }
    }
    return Optional.ofNullable(holders.get(Hashes.key(Question.HOLDINGS, key)));
  }

  private Optional<MethodSymbol> routine(long key) {
    return sources.sharing(Hashes.key(Question.OUTLINE, key)).stream()
        .flatMap(source -> recorder.nests(source).stream())
        .flatMap(nest -> nest.routines().stream())
        .map(Routine::symbol)
        .filter(routine -> sources.symbols.key(Hashes.questionIn(key), routine) == key)
        .findFirst();
  }
}
