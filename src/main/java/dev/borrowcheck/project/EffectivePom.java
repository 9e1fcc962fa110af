package dev.borrowcheck.project;

import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.config.Globs;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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

  String name() {
    return project.value("groupId").orElseThrow() + "_" + project.value("artifactId").orElseThrow();
  }

  Path buildFolder() {
    return folder("directory");
  }

  /** The effective pom does not say where it lies. */
  Path module() {
    return Stream.of(buildFolder(), folder("sourceDirectory"))
        .flatMap(folder -> new BuildFinder(List.of(BuildTool.MAVEN)).moduleOf(folder).stream())
        .findFirst()
        .map(BuildFinder.Module::folder)
        .orElseGet(() -> buildFolder().resolve("..").normalize());
  }

  /** Takes the roots that the compiler was seen to get, if any, as does {@link #generatedRoots}. */
  List<Path> roots(List<Path> seen) {
    return allRoots(seen).filter(root -> !root.startsWith(buildFolder())).toList();
  }

  List<Path> generatedRoots(List<Path> seen) {
    Path generated = buildFolder().resolve(test ? "generated-test-sources" : "generated-sources");
    Stream<Path> byConvention =
        Stream.of(Objects.requireNonNullElse(generated.toFile().list(), new String[0]))
            .sorted()
            .map(generated::resolve)
            .filter(Files::isDirectory);
    return Stream.concat(
            allRoots(seen).filter(root -> root.startsWith(buildFolder())), byConvention)
        .filter(
            root ->
                !runsProcessors()
                    || !(root.endsWith("annotations") || root.endsWith("test-annotations")))
        .distinct()
        .toList();
  }

  /** The Java files in some roots that one of the compiler's executions includes. */
  List<Path> filesIn(List<Path> roots) {
    List<Predicate<String>> executions = executions().map(this::filter).toList();
    Set<Path> files = new LinkedHashSet<>();
    for (Path root : roots) {
      for (Path file : JavaFiles.under(List.of(root))) {
        String name = Baseline.relativePath(root, file);
        if (executions.isEmpty() || executions.stream().anyMatch(one -> one.test(name))) {
          files.add(file);
        }
      }
    }
    return JavaFiles.under(List.copyOf(files));
  }

  private Predicate<String> filter(Xml execution) {
    Globs includes =
        new Globs(execution.values("configuration/" + (test ? "testIncludes" : "includes") + "/*"));
    Globs excludes =
        new Globs(execution.values("configuration/" + (test ? "testExcludes" : "excludes") + "/*"));
    return file -> (includes.isEmpty() || includes.match(file)) && !excludes.match(file);
  }

  /** Those that compile the module's own roots. */
  private Stream<Xml> executions() {
    return plugin("maven-compiler-plugin")
        .flatMap(plugin -> plugin.all("executions/execution").stream())
        .filter(
            execution -> execution.values("goals/goal").contains(test ? "testCompile" : "compile"))
        .filter(execution -> !execution.values("phase").contains("none"))
        .filter(execution -> execution.all("configuration/compileSourceRoots").isEmpty());
  }

  Charset encoding() {
    return setting("encoding")
        .or(() -> project.value("properties/project.build.sourceEncoding"))
        .map(Encodings::named)
        .orElseGet(Encodings::ofPlatform);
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
    List<String> options =
        new ArrayList<>(
            LanguageLevel.options(
                testSetting("testRelease").or(() -> setting("release")),
                testSetting("testSource").or(() -> setting("source"))));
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

  private Stream<Path> allRoots(List<Path> seen) {
    return (seen.isEmpty() ? declaredRoots() : seen.stream()).filter(Files::isDirectory).distinct();
  }

  private Stream<Path> declaredRoots() {
    Path base = module();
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
    return Stream.concat(
        Stream.of(folder(test ? "testSourceDirectory" : "sourceDirectory")), added);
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
}
