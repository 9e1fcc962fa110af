package dev.borrowcheck.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.driver.Scratch;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Asks Gradle how a project is compiled, through an init script that describes each source set. */
final class GradleProject {
  private static final String SCRIPT = "describe.gradle";

  private final BuildProcess gradle;
  private final Scratch scratch;
  private final Set<Path> asked = new HashSet<>();

  GradleProject(BuildProcess gradle, Scratch scratch) {
    this.gradle = gradle;
    this.scratch = scratch;
  }

  /** With those of the builds that it includes from below its own folder. */
  List<BuildSources> sources(Path root, boolean withTests) {
    asked.add(root);
    List<BuildSources> sources = new ArrayList<>();
    for (JsonObject answer : ask(root, withTests)) {
      if (answer.has("includedBuilds")) {
        for (Path included : paths(answer, "includedBuilds")) {
          if (included.startsWith(root) && !asked.contains(included) && hasSources(included)) {
            sources.addAll(sources(included, withTests));
          }
        }
      } else {
        sources.add(sources(answer));
      }
    }
    return sources;
  }

  /** Build logic in Kotlin has Java files too, but only generated ones. */
  private static boolean hasSources(Path build) {
    return JavaFiles.under(List.of(build)).stream()
        .anyMatch(
            file -> build.relativize(file).toString().matches("(?s)(.*[/\\\\])?src[/\\\\].*"));
  }

  private List<JsonObject> ask(Path root, boolean withTests) {
    Path answers = scratch.newFolder();
    Path script = scratch.newFolder().resolve(SCRIPT);
    try (InputStream text = requireNonNull(getClass().getResourceAsStream(SCRIPT))) {
      Files.copy(text, script);
      boolean succeeded =
          gradle.run(
              List.of(
                  "--quiet",
                  "--console=plain",
                  "--project-dir=" + root,
                  "--init-script=" + script,
                  // As properties, since a Gradle that lacks these features refuses their flags.
                  "-Dorg.gradle.configuration-cache=false",
                  "-Dorg.gradle.unsafe.configuration-cache=false",
                  "-Dorg.gradle.unsafe.isolated-projects=false",
                  "-Dorg.gradle.configureondemand=false",
                  "-Dorg.gradle.warning.mode=none",
                  "-Pborrowcheck.answers=" + answers,
                  "-Pborrowcheck.withTests=" + withTests,
                  ":borrowcheckDescribe"));
      if (!succeeded) {
        throw gradle.failure(errors(gradle.output()));
      }
      List<JsonObject> all = new ArrayList<>();
      try (Stream<Path> files = Files.list(answers)) {
        for (Path file : files.sorted().toList()) {
          all.add(JsonParser.parseString(Files.readString(file, UTF_8)).getAsJsonObject());
        }
      }
      return all;
    } catch (IOException e) {
      throw TextFile.failure("use", scratch.folder(), e);
    }
  }

  /** What the first failure says of where and what went wrong. */
  private static List<String> errors(List<String> output) {
    return output.stream()
        .dropWhile(line -> !line.startsWith("FAILURE: ") && !line.contains(": error: "))
        .takeWhile(line -> !line.startsWith("* Try:"))
        .filter(line -> !line.isBlank() && !line.matches("FAILURE: .*|\\* .*:|-+"))
        .toList();
  }

  private static BuildSources sources(JsonObject set) {
    Path module = Path.of(set.get("module").getAsString());
    Path buildFolder = Path.of(set.get("buildFolder").getAsString());
    Path output = Path.of(set.get("output").getAsString());
    List<Path> roots = paths(set, "roots").stream().filter(Files::isDirectory).toList();
    List<String> arguments =
        new ArrayList<>(LanguageLevel.options(text(set, "release"), text(set, "source")));
    arguments.addAll(texts(set, "arguments"));
    CompilerOptions options =
        new CompilerOptions(
            Stream.concat(paths(set, "classPath").stream(), Stream.of(output)).distinct().toList(),
            List.of(),
            arguments.contains("-proc:none") ? List.of() : paths(set, "processorPath"),
            text(set, "encoding").map(Encodings::named).orElseGet(Encodings::ofPlatform),
            arguments);
    return new BuildSources(
        module,
        buildFolder,
        roots.stream().filter(root -> !root.startsWith(buildFolder)).toList(),
        roots.stream().filter(root -> root.startsWith(buildFolder)).toList(),
        paths(set, "files").stream().sorted().toList(),
        output,
        options);
  }

  private static Optional<String> text(JsonObject object, String name) {
    return Optional.ofNullable(object.get(name))
        .filter(JsonElement::isJsonPrimitive)
        .map(JsonElement::getAsString);
  }

  private static List<String> texts(JsonObject object, String name) {
    return object.getAsJsonArray(name).asList().stream().map(JsonElement::getAsString).toList();
  }

  private static List<Path> paths(JsonObject object, String name) {
    return texts(object, name).stream().map(path -> Path.of(path).normalize()).toList();
  }
}
