package dev.borrowcheck.cli;

import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.driver.Links;
import dev.borrowcheck.driver.Selection;
import dev.borrowcheck.driver.SourceSet;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.scope.Omission;
import dev.borrowcheck.host.scope.Scope;
import dev.borrowcheck.project.JavaFiles;
import dev.borrowcheck.project.MavenProject;
import dev.borrowcheck.project.MavenSources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts the Java files under the user's paths into those to check and those to pass over. */
final class Selector {
  private static final Pattern TEST_FOLDER = Pattern.compile("(.*/)?src/test(/.*)?");

  private final Scope scope;
  private final CompileOptions compile;
  private final Set<Path> skipped;

  /** Whoever names a folder of generated sources wants them checked. */
  private final List<Path> namedThoughGenerated;

  private final List<SourceSet> sets = new ArrayList<>();
  private final Map<Path, Omission> passedOver = new HashMap<>();

  Selector(Scope scope, List<Path> paths, List<Path> skipped, CompileOptions compile) {
    this.scope = scope;
    this.compile = compile;
    this.skipped = new LinkedHashSet<>(JavaFiles.under(skipped));
    this.namedThoughGenerated =
        paths.stream()
            .filter(scope::isInBuildFolder)
            .map(path -> path.toAbsolutePath().normalize())
            .toList();
  }

  void addPlain(List<Path> paths) {
    if (JavaFiles.under(paths).isEmpty()) {
      throw noJavaFiles(paths, "");
    }
    List<Path> files = JavaFiles.under(Stream.concat(paths.stream(), skipped.stream()).toList());
    add(files, files, CompilerOptions.DEFAULTS, null);
    JavaFiles.survey(
        paths,
        (file, hidden) -> {
          if (hidden) {
            passedOver.putIfAbsent(file, Omission.HIDDEN);
          }
        });
  }

  void addMavenProject(Path root, List<Path> paths, boolean tests, List<String> mavenOptions) {
    // Maven names folders by their real paths.
    List<Path> selected = paths.stream().map(Links::resolve).toList();
    Predicate<Path> isSelected = file -> selected.stream().anyMatch(file::startsWith);
    Predicate<Path> isTest =
        path -> TEST_FOLDER.matcher(Baseline.relativePath(root, path)).matches();
    boolean withTests = tests || selected.stream().anyMatch(isTest);
    Set<Path> compiled = new HashSet<>();
    for (MavenSources sources : MavenProject.discover(root, withTests, mavenOptions)) {
      List<Path> files =
          JavaFiles.under(
              Stream.concat(sources.roots().stream(), sources.generatedRoots().stream()).toList());
      List<Path> asked = files.stream().filter(isSelected).toList();
      compiled.addAll(asked);
      if (!scope.takesGenerated()) {
        asked.stream()
            .filter(file -> sources.generatedRoots().stream().anyMatch(file::startsWith))
            .forEach(file -> passedOver.put(file, Omission.GENERATED));
      }
      add(files, asked, sources.options(), sources.output());
    }
    if (compiled.isEmpty()) {
      throw noJavaFiles(selected, " that Maven compiles; pass --tests or --classpath for others");
    }
    JavaFiles.survey(
        selected,
        (file, hidden) -> {
          if (!compiled.contains(file)) {
            Omission reason =
                !withTests && isTest.test(file) ? Omission.TEST : Omission.OUTSIDE_SOURCE_ROOTS;
            passedOver.put(file, hidden ? Omission.HIDDEN : scope.omits(file).orElse(reason));
          }
        });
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
    return new Selection(needed, unchecked, scope);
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

  private static BadInputException noJavaFiles(List<Path> paths, String detail) {
    return new BadInputException(
        "no Java file in "
            + paths.stream().map(Path::toString).collect(Collectors.joining(", "))
            + detail);
  }
}
