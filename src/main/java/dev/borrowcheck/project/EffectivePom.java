package dev.borrowcheck.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one module's effective pom says about compiling its main or its test sources. */
record EffectivePom(Xml project, boolean test) {
  /** They add checks, not code, and some do not run on every JDK. */
  private static final Set<String> CHECKERS =
      Set.of(
          "dev.borrowcheck",
          "com.google.errorprone",
          "com.uber.nullaway",
          "tech.picnic.error-prone-support");

  Path output() {
    return folder(test ? "testOutputDirectory" : "outputDirectory");
  }

  List<Path> roots() {
    return declaredRoots().filter(root -> !root.startsWith(folder("directory"))).toList();
  }

  List<Path> generatedRoots() {
    Path generated =
        folder("directory").resolve(test ? "generated-test-sources" : "generated-sources");
    Stream<Path> byConvention =
        Stream.of(Objects.requireNonNullElse(generated.toFile().list(), new String[0]))
            .filter(name -> !runsProcessors() || !name.matches("(test-)?annotations"))
            .sorted()
            .map(generated::resolve)
            .filter(Files::isDirectory);
    return Stream.concat(
            byConvention, declaredRoots().filter(root -> root.startsWith(folder("directory"))))
        .distinct()
        .toList();
  }

  Charset encoding() {
    return setting("encoding")
        .or(() -> project.value("properties/project.build.sourceEncoding"))
        .map(Encodings::named)
        .orElse(UTF_8);
  }

  boolean runsProcessors() {
    return !setting("proc").orElse("").equals("none");
  }

  /** Whether processors come from a path of their own, and not from the class path. */
  boolean hasProcessorPath() {
    return !configured("annotationProcessorPaths/*").isEmpty();
  }

  /** A pom that depends on the annotation processors, if there are any. */
  Optional<String> processorPom() {
    String dependencies =
        configured("annotationProcessorPaths/*").stream()
            .filter(path -> !CHECKERS.contains(path.value("groupId").orElse("")))
            .map(path -> path.as("dependency"))
            .collect(Collectors.joining());
    if (dependencies.isEmpty()) {
      return Optional.empty();
    }
    String inherited =
        Stream.of("dependencyManagement", "repositories")
            .flatMap(name -> project.all(name).stream())
            .map(part -> part.as(part.name()))
            .collect(Collectors.joining());
    return Optional.of(
        "<project><modelVersion>4.0.0</modelVersion><groupId>dev.borrowcheck</groupId>"
            + "<artifactId>annotation-processors</artifactId><version>0</version>"
            + inherited
            + "<dependencies>"
            + dependencies
            + "</dependencies></project>");
  }

  List<String> javacOptions() {
    List<String> options = new ArrayList<>();
    Optional<String> release = testSetting("testRelease").or(() -> setting("release"));
    Optional<String> source = testSetting("testSource").or(() -> setting("source"));
    if (release.isPresent()) {
      options.addAll(List.of("--release", atLeast8(release.get())));
    } else {
      source.ifPresent(level -> options.addAll(List.of("-source", atLeast8(level))));
    }
    if (setting("enablePreview").orElse("").equals("true")) {
      options.add("--enable-preview");
    }
    List<String> processors = configured("annotationProcessors/*").stream().map(Xml::text).toList();
    if (!processors.isEmpty() && runsProcessors()) {
      options.addAll(List.of("-processor", String.join(",", processors)));
    }
    configured("compilerArgs/*").stream()
        .map(Xml::text)
        .filter(argument -> !argument.isEmpty() && !argument.startsWith("${"))
        .forEach(options::add);
    return options;
  }

  private Stream<Path> declaredRoots() {
    Path base = folder("directory").resolve("..").normalize();
    Stream<Path> added =
        plugin("build-helper-maven-plugin")
            .flatMap(plugin -> plugin.all("executions/execution").stream())
            .filter(
                execution ->
                    execution
                        .values("goals/goal")
                        .contains(test ? "add-test-source" : "add-source"))
            .flatMap(execution -> execution.values("configuration/sources/*").stream())
            .map(source -> base.resolve(source).normalize());
    return Stream.concat(Stream.of(folder(test ? "testSourceDirectory" : "sourceDirectory")), added)
        .filter(Files::isDirectory);
  }

  private Path folder(String name) {
    return Path.of(project.value("build/" + name).orElseThrow()).normalize();
  }

  private Optional<String> testSetting(String name) {
    return test ? setting(name) : Optional.empty();
  }

  private Optional<String> setting(String name) {
    return compilerConfigurations()
        .flatMap(configuration -> configuration.value(name).stream())
        .findFirst()
        .or(() -> project.value("properties/maven.compiler." + name));
  }

  private List<Xml> configured(String path) {
    return compilerConfigurations()
        .map(configuration -> configuration.all(path))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** That of the default execution first, then the plugin's. */
  private Stream<Xml> compilerConfigurations() {
    String id = test ? "default-testCompile" : "default-compile";
    return plugin("maven-compiler-plugin")
        .flatMap(
            plugin ->
                Stream.concat(
                    plugin.all("executions/execution").stream()
                        .filter(execution -> execution.values("id").contains(id)),
                    Stream.of(plugin)))
        .flatMap(holder -> holder.all("configuration").stream());
  }

  private Stream<Xml> plugin(String artifactId) {
    return project.all("build/plugins/plugin").stream()
        .filter(plugin -> plugin.values("artifactId").contains(artifactId));
  }

  /** Current compilers refuse older levels. */
  private static String atLeast8(String level) {
    return level.matches("(1\\.)?[1-8]") ? "8" : level;
  }
}
