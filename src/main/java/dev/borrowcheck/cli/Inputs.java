package dev.borrowcheck.cli;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.scope.Scope;
import dev.borrowcheck.project.BuildFinder;
import dev.borrowcheck.project.BuildTool;
import dev.borrowcheck.project.Layout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to check: the options that {@code check}, {@code fix} and {@code baseline} share. */
final class Inputs {
  @Parameters(
      arity = "0..*",
      paramLabel = "PATH",
      description =
          "Java files and folders. Default: the working folder. @FILE reads one argument from each line.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private CompileOptions compile = new CompileOptions();
  @Mixin private ConfigurationOptions overrides = new ConfigurationOptions();

  @Option(
      names = "--skip",
      paramLabel = "PATH",
      description = "Compile this file or folder too, but report nothing in it.")
  private List<Path> skipped = new ArrayList<>();

  @Option(names = "--tests", description = "Check a build's test sources too.")
  private boolean tests;

  @Option(
      names = "--maven-option",
      paramLabel = "ARG",
      description = "An argument for Maven, as in --maven-option=-Pci.")
  private List<String> mavenOptions = new ArrayList<>();

  @Option(
      names = "--gradle-option",
      paramLabel = "ARG",
      description = "An argument for Gradle, as in --gradle-option=--offline.")
  private List<String> gradleOptions = new ArrayList<>();

  @Option(
      names = "--build-tool",
      paramLabel = "TOOL",
      description = "Ask only maven or only gradle. Default: Maven, where a folder has both.")
  private @Nullable BuildTool buildTool;

  private @Nullable Layout layout;

  /** The paths that the user named, or else the working folder. */
  List<Path> paths() {
    return paths.isEmpty() ? List.of(Path.of("").toAbsolutePath()) : paths;
  }

  Configuration configuration() {
    for (Path path : paths()) {
      if (!Files.exists(path)) {
        throw new BadInputException(path + ": no such file or folder");
      }
    }
    return overrides.load(() -> layout().projectRoot());
  }

  Driver driver(Scope scope, Settings settings, Terminal terminal) {
    layout().unreadConfiguration(scope.configuration().root()).forEach(terminal::note);
    Selector selector = new Selector(scope, paths(), skipped, compile, terminal);
    layout()
        .builds()
        .forEach(
            (build, selected) ->
                selector.addBuild(
                    build,
                    selected,
                    tests,
                    build.tool() == BuildTool.MAVEN ? mavenOptions : gradleOptions));
    layout().aboveBuilds().forEach(selector::addBesideBuilds);
    if (!layout().plain().isEmpty()) {
      selector.addPlain(layout().plain(), tests);
    }
    Driver driver = new Driver(selector.selection(), settings, terminal);
    Outcomes.tellEncodingFlaws(driver, terminal);
    return driver;
  }

  private Layout layout() {
    if (layout == null) {
      BuildFinder finder =
          buildTool == null ? BuildFinder.ANY : new BuildFinder(List.of(buildTool));
      layout = compile.hasClassPath() ? Layout.withoutBuilds(paths()) : Layout.of(paths(), finder);
    }
    return layout;
  }
}
