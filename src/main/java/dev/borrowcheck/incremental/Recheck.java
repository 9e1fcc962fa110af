package dev.borrowcheck.incremental;

import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import dev.borrowcheck.driver.OpenSet;
import dev.borrowcheck.driver.Verdict;
import dev.borrowcheck.engine.domain.Dependencies;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.incremental.Ledger.Result;
import dev.borrowcheck.incremental.Sources.Source;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One check of a source set, which attributes and analyses only what an edit can have changed since
 * a ledger was written. All else that decides the findings must be as it was then.
 */
public final class Recheck {
  private static final long CLASSES = Hashes.key(Question.CLASSES, 0);

  /**
   * What came of it.
   *
   * @param ledger for the next run; none if the set cannot have one
   */
  public record Outcome(Map<Path, Verdict> verdicts, @Nullable Ledger ledger) {}

  private final OpenSet set;
  private final Map<Path, Source> byPath = new HashMap<>();
  private final Map<Source, Path> paths = new LinkedHashMap<>();
  private final Sources sources;
  private final Recorder recorder;
  private final Ledger ledger;

  /** The keys of the answers that files now give otherwise. */
  private final Set<Long> changed = new HashSet<>();

  private Recheck(OpenSet set, List<JCCompilationUnit> entered, Ledger ledger) {
    this.set = set;
    Map<Path, JCCompilationUnit> trees = new HashMap<>();
    entered.forEach(tree -> trees.put(set.compilation().pathOf(tree), tree));
    for (Path path : set.set().files()) {
      // Javac is not given a module declaration that it cannot satisfy.
      JCCompilationUnit tree = trees.get(set.compilation().realPath(path));
      if (tree != null) {
        Source source = new Source(tree);
        byPath.put(path, source);
        paths.put(source, path);
      }
    }
    this.sources =
        new Sources(
            set.compilation().context(), List.copyOf(paths.keySet()), set.compilation()::attribute);
    this.recorder = new Recorder(sources, OtherSources.NONE);
    this.ledger = ledger;
  }

  /** Takes the ledger over. */
  public static Outcome of(OpenSet set, Ledger ledger) {
    Map<Path, int[]> unedited = new HashMap<>();
    for (Path file : set.set().files()) {
      Facts facts = ledger.facts.get(file.toString());
      if (facts != null && facts.text == Hashes.of(set.text(file))) {
        unedited.put(file, facts.braces);
      }
    }
    set.compilation().skim(unedited);
    if (ledger.facts.isEmpty()) {
      set.attributeAll();
    }
    List<JCCompilationUnit> entered = set.compilation().enter();
    if (!set.compilation().errors().isEmpty()) {
      return new Outcome(set.checkAll(), null);
    }
    try {
      return new Recheck(set, entered, ledger).run(unedited.keySet());
    } catch (CompletionFailure unreadableSupertype) {
      return new Outcome(set.checkAll(), null);
    }
  }

  private Outcome run(Set<Path> unedited) {
    Set<Integer> surroundings = sources.surroundings();
    if (!sources.areSelfContained(surroundings)) {
      return new Outcome(set.checkAll(), null);
    }
    set.compilation().context().put(Dependencies.KEY, recorder);
    recorder.start(sources, Objects.requireNonNull(set.analysis().engine().wholeProgram()));
    if (findChanges(unedited) && !ledger.classFilesRestOn(changed)) {
      new Invalidation(ledger, sources, recorder).dropStale(changed);
    } else if (compiles() && set.attributeAll()) {
      ledger.results.clear();
      ledger.answers.clear();
      sources.all().forEach(source -> source.isAttributed = true);
      sources.all().forEach(this::scan);
    }
    Map<Path, Verdict> verdicts = compiles() ? verdicts() : Map.of();
    if (!compiles()) {
      return new Outcome(Map.of(), null);
    }
    if (!sources.areSelfContained(surroundings)) {
      // The edit has made javac read a source from a path, which then is part of the module.
      return new Outcome(Map.of(), null);
    }
    ledger.facts.clear();
    sources.all().forEach(source -> ledger.facts.put(pathOf(source).toString(), source.facts));
    ledger.surroundings.clear();
    ledger.surroundings.addAll(surroundings);
    ledger.add(recorder.takeAnswers());
    return new Outcome(verdicts, ledger);
  }

