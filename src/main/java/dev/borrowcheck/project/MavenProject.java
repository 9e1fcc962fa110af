package dev.borrowcheck.project;

import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.driver.Scratch;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.host.config.ProjectRoot;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Asks Maven how a project is compiled. That runs the project's build, so it needs trust. */
public final class MavenProject {
  private static final String CLASS_PATH_FILE = "${project.groupId}_${project.artifactId}.txt";

  private final Path scratch;
  private final Maven maven;
  private final Map<String, List<Path>> processorPaths = new HashMap<>();

  private MavenProject(Path root, List<String> mavenArguments, Path scratch) {
    this.scratch = scratch;
    this.maven = new Maven(root, mavenArguments, scratch.resolve("maven.log"));
  }

  /**
   * The top of the reactor, if the path is a folder with a pom or lies in a module's usual source
   * folders.
   */
  public static Optional<Path> containing(Path path) {
    Path start = path.toAbsolutePath().normalize();
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (Files.isRegularFile(folder.resolve("pom.xml"))) {
        boolean inSources =
            Stream.of("src/main/java", "src/test/java")
                .map(folder::resolve)
                .anyMatch(root -> start.startsWith(root) || root.startsWith(start));
        return inSources ? Optional.of(ProjectRoot.reactorOf(folder)) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /**
   * The sources of every module, each after those it depends on. Maven generates sources and copies
   * resources but compiles nothing, so this works on a fresh clone and on code with errors.
   */
  public static List<MavenSources> discover(
      Path root, boolean withTests, List<String> mavenArguments) {
    try (Scratch scratch = Scratch.create()) {
      return new MavenProject(root, mavenArguments, scratch.folder()).sources(withTests);
    }
  }

  private List<MavenSources> sources(boolean withTests) {
    Xml poms = effectivePoms(withTests);
    List<MavenSources> sources = new ArrayList<>();
    for (Xml project : poms.name().equals("project") ? List.of(poms) : poms.all("project")) {
      if (project.values("packaging").contains("pom")) {
        continue;
      }
      String name =
          project.value("groupId").orElseThrow() + "_" + project.value("artifactId").orElseThrow();
      List<Path> classPath = Maven.readClassPath(scratch.resolve(name + ".txt"));
      MavenSources main = sources(new EffectivePom(project, false), classPath);
      sources.add(main);
      if (withTests) {
        sources.add(
            sources(
                new EffectivePom(project, true),
                Stream.concat(Stream.of(main.output()), classPath.stream()).toList()));
      }
    }
    return sources;
  }

  private MavenSources sources(EffectivePom pom, List<Path> classPath) {
    List<Path> processorPath;
    if (!pom.runsProcessors() || pom.roots().isEmpty()) {
      processorPath = List.of();
    } else if (pom.hasProcessorPath()) {
      processorPath =
          pom.processorPom()
              .map(text -> processorPaths.computeIfAbsent(text, this::resolve))
              .orElse(List.of());
    } else {
      processorPath = classPath;
    }
    // The module's own output comes last, for the classes of other languages.
    List<Path> withOutput = Stream.concat(classPath.stream(), Stream.of(pom.output())).toList();
    CompilerOptions options =
        new CompilerOptions(
            withOutput, List.of(), processorPath, pom.encoding(), pom.javacOptions());
    return new MavenSources(pom.test(), pom.roots(), pom.generatedRoots(), pom.output(), options);
  }

  /**
   * Maven resolves a module to its output folder only once its compile phase has passed, and a test
   * jar only after test-compile; but some plugins between the two fail without classes.
   */
  private Xml effectivePoms(boolean withTests) {
    try {
      return effectivePoms(withTests ? "test-compile" : "compile");
    } catch (BadInputException first) {
      try {
        return effectivePoms(withTests ? "compile" : "test-compile");
      } catch (BadInputException second) {
        throw first;
      }
    }
  }

  private Xml effectivePoms(String phase) {
    Path poms = scratch.resolve("effective.xml");
    maven.run(
        List.of(
            "-Dmaven.main.skip",
            "-Dmaven.test.skip",
            "-Dborrowcheck.skip",
            phase,
            Maven.CLASS_PATH_GOAL,
            "-DoutputEncoding=UTF-8",
            "-Dmdep.outputFile=" + scratch.resolve(CLASS_PATH_FILE),
            Maven.EFFECTIVE_POM_GOAL,
            "-Doutput=" + poms));
    return Xml.read(poms);
  }

  private List<Path> resolve(String pomText) {
    Path pom = scratch.resolve("pom.xml");
    Path resolved = scratch.resolve("processors-" + processorPaths.size());
    try {
      Files.writeString(pom, pomText);
    } catch (IOException e) {
      throw TextFile.failure("write", pom, e);
    }
    maven.run(
        List.of(
            "--file",
            pom.toString(),
            Maven.CLASS_PATH_GOAL,
            "-DoutputEncoding=UTF-8",
            "-Dmdep.outputFile=" + resolved));
    return Maven.readClassPath(resolved);
  }
}
