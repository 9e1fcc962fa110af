package dev.borrowcheck.cli;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.scope.Scope;
import dev.borrowcheck.project.MavenProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  Driver driver(Scope scope, Settings settings, Terminal terminal) {
    Selector selector = new Selector(scope, paths, skipped, compile);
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
          selector.addMavenProject(root, selected, tests, mavenOptions);
        });
    if (!plain.isEmpty()) {
      selector.addPlain(plain);
    }
    return new Driver(selector.selection(), settings, terminal);
  }
}
