package dev.borrowcheck.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.text.Spelling;
import java.io.File;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to compile what is being edited. Hints aside, the project's configuration says what to
 * report.
 *
 * @param classpath if not empty, it is used in place of the build's
 * @param hints if set, it overrides the project's configuration
 */
record EditorSettings(
    List<String> classpath,
    List<String> sourcepath,
    @Nullable Integer release,
    RunBuild runBuild,
    @Nullable Boolean hints) {
  static final EditorSettings DEFAULTS =
      new EditorSettings(List.of(), List.of(), null, RunBuild.ASK, null);

  /** Whether Maven or Gradle may run, and with it whatever code the project's build holds. */
  enum RunBuild {
    ASK,
    /** Without asking for projects in the workspace; a stray file's project still needs a yes. */
    ALWAYS,
    NEVER
  }

  /** Settings in our section that are for the editor's own use. */
  private static final Set<String> NOT_THE_SERVERS = Set.of("javaHome", "trace");

  /** These settings, overridden by those that the editor sent. A bad one alone is left out. */
  EditorSettings with(JsonObject sent, Consumer<String> complaints) {
    EditorSettings settings = this;
    Set<String> taken = new HashSet<>();
    boolean someRefused = false;
    for (String name : sent.keySet()) {
      try {
        if (!sent.get(name).isJsonNull() && !NOT_THE_SERVERS.contains(name)) {
          settings = settings.with(name, sent.get(name));
          taken.add(name);
        }
      } catch (BadInputException e) {
        complaints.accept(String.valueOf(e.getMessage()));
        someRefused = true;
      }
    }
    // What was refused may have been meant to keep the build from running.
    return someRefused && !taken.contains("runBuild") && runBuild == RunBuild.ALWAYS
        ? settings.with("runBuild", new JsonPrimitive("ask"))
        : settings;
  }

  private EditorSettings with(String name, JsonElement value) {
    return switch (name) {
      case "classpath" ->
          new EditorSettings(paths(name, value), sourcepath, release, runBuild, hints);
      case "sourcepath" ->
          new EditorSettings(classpath, paths(name, value), release, runBuild, hints);
      case "release" -> new EditorSettings(classpath, sourcepath, release(value), runBuild, hints);
      case "runBuild" -> new EditorSettings(classpath, sourcepath, release, runBuild(value), hints);
      case "hints" ->
          new EditorSettings(
              classpath,
              sourcepath,
              release,
              runBuild,
              Configuration.bool(name, text(name, value)));
      default ->
          throw Spelling.unknown(
              "editor setting",
              name,
              List.of("classpath", "sourcepath", "release", "runBuild", "hints"));
    };
  }

  /** The entries of a path as {@code javac} takes it. */
  static List<String> split(String path) {
    return Stream.of(path.split(File.pathSeparator)).filter(entry -> !entry.isBlank()).toList();
  }

  private static List<String> paths(String name, JsonElement value) {
    return value.isJsonArray()
        ? value.getAsJsonArray().asList().stream().map(entry -> text(name, entry)).toList()
        : split(text(name, value));
  }

  private static int release(JsonElement value) {
    String release = text("release", value);
    if (!release.matches("\\d{1,4}")) {
      throw new BadInputException("release must be a number such as 17, not " + value);
    }
    return Integer.parseInt(release);
  }

  private static RunBuild runBuild(JsonElement value) {
    String choice = text("runBuild", value);
    List<String> choices = List.of("ask", "always", "never");
    if (!choices.contains(choice)) {
      throw Spelling.unknown("value of runBuild", choice, choices);
    }
    return RunBuild.valueOf(choice.toUpperCase(Locale.ROOT));
  }

  private static String text(String name, JsonElement value) {
    if (!value.isJsonPrimitive()) {
      throw new BadInputException("the editor setting '" + name + "' cannot hold " + value);
    }
    return value.getAsString();
  }
}
