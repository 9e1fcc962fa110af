package dev.borrowcheck.driver;

import static java.util.Objects.requireNonNull;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.host.javac.Analysis;
import dev.borrowcheck.host.scope.Omission;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compiles and checks source sets in order, each against the fresh classes of earlier ones. */
public final class Driver {
  public static final String ENCODING_ADVICE = "name its encoding with --encoding";

  private record Pass(Map<Path, Verdict> verdicts, List<CompileError> errors, boolean isInOrder) {}

  private final Selection selection;
  private final Settings settings;
  private final Progress wholeProgress;
  private final Map<Path, TextFile> sources;
  private final Map<SourceSet, SetChecker> checkers;

  /** Reads every file once, so that all runs see the same text. */
  public Driver(Selection selection, Settings settings, Progress progress) {
    this(selection, settings, progress, new LinkedHashMap<>(), Map.of());
    for (SourceSet set : selection.sets()) {
      for (Path file : set.files()) {
        sources.put(
            file, TextFile.readKeepingBytes(file, set.options().encoding(), ENCODING_ADVICE));
      }
    }
  }

  private Driver(
      Selection selection,
      Settings settings,
      Progress progress,
      Map<Path, TextFile> sources,
      Map<SourceSet, SetChecker> checkers) {
    this.selection = selection;
    this.settings = settings;
    this.wholeProgress = progress;
    this.sources = sources;
    this.checkers = checkers;
  }

  /** A driver for some of the same sets, which checks those with a checker by that. */
  public Driver part(Selection part, Map<SourceSet, ? extends SetChecker> partCheckers) {
    return new Driver(part, settings, wholeProgress, sources, Map.copyOf(partCheckers));
  }

  public Selection selection() {
    return selection;
  }

  /** Whether some files compile together. */
  public static boolean compiles(List<Path> files, CompilerOptions options) {
    return Analysis.onDeepStack(
        () -> {
          try (Scratch scratch = Scratch.create();
              Compilation compilation =
                  new Compilation(files, options, Map.of(), scratch.folder())) {
            compilation.attributeAll(file -> {});
            return compilation.errors().isEmpty();
          }
        });
  }

  /** A file as it was on disk. */
  public TextFile source(Path file) {
    return requireNonNull(sources.get(file));
  }

  /** The files with bytes that are not valid in their encoding. */
  public List<TextFile> flawedSources() {
    return sources.values().stream().filter(source -> source.flaw().isPresent()).toList();
  }

