package dev.borrowcheck.driver;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.host.javac.Analysis;
import dev.borrowcheck.host.scope.Omission;
import dev.borrowcheck.host.scope.Scope;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A source set while javac has it. */
public final class OpenSet {
  private final SourceSet set;
  private final Map<Path, String> texts;
  private final Compilation compilation;
  private final Analysis analysis;
  private final Scope scope;
  private final Progress progress;
  private int checked;

  OpenSet(
      SourceSet set,
      Map<Path, String> texts,
      Compilation compilation,
      Settings settings,
      Scope scope,
      Progress progress) {
    this.set = set;
    this.texts = texts;
    this.compilation = compilation;
    this.analysis = new Analysis(compilation.context(), settings);
    this.scope = scope;
    this.progress = progress;
  }

  public SourceSet set() {
    return set;
  }

  public String text(Path file) {
    return requireNonNull(texts.get(file));
  }

  public Compilation compilation() {
    return compilation;
  }

  public Analysis analysis() {
    return analysis;
  }

  /** Returns whether the set compiles. */
  public boolean attributeAll() {
    Set<Path> started = new HashSet<>();
    compilation.attributeAll(
        file -> {
          started.add(file);
          progress.update(
              "compiling " + Math.min(started.size(), texts.size()) + "/" + texts.size());
        });
    return compilation.errors().isEmpty();
  }

  /** Checks an attributed file, unless its text tells that it is out of scope. */
  public Verdict check(Path file) {
    progress.update("checking " + ++checked + "/" + set.reported().size());
    CompilationUnitTree unit = compilation.unit(file).orElse(null);
    if (unit == null) {
      return Verdict.CLEAN;
    }
    Omission omission = scope.omits(unit, text(file)).orElse(null);
    return new Verdict(omission == null ? analysis.check(unit) : Verdict.CLEAN.report(), omission);
  }

  public Map<Path, Verdict> checkAll() {
    Map<Path, Verdict> verdicts = new HashMap<>();
    if (attributeAll()) {
      set.reported().forEach(file -> verdicts.put(file, check(file)));
    }
    return verdicts;
  }
}
