package dev.borrowcheck.cli;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.SourceSet;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.project.JavaFiles;
import dev.borrowcheck.project.MavenProject;
import dev.borrowcheck.project.MavenSources;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to check: the options that {@code check}, {@code fix} and {@code baseline} share. */
final class Inputs {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description =
          "Java files, folders, or a Maven project's folder. @FILE reads one argument from each line.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private CompileOptions compile = new CompileOptions();
  @Mixin private ConfigurationOptions overrides = new ConfigurationOptions();

  @Option(
      names = "--skip",
      paramLabel = "PATH",
      description = "Compile this file or folder too, but report nothing in it.")
  private List<Path> skipped = new ArrayList<>();

  @Option(names = "--tests", description = "Check a Maven project's test sources too.")
  private boolean tests;

  @Option(
      names = "--maven-option",
      paramLabel = "ARG",
      description = "An argument for Maven, as in --maven-option=-Pci.")
  private List<String> mavenOptions = new ArrayList<>();

  Configuration configuration() {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new BadInputException(path + ": no such file or folder");
      }
    }
    return overrides.load(paths.get(0));
  }

  Driver driver(Configuration configuration, Settings settings, Terminal terminal) {
    Set<Path> skippedFiles = new LinkedHashSet<>(JavaFiles.under(skipped));
    Predicate<Path> wanted = file -> configuration.covers(file) && !skippedFiles.contains(file);
    List<SourceSet> sets = new ArrayList<>();
    List<Path> plain = new ArrayList<>();
    Map<Path, List<Path>> byProject = new LinkedHashMap<>();
    for (Path path : paths) {
      Optional<Path> project =
          compile.hasClassPath() ? Optional.empty() : MavenProject.containing(path);
      project
          .map(root -> byProject.computeIfAbsent(root, r -> new ArrayList<>()))
          .orElse(plain)
          .add(path);
    }
    byProject.forEach(
        (root, selected) -> {
          terminal.show("asking Maven for the class path");
          sets.addAll(mavenSets(root, selected.stream().map(Inputs::realPath).toList(), wanted));
        });
    if (!plain.isEmpty()) {
      if (JavaFiles.under(plain).isEmpty()) {
        throw noJavaFiles(plain, "");
      }
      List<Path> files =
          JavaFiles.under(Stream.concat(plain.stream(), skippedFiles.stream()).toList());
      sets.add(split(files, wanted, compile.over(CompilerOptions.DEFAULTS), null));
    }
    if (sets.stream().allMatch(set -> set.reported().isEmpty())) {
      terminal.tell("borrowcheck: note: every file is excluded");
    }
    return new Driver(needed(sets), settings, terminal);
  }

  private List<SourceSet> mavenSets(Path root, List<Path> selected, Predicate<Path> wanted) {
    boolean withTests =
        tests
            || selected.stream()
                .anyMatch(
                    path -> Baseline.relativePath(root, path).matches("(.*/)?src/test(/.*)?"));
    List<SourceSet> sets = new ArrayList<>();
    boolean found = false;
    for (MavenSources sources : MavenProject.discover(root, withTests, mavenOptions)) {
      Set<Path> chosen =
          JavaFiles.under(sources.roots()).stream()
              .filter(file -> selected.stream().anyMatch(file::startsWith))
              .collect(Collectors.toSet());
      found |= !chosen.isEmpty();
      List<Path> files =
          JavaFiles.under(
              Stream.concat(sources.roots().stream(), sources.generatedRoots().stream()).toList());
      if (!files.isEmpty()) {
        sets.add(
            split(
                files,
                wanted.and(chosen::contains),
                compile.over(sources.options()),
                sources.output()));
      }
    }
    if (!found) {
      throw noJavaFiles(selected, " that Maven compiles; pass --tests or --classpath for others");
    }
    return sets;
  }

  private static SourceSet split(
      List<Path> files, Predicate<Path> reported, CompilerOptions options, @Nullable Path output) {
    return new SourceSet(
        files.stream().filter(reported).toList(),
        files.stream().filter(reported.negate()).toList(),
        options,
        output);
  }

  /** The sets with something to report, and the earlier ones that they are compiled against. */
  private static List<SourceSet> needed(List<SourceSet> sets) {
    List<SourceSet> needed = new ArrayList<>();
    for (int i = sets.size() - 1; i >= 0; i--) {
      SourceSet set = sets.get(i);
      if (!set.reported().isEmpty() || needed.stream().anyMatch(later -> later.needs(set))) {
        needed.add(0, set);
      }
    }
    return needed;
  }

  /** Maven names folders by their real paths. */
  private static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw TextFile.failure("read", path, e);
    }
  }

  private static BadInputException noJavaFiles(List<Path> paths, String detail) {
    return new BadInputException(
        "no Java file in "
            + paths.stream().map(Path::toString).collect(Collectors.joining(", "))
            + detail);
  }
}