  /** The text of any source file that javac read, if it can still be had. */
  public Optional<String> text(Path file) {
    TextFile known = sources.get(file);
    if (known == null) {
      // Javac names a file by its real path.
      known =
          sources.values().stream()
              .filter(source -> Objects.equals(source.path().getFileName(), file.getFileName()))
              .filter(source -> Links.resolve(source.path()).equals(file))
              .findFirst()
              .orElse(null);
    }
    try {
      return Optional.of(
          known != null
              ? known.shownText()
              : new String(Files.readAllBytes(file), selection.sets().get(0).options().encoding()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Checks the files, with {@code changed} in place of what they hold. Writes none of them. */
  public Outcome run(Map<Path, String> changed) {
    return Analysis.onDeepStack(
        () -> {
          try (Scratch scratch = Scratch.create()) {
            return run(changed, scratch);
          }
        });
  }

  private Outcome run(Map<Path, String> changed, Scratch scratch) {
    Map<Path, Report> reports = new LinkedHashMap<>();
    Map<Path, Path> freshClasses = new HashMap<>();
    Map<Path, Omission> passedOver = new TreeMap<>(selection.passedOver());
    for (SourceSet set : selection.sets()) {
      Map<Path, String> texts = new HashMap<>();
      set.files().forEach(file -> texts.put(file, changed.getOrDefault(file, source(file).text())));
      CompilerOptions options = against(freshClasses, set.options());
      Path classes = scratch.newFolder();
      Pass pass = pass(set, texts, options, classes, checkers.getOrDefault(set, SetChecker.WHOLE));
      // Which errors javac reports depends on the order in which it takes the files.
      if (pass.errors.isEmpty()
          ? !pass.verdicts.keySet().containsAll(set.reported())
          : !pass.isInOrder) {
        pass = pass(set, texts, options, classes, SetChecker.WHOLE);
      }
      if (!pass.errors.isEmpty()) {
        return new Outcome(reports, passedOver, pass.errors);
      }
      collect(set, pass.verdicts, reports, passedOver);
      if (isNeeded(set)) {
        freshClasses.put(requireNonNull(set.output()), classes);
      }
    }
    return new Outcome(reports, passedOver, List.of());
  }

  private Pass pass(
      SourceSet set,
      Map<Path, String> texts,
      CompilerOptions options,
      Path classes,
      SetChecker checker) {
    try (Compilation compilation = new Compilation(set.files(), options, texts, classes)) {
      Progress progress = progressOf(set);
      progress.update("parsing " + texts.size() + " files");
      OpenSet open = new OpenSet(set, texts, compilation, settings, selection.scope(), progress);
      boolean compiles = !isNeeded(set) || open.attributeAll();
      Map<Path, Verdict> verdicts = compiles ? checker.check(open) : Map.of();
      if (isNeeded(set) && compilation.errors().isEmpty()) {
        compilation.generate();
      }
      return new Pass(verdicts, compilation.errors(), compilation.isInOrder());
    }
  }

  private boolean isNeeded(SourceSet set) {
    return selection.sets().stream().anyMatch(later -> later.needs(set));
  }

  private Progress progressOf(SourceSet set) {
    List<SourceSet> sets = selection.sets();
    String part =
        sets.size() == 1 ? "" : "source set " + (sets.indexOf(set) + 1) + "/" + sets.size() + ": ";
    return status -> wholeProgress.update(part + status);
  }

  private static void collect(
      SourceSet set,
      Map<Path, Verdict> verdicts,
      Map<Path, Report> reports,
      Map<Path, Omission> passedOver) {
    Map<Path, Report> checked = new LinkedHashMap<>();
    for (Path file : set.reported()) {
      Verdict verdict = requireNonNull(verdicts.get(file));
      if (verdict.omission() == null) {
        checked.put(file, verdict.report());
      } else {
        passedOver.put(file, verdict.omission());
      }
    }
    Map<Path, List<Gap>> gaps = gapsByOwner(checked);
    checked.forEach(
        (file, report) ->
            reports.put(file, new Report(report.findings(), gaps.getOrDefault(file, List.of()))));
  }

  /** A gap is met at its first caller, but it is its own file that may be missing findings. */
  private static Map<Path, List<Gap>> gapsByOwner(Map<Path, Report> reports) {
    Map<URI, Path> byUri = new HashMap<>();
    Map<Path, List<Gap>> gaps = new HashMap<>();
    reports.forEach(
        (file, report) -> {
          for (Gap gap : report.gaps()) {
            if (byUri.isEmpty()) {
              reports.keySet().forEach(each -> byUri.put(Links.resolve(each).toUri(), each));
            }
            Path owner = byUri.getOrDefault(gap.place().file(), file);
            gaps.computeIfAbsent(owner, any -> new ArrayList<>()).add(gap);
          }
        });
    return gaps;
  }

  private static CompilerOptions against(Map<Path, Path> freshClasses, CompilerOptions options) {
    return new CompilerOptions(
        preferring(freshClasses, options.classPath()),
        options.sourcePath(),
        preferring(freshClasses, options.processorPath()),
        options.encoding(),
        options.javacOptions());
  }

  /** The build's own folder stays behind the fresh one, for resources and other languages. */
  private static List<Path> preferring(Map<Path, Path> freshClasses, List<Path> path) {
    return path.stream()
        .flatMap(entry -> Stream.of(freshClasses.getOrDefault(entry, entry), entry))
        .distinct()
        .toList();
  }
}
