package dev.borrowcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.Progress;
import dev.borrowcheck.driver.Selection;
import dev.borrowcheck.driver.SourceSet;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.scope.Omission;
import dev.borrowcheck.host.scope.Scope;
import dev.borrowcheck.project.Build;
import dev.borrowcheck.project.BuildSources;
import dev.borrowcheck.project.ClassPaths;
import dev.borrowcheck.project.JavaFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts the Java files under the user's paths into those to check and those to pass over. */
final class Selector {
  private static final Pattern TEST_FOLDER =
      Pattern.compile("(?i)(.*/)?src/(\\w*tests?|test\\w*|jmh)(/.*)?");

  private static final Pattern PLAIN_TEST = Pattern.compile("(?i)(src/)?[^/]*test[^/]*/.*");

  /** Older first, so that fixes keep to what the code already uses. */
  private static final List<List<String>> LEVELS =
      List.of(List.of("--release", "8"), List.of("--release", "11"), List.of());

  private final Scope scope;
  private final List<Path> paths;
  private final CompileOptions compile;
  private final Progress progress;
  private final Set<Path> skipped;

  /** Whoever names a folder of generated sources wants them checked. */
  private final List<Path> namedThoughGenerated;

  private final List<SourceSet> sets = new ArrayList<>();
  private final Map<Path, Omission> passedOver = new HashMap<>();

  /** Why some of the paths gave nothing to check. */
  private final List<String> complaints = new ArrayList<>();

  Selector(
      Scope scope,
      List<Path> paths,
      List<Path> skipped,
      CompileOptions compile,
      Progress progress) {
    this.scope = scope;
    this.paths = paths;
    this.compile = compile;
    this.progress = progress;
    this.skipped = new LinkedHashSet<>(JavaFiles.under(skipped));
    this.namedThoughGenerated =
        paths.stream()
            .filter(scope::isInBuildFolder)
            .map(path -> path.toAbsolutePath().normalize())
            .toList();
  }

  /** Unless asked for, tests are left out if they lack their libraries. */
  void addPlain(List<Path> plain, boolean tests) {
    if (JavaFiles.under(plain).isEmpty()) {
      throw new BadInputException(noJavaFiles(plain));
    }
    List<Path> files = JavaFiles.under(Stream.concat(plain.stream(), skipped.stream()).toList());
    List<Path> main = files.stream().filter(file -> !isPlainTest(file, plain)).toList();
    if (!tests
        && !compile.hasClassPath()
        && !main.isEmpty()
        && main.size() < files.size()
        && !compiles(files, withoutBuild(List.of()))) {
      files.forEach(file -> passedOver.put(file, Omission.TEST));
      files = main;
    }
    add(files, files, withoutBuild(List.of()), null);
    JavaFiles.survey(
        plain,
        (file, hidden) -> {
          if (hidden) {
            passedOver.putIfAbsent(file, Omission.HIDDEN);
          }
        });
  }

  private static boolean isPlainTest(Path file, List<Path> folders) {
    return folders.stream()
        .anyMatch(
            folder ->
                PLAIN_TEST
                    .matcher(Baseline.relativePath(folder.toAbsolutePath().normalize(), file))
                    .matches());
  }

  /** Adds what a build compiles of the selected paths. */
  void addBuild(Build build, List<Path> selected, boolean tests, List<String> arguments) {
    Predicate<Path> isTest =
        path -> TEST_FOLDER.matcher(Baseline.relativePath(build.root(), path)).matches();
    boolean withTests = tests || selected.stream().anyMatch(isTest);
    Map<Path, Omission> present = survey(selected, file -> !withTests && isTest.test(file));
    passedOver.putAll(present);
    if (Set.copyOf(present.values()).equals(Set.of(Omission.EXCLUDED))) {
      return;
    }
    Optional<String> obstacle = build.obstacle();
    if (obstacle.isPresent()) {
      if (!addIfTheyCompile(present)) {
        throw new BadInputException(obstacle.get() + "; install it or pass --classpath");
      }
      progress.note(obstacle.get() + "; its code compiles without one");
      return;
    }
    boolean compilesAny = false;
    for (BuildSources sources : build.sources(withTests, arguments, progress)) {
      compilesAny |= add(sources, selected);
    }
    if (!compilesAny && !addIfTheyCompile(present)) {
      complaints.add(
          "%s that %s compiles; pass --tests or --classpath for others"
              .formatted(noJavaFiles(selected), build.tool().title()));
    }
  }

  /** Adds the files of a folder that lie in none of the modules below it. */
  void addBesideBuilds(Path folder, List<Path> modules) {
    Map<Path, Omission> beside = survey(List.of(folder), file -> false);
    beside.keySet().removeIf(file -> modules.stream().anyMatch(file::startsWith));
    passedOver.putAll(beside);
    if (beside.containsValue(Omission.OUTSIDE_SOURCE_ROOTS) && !addIfTheyCompile(beside)) {
      complaints.add(
          "the Java files in "
              + folder
              + " that are in no build do not compile on their own; check them with --classpath");
    }
  }

