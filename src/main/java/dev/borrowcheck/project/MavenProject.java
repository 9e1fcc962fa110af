package dev.borrowcheck.project;

import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.text.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Asks Maven how a project is compiled. */
final class MavenProject {
  private static final String CLASS_PATH_GOAL =
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";
  private static final String EFFECTIVE_POM_GOAL =
      "org.apache.maven.plugins:maven-help-plugin:3.5.1:effective-pom";

  /** In parallel, the modules' lines would mingle in the log. */
  private static final List<String> OPTIONS =
      List.of("--batch-mode", "--threads=1", "-Dborrowcheck.skip");

  private final BuildProcess maven;
  private final Path scratch;
  private final Path effectivePoms;
  private final Map<String, List<Path>> processorPaths = new HashMap<>();
  private MavenLog log = new MavenLog(List.of());

  MavenProject(BuildProcess maven, Path scratch) {
    this.maven = maven;
    this.scratch = scratch;
    this.effectivePoms = scratch.resolve("effective.xml");
  }

  List<BuildSources> sources(boolean withTests) {
    List<String> goals = runUntilAnswered(withTests);
    Xml poms = Xml.read(effectivePoms);
    List<EffectivePom> sets =
        (poms.name().equals("project") ? Stream.of(poms) : poms.all("project").stream())
            .filter(project -> !project.values("packaging").contains("pom"))
            .flatMap(
                project ->
                    Stream.of(new EffectivePom(project, false), new EffectivePom(project, true)))
            .filter(pom -> withTests || !pom.test())
            .toList();
    if (sets.stream().anyMatch(this::lacksClassPath)) {
      Path files = classPathFile("${project.groupId}_${project.artifactId}");
      require(concat(goals, classPathGoal(files)));
    }
    return sets.stream().map(this::sources).toList();
  }

  /**
   * Returns the goals that worked. Maven resolves a module to its output folder only once its
   * compile phase has passed, and its test jar only after test-compile.
   */
  private List<String> runUntilAnswered(boolean withTests) {
    String phase = withTests ? "test-compile" : "compile";
    List<String> first = withoutCompiling(phase);
    if (describes(first)) {
      return first;
    }
    // Some plugins read classes. The compiler's errors are ours to report, and may be no more than
    // the findings of our own javac flag.
    List<String> second =
        log.lacksADependency() && !withTests
            ? withoutCompiling("test-compile")
            : List.of("-Dmaven.compiler.failOnError=false", phase);
    if (log.failedInAGoal() && describes(second)) {
      return second;
    }
    throw maven.failure(log.errors());
  }

  private static List<String> withoutCompiling(String phase) {
    return List.of("-Dmaven.main.skip", "-Dmaven.test.skip", phase);
  }

  private boolean describes(List<String> goals) {
    // The poms first: plugins add properties whose names XML does not allow.
    List<String> describing =
        List.of(MavenLog.SHOW_PARAMETERS, EFFECTIVE_POM_GOAL, "-Doutput=" + effectivePoms);
    boolean succeeded = maven.run(concat(OPTIONS, concat(describing, goals)));
    log = new MavenLog(maven.output());
    return succeeded;
  }

  private void require(List<String> goals) {
    if (!maven.run(concat(OPTIONS, goals))) {
      throw maven.failure(new MavenLog(maven.output()).errors());
    }
  }

  /** As when Maven logs elsewhere, or another plugin than the usual one compiles. */
  private boolean lacksClassPath(EffectivePom pom) {
    return log.classPath(pom.output()).isEmpty() && !pom.roots(List.of()).isEmpty();
  }

  private BuildSources sources(EffectivePom pom) {
    List<Path> classPath =
        dependencies(pom).stream().filter(entry -> !entry.equals(pom.output())).distinct().toList();
    List<Path> added = log.sourceRoots(pom.output());
    List<Path> roots = pom.roots(added);
    List<Path> generatedRoots = pom.generatedRoots(added);
    // The module's own output comes last, for the classes of other languages.
    CompilerOptions options =
        new CompilerOptions(
            concat(classPath, List.of(pom.output())),
            List.of(),
            roots.isEmpty() ? List.of() : processorPath(pom, classPath),
            pom.encoding(),
            pom.javacOptions());
    return new BuildSources(
        pom.module(),
        pom.buildFolder(),
        roots,
        generatedRoots,
        pom.filesIn(concat(roots, generatedRoots)),
        pom.output(),
        options);
  }

  private List<Path> dependencies(EffectivePom pom) {
    Path file = classPathFile(pom.name());
    List<Path> main = List.of(new EffectivePom(pom.project(), false).output());
    return log.classPath(pom.output())
        .orElseGet(() -> Files.exists(file) ? concat(main, readClassPath(file)) : main);
  }

  private List<Path> processorPath(EffectivePom pom, List<Path> classPath) {
    if (!pom.runsProcessors()) {
      return List.of();
    }
    return pom.hasProcessorPath()
        ? pom.processorPom()
            .map(text -> processorPaths.computeIfAbsent(text, this::resolve))
            .orElse(List.of())
        : classPath;
  }

  private List<Path> resolve(String pomText) {
    Path pom = scratch.resolve("pom.xml");
    Path resolved = classPathFile("processors-" + processorPaths.size());
    try {
      Files.writeString(pom, pomText);
    } catch (IOException e) {
      throw TextFile.failure("write", pom, e);
    }
    require(concat(List.of("--file", pom.toString()), classPathGoal(resolved)));
    return readClassPath(resolved);
  }

  private Path classPathFile(String name) {
    return scratch.resolve(name + ".txt");
  }

  private static List<String> classPathGoal(Path file) {
    return List.of(CLASS_PATH_GOAL, "-DoutputEncoding=UTF-8", "-Dmdep.outputFile=" + file);
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<Path> readClassPath(Path file) {
    return Stream.of(String.join("", TextFile.readLines(file)).split(File.pathSeparator))
        .filter(entry -> !entry.isBlank())
        .map(Path::of)
        .toList();
  }
}