  private Path pathOf(Source source) {
    return Objects.requireNonNull(paths.get(source));
  }

  private String text(Source source) {
    return set.text(pathOf(source));
  }

  private boolean compiles() {
    return set.compilation().errors().isEmpty();
  }

  /**
   * Scans the edited files, and those in which a name may now stand for something else. False if a
   * change can reach files that do not name it, or the code does not compile.
   */
  private boolean findChanges(Set<Path> unedited) {
    Deque<Source> pending = new ArrayDeque<>();
    int known = 0;
    for (Source source : sources.all()) {
      source.facts = ledger.facts.getOrDefault(pathOf(source).toString(), Facts.NONE);
      known += source.facts.equals(Facts.NONE) ? 0 : 1;
      if (!unedited.contains(pathOf(source))) {
        pending.add(source);
      }
    }
    if (known == 0 || known < ledger.facts.size()) {
      return false;
    }
    while (!pending.isEmpty()) {
      Source source = pending.remove();
      Facts before = source.facts;
      // It may declare a package or a module, whose annotations and exports concern all files.
      if (source.topLevel.isEmpty() && !unedited.contains(pathOf(source))) {
        return false;
      }
      if (!scan(source)) {
        return false;
      }
      for (long key : before.differences(source.facts)) {
        changed.add(key);
        if (Hashes.questionIn(key) == Question.SHAPE && !isNewClass(key, source)) {
          return false;
        }
        sources.all().stream()
            .filter(other -> !other.isScanned && mayResolveOtherwise(other.facts, key))
            .forEach(pending::add);
      }
    }
    return true;
  }

  /** One that javac knew in no form before, in a package that it knew. */
  private boolean isNewClass(long shape, Source source) {
    int inPackage = Hashes.shortened(sources.symbols.identity(source.tree.packge));
    return ledger.facts.values().stream().noneMatch(facts -> facts.has(shape))
        && !ledger.surroundings.contains(Hashes.classIn(shape))
        && ledger.surroundings.contains(inPackage);
  }

  private static boolean mayResolveOtherwise(Facts file, long changedKey) {
    return switch (Hashes.questionIn(changedKey)) {
      case SHAPE -> file.looksUp(Hashes.nameIn(changedKey));
      case MEMBER ->
          file.looksUp(Hashes.nameIn(changedKey)) && file.looksUp(Hashes.classIn(changedKey));
      default -> false;
    };
  }

  /** Returns whether the file compiles. */
  private boolean scan(Source source) {
    if (!source.isScanned) {
      sources.attribute(source);
      if (!compiles()) {
        return false;
      }
      source.facts = recorder.scan(source, text(source));
      source.isScanned = true;
    }
    return true;
  }

  private Map<Path, Verdict> verdicts() {
    Map<Path, Verdict> verdicts = new HashMap<>();
    for (Path file : set.set().reported()) {
      Source source = byPath.get(file);
      Result result = source == null ? null : ledger.results.get(file.toString());
      if (source != null && result == null) {
        result = check(source);
        ledger.results.put(file.toString(), result);
      }
      verdicts.put(file, result == null ? Verdict.CLEAN : result.verdict);
    }
    return verdicts;
  }

  private Result check(Source source) {
    sources.attribute(source);
    Set<Long> asked = new HashSet<>();
    source.topLevel.forEach(type -> asked.add(sources.symbols.key(Question.TEXT, type)));
    Verdict verdict = recorder.record(() -> set.check(pathOf(source)), asked);
    if (!verdict.report().findings().isEmpty()) {
      // A fix names classes so that none in the package gets in the way.
      asked.add(CLASSES);
    }
    return new Result(verdict, Hashes.sorted(asked));
  }
}
