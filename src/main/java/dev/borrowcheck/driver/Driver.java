package dev.borrowcheck.driver;

import static java.util.Objects.requireNonNull;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.Finding;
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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compiles and checks source sets in order, each against the fresh classes of earlier ones. */
public final class Driver {
  public static final String ENCODING_ADVICE = "name its encoding with --encoding";

  private final Selection selection;
  private final Settings settings;
  private final Progress wholeProgress;
  private final Map<Path, TextFile> sources = new LinkedHashMap<>();

  /** Reads every file once, so that all runs see the same text. */
  public Driver(Selection selection, Settings settings, Progress progress) {
    this.selection = selection;
    this.settings = settings;
    this.wholeProgress = progress;
    for (SourceSet set : selection.sets()) {
      for (Path file : set.files()) {
        sources.put(
            file, TextFile.readKeepingBytes(file, set.options().encoding(), ENCODING_ADVICE));
      }
    }
  }

  /** Whether some files compile together. */
  public static boolean compiles(List<Path> files, CompilerOptions options) {
    return Analysis.onDeepStack(
        () -> {
          try (Scratch scratch = Scratch.create();
              Compilation compilation =
                  new Compilation(files, options, Map.of(), scratch.folder())) {
            compilation.attribute(file -> {});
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
      Path classes = scratch.newFolder();
      try (Compilation compilation =
          new Compilation(set.files(), against(freshClasses, set.options()), texts, classes)) {
        Set<Path> started = new HashSet<>();
        Progress progress = progressOf(set);
        progress.update("parsing " + texts.size() + " files");
        compilation.attribute(
            file -> {
              started.add(file);
              progress.update(
                  "compiling " + Math.min(started.size(), texts.size()) + "/" + texts.size());
            });
        if (compilation.errors().isEmpty()) {
          for (Path file : set.reported()) {
            compilation
                .unit(file)
                .flatMap(unit -> selection.scope().omits(unit, requireNonNull(texts.get(file))))
                .ifPresent(reason -> passedOver.put(file, reason));
          }
          check(
              set.reported().stream().filter(file -> !passedOver.containsKey(file)).toList(),
              compilation,
              reports,
              progress);
          if (selection.sets().stream().anyMatch(later -> later.needs(set))) {
            compilation.generate();
            freshClasses.put(requireNonNull(set.output()), classes);
          }
        }
        if (!compilation.errors().isEmpty()) {
          return new Outcome(reports, passedOver, compilation.errors());
        }
      }
    }
    return new Outcome(reports, passedOver, List.of());
  }

  private Progress progressOf(SourceSet set) {
    List<SourceSet> sets = selection.sets();
    String part =
        sets.size() == 1 ? "" : "source set " + (sets.indexOf(set) + 1) + "/" + sets.size() + ": ";
    return status -> wholeProgress.update(part + status);
  }

  private void check(
      List<Path> files, Compilation compilation, Map<Path, Report> reports, Progress progress) {
    Analysis analysis = new Analysis(compilation.context(), settings);
    Map<URI, Path> byUri = new HashMap<>();
    files.forEach(
        file ->
            compilation
                .unit(file)
                .ifPresent(unit -> byUri.put(unit.getSourceFile().toUri(), file)));
    Map<Path, List<Finding>> findings = new LinkedHashMap<>();
    Map<Path, List<Gap>> gaps = new HashMap<>();
    for (Path file : files) {
      progress.update("checking " + (findings.size() + 1) + "/" + files.size());
      Report report =
          compilation.unit(file).map(analysis::check).orElse(new Report(List.of(), List.of()));
      findings.put(file, report.findings());
      // A gap is met at its first caller, but it is its own file that may be missing findings.
      for (Gap gap : report.gaps()) {
        gaps.computeIfAbsent(
                byUri.getOrDefault(gap.place().file(), file), owner -> new ArrayList<>())
            .add(gap);
      }
    }
    findings.forEach(
        (file, found) -> reports.put(file, new Report(found, gaps.getOrDefault(file, List.of()))));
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
