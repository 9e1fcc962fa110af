package dev.borrowcheck.incremental;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.engine.domain.Dependencies;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.javac.Analysis;
import dev.borrowcheck.incremental.Sources.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/**
 * The analysis of one file that is edited while javac and all other files stay as they are. It
 * keeps the summaries that do not rest on the file, and checks only what an edit can have changed.
 */
public final class LiveFile {
  private final Context javac;
  private final Analysis analysis;
  private final Ledger ledger = new Ledger();
  private final Recorder recorder;
  private Sources sources;
  private Source source;

  /** Takes an attributed file, and an index of the module's other sources. */
  public LiveFile(
      Context javac, Settings settings, JCCompilationUnit file, String text, OtherSources others) {
    this.javac = javac;
    this.analysis = new Analysis(javac, settings);
    this.source = Source.attributed(file);
    this.sources = new Sources(javac, List.of(source), any -> {});
    this.recorder = new Recorder(sources, others);
    javac.put(Dependencies.KEY, recorder);
    scan(text);
  }

  /**
   * Takes a new version, whose classes and unchanged members have the symbols that they had. False
   * if the change reaches what is known of other files, and this is of no more use.
   */
  public boolean replace(JCCompilationUnit file, String text) {
    ledger.add(recorder.takeAnswers());
    recorder.trust(Map.of());
    Facts before = source.facts;
    analysis.engine().forget(source.topLevel);
    source = Source.attributed(file);
    sources = new Sources(javac, List.of(source), any -> {});
    scan(text);
    Set<Long> changed = before.differences(source.facts);
    if (changed.stream().anyMatch(key -> Hashes.questionIn(key) == Question.SHAPE)
        || ledger.classFilesRestOn(changed)) {
      return false;
    }
    Set<Long> onOldTrees = summariesOn(before);
    Set<Long> stale = new Invalidation(ledger, sources, recorder).dropStale(changed);
    recorder.program().summaries().discard(routine -> isAmong(routine, onOldTrees, stale));
    return true;
  }

  /** Only the findings that {@code shown} keeps get their fixes. */
  public Report check(UnaryOperator<List<Finding>> shown) {
    // A failure is reported once, by the check that meets it.
    ledger.add(recorder.takeAnswers());
    Set<Long> failed = new Invalidation(ledger, sources, recorder).dropStale(Set.of());
    recorder.program().summaries().discard(routine -> failed.contains(summaryOf(routine)));
    return recorder.record(() -> analysis.check(source.tree, shown), new HashSet<>());
  }

  private void scan(String text) {
    recorder.start(sources, Objects.requireNonNull(analysis.engine().wholeProgram()));
    source.facts = recorder.scan(source, text);
  }

  /** A summary holds trees, even those of a routine that has only moved. */
  private Set<Long> summariesOn(Facts file) {
    Map<Long, Answer> summaries = new HashMap<>(ledger.answers);
    summaries.keySet().removeIf(key -> Hashes.questionIn(key) != Question.SUMMARY);
    Set<Long> bodies = new HashSet<>();
    LongStream.of(file.keys)
        .filter(key -> Hashes.questionIn(key) == Question.BODY)
        .forEach(bodies::add);
    return Invalidation.removeAskers(bodies, summaries).keySet();
  }

  private boolean isAmong(MethodSymbol routine, Set<Long> some, Set<Long> others) {
    return some.contains(summaryOf(routine)) || others.contains(summaryOf(routine));
  }

  private long summaryOf(MethodSymbol routine) {
    return sources.symbols.key(Question.SUMMARY, routine);
  }
}