  /** With the sets that have something to check, and those that they are compiled against. */
  Selection selection() {
    List<SourceSet> needed = new ArrayList<>();
    Map<Path, Omission> unchecked = new HashMap<>(passedOver);
    for (int i = sets.size() - 1; i >= 0; i--) {
      SourceSet set = sets.get(i);
      // One path may pass over what another one names.
      set.reported().forEach(unchecked::remove);
      if (!set.reported().isEmpty() || needed.stream().anyMatch(later -> later.needs(set))) {
        needed.add(0, set);
      }
    }
    if (needed.isEmpty() && !complaints.isEmpty()) {
      throw new BadInputException(String.join("\n", complaints));
    }
    complaints.forEach(progress::note);
    return new Selection(needed, unchecked, scope);
  }

  /** Why each file under some paths is passed over, unless a build turns out to compile it. */
  private Map<Path, Omission> survey(List<Path> under, Predicate<Path> isUnwantedTest) {
    Map<Path, Omission> reasons = new TreeMap<>();
    JavaFiles.survey(
        under,
        (file, hidden) -> {
          Omission otherwise =
              isUnwantedTest.test(file) ? Omission.TEST : Omission.OUTSIDE_SOURCE_ROOTS;
          reasons.put(file, hidden ? Omission.HIDDEN : omission(file).orElse(otherwise));
        });
    return reasons;
  }

  /** Adds surveyed files for which no build gave a class path, if they need none. */
  private boolean addIfTheyCompile(Map<Path, Omission> surveyed) {
    List<Path> files =
        surveyed.keySet().stream()
            .filter(file -> !Set.of(Omission.HIDDEN, Omission.TEST).contains(surveyed.get(file)))
            .toList();
    Optional<CompilerOptions> options =
        LEVELS.stream()
            .filter(level -> surveyed.containsValue(Omission.OUTSIDE_SOURCE_ROOTS))
            .map(this::withoutBuild)
            .filter(candidate -> compiles(files, candidate))
            .findFirst();
    options.ifPresent(working -> add(files, files, working, null));
    return options.isPresent();
  }

  private boolean compiles(List<Path> files, CompilerOptions options) {
    progress.update("trying to compile " + files.size() + " files without a build");
    return Driver.compiles(files, compile.over(options));
  }

  private CompilerOptions withoutBuild(List<String> level) {
    List<Path> folders =
        Stream.concat(paths.stream(), Stream.of(scope.configuration().root())).toList();
    List<Path> jars = compile.hasClassPath() ? List.of() : ClassPaths.librariesIn(folders);
    return new CompilerOptions(jars, List.of(), List.of(), UTF_8, level);
  }

  /** Returns whether any of the files was selected. A module's may lie outside its folder. */
  private boolean add(BuildSources sources, List<Path> selected) {
    boolean whole = selected.stream().anyMatch(sources.module()::startsWith);
    List<Path> asked =
        sources.files().stream()
            .filter(file -> whole || selected.stream().anyMatch(file::startsWith))
            .toList();
    if (!scope.takesGenerated()) {
      asked.stream()
          .filter(sources::isGenerated)
          .forEach(file -> passedOver.put(file, Omission.GENERATED));
    }
    add(sources.files(), asked, sources.options(), sources.output());
    return !asked.isEmpty();
  }

  /** Adds files that are compiled together, of which the user asked for some. */
  private void add(
      List<Path> files, List<Path> asked, CompilerOptions options, @Nullable Path output) {
    Set<Path> reported = new LinkedHashSet<>();
    for (Path file : asked) {
      omission(file)
          .ifPresentOrElse(reason -> passedOver.put(file, reason), () -> reported.add(file));
    }
    if (!files.isEmpty()) {
      List<Path> others = files.stream().filter(file -> !reported.contains(file)).toList();
      sets.add(new SourceSet(List.copyOf(reported), others, compile.over(options), output));
    }
  }

  private Optional<Omission> omission(Path file) {
    if (skipped.contains(file)) {
      return Optional.of(scope.isInBuildFolder(file) ? Omission.GENERATED : Omission.SKIPPED);
    }
    if (namedThoughGenerated.stream().anyMatch(file::startsWith)) {
      return scope.omits(file).filter(reason -> reason != Omission.GENERATED);
    }
    return scope
        .omits(file)
        .or(() -> Optional.ofNullable(passedOver.get(file)).filter(Omission.GENERATED::equals));
  }

  private static String noJavaFiles(List<Path> paths) {
    return "no Java file in "
        + paths.stream().map(Path::toString).collect(Collectors.joining(", "));
  }
}
