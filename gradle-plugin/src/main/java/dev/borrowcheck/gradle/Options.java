package dev.borrowcheck.gradle;

import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.file.Directory;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;

/** A project's options: a Gradle property, else its own block, else its parent project's block. */
final class Options {
  private static final String PREFIX = "borrowcheck.";
  private static final String SEVERITY = Configuration.severityOption("");

  final Provider<Boolean> skip;
  final Provider<Boolean> tests;
  final Provider<List<String>> extraSourceSets;
  final Provider<Directory> root;
  final Provider<List<String>> jvmArgs;
  final Provider<String> failOn;
  final Provider<Boolean> cache;
  final Provider<Boolean> dryRun;
  final Provider<Boolean> suggested;
  final Provider<String> prefer;
  final Provider<Boolean> prune;

  private final Project project;
  private final BorrowCheckExtension own;
  private final BorrowCheckExtension inherited;
  private final Map<String, Provider<?>> overrides = new TreeMap<>();
  private final List<String> names = new ArrayList<>();

  Options(Project project, BorrowCheckExtension own, BorrowCheckExtension inherited) {
    this.project = project;
    this.own = own;
    this.inherited = inherited;

    own.getSeverity().set(inherited.getSeverity());
    overrides.put("strict", flag("strict", BorrowCheckExtension::getStrict));
    overrides.put("hints", flag("hints", BorrowCheckExtension::getHints));
    overrides.put("generated", flag("generated", BorrowCheckExtension::getGenerated));
    overrides.put("failOnCrash", flag("failOnCrash", BorrowCheckExtension::getFailOnCrash));
    overrides.put("baseline", text("baseline", BorrowCheckExtension::getBaseline));
    overrides.put("includes", joined(list("includes", BorrowCheckExtension::getIncludes)));
    overrides.put("excludes", joined(list("excludes", BorrowCheckExtension::getExcludes)));
    overrides.put("models", joined(list("models", BorrowCheckExtension::getModels)));

    skip = flag("skip", BorrowCheckExtension::getSkip).orElse(false);
    tests = flag("tests", BorrowCheckExtension::getTests).orElse(false);
    extraSourceSets = own.getExtraSourceSets();
    jvmArgs = list("jvmArgs", BorrowCheckExtension::getJvmArgs);
    failOn = text("failOn", BorrowCheckExtension::getFailOn).orElse("error");
    cache = flag("cache", BorrowCheckExtension::getCache).orElse(true);
    dryRun = flag("dryRun", BorrowCheckExtension::getDryRun).orElse(false);
    suggested = flag("suggested", BorrowCheckExtension::getSuggested).orElse(false);
    prefer = text("prefer", BorrowCheckExtension::getPrefer).orElse("copies");
    prune = flag("prune", BorrowCheckExtension::getPrune).orElse(false);

    own.getRoot().convention(inherited.getRoot());
    Directory top = project.getLayout().getProjectDirectory().dir(project.getRootDir().getPath());
    root = property("root").map(top::dir).orElse(own.getRoot());
  }

  /** The options that override {@code borrowcheck.properties}, under the same names. */
  Map<String, String> overrides() {
    Map<String, String> given = new TreeMap<>();
    own.getSeverity().get().forEach((check, level) -> given.put(SEVERITY + check, level));
    properties(SEVERITY)
        .forEach((name, level) -> given.put(name.substring(PREFIX.length()), level));
    overrides.forEach(
        (name, value) -> {
          if (value.isPresent()) {
            given.put(name, value.get().toString());
          }
        });
    return given;
  }

  /** Throws on a misspelt property, which Gradle would ignore. */
  void verify() {
    for (String property : properties("").keySet()) {
      String name = property.substring(PREFIX.length());
      // A build commonly keeps the plugin's version in a property.
      if (!names.contains(name) && !name.startsWith(SEVERITY) && !property.endsWith(".version")) {
        throw Spelling.unknown("property", property, names.stream().map(PREFIX::concat).toList());
      }
    }
  }

  private Map<String, String> properties(String start) {
    return project.getProviders().gradlePropertiesPrefixedBy(PREFIX + start).get();
  }

  private Provider<String> property(String name) {
    names.add(name);
    return project.getProviders().gradleProperty(PREFIX + name);
  }

  /** A bare {@code -Pborrowcheck.strict} has an empty value, and means true. */
  private Provider<Boolean> flag(
      String name, Function<BorrowCheckExtension, Property<Boolean>> option) {
    return property(name)
        .map(value -> value.isEmpty() || Configuration.bool(PREFIX + name, value))
        .orElse(option.apply(own).convention(option.apply(inherited)));
  }

  private Provider<String> text(
      String name, Function<BorrowCheckExtension, Property<String>> option) {
    return property(name).orElse(option.apply(own).convention(option.apply(inherited)));
  }

  private Provider<List<String>> list(
      String name, Function<BorrowCheckExtension, ListProperty<String>> option) {
    // Not a convention, which 'add' would discard.
    option.apply(own).set(option.apply(inherited));
    return property(name).map(Options::items).orElse(option.apply(own));
  }

  static List<String> items(String list) {
    return Stream.of(list.split(",")).map(String::strip).filter(item -> !item.isEmpty()).toList();
  }

  private static Provider<String> joined(Provider<List<String>> list) {
    return list.filter(items -> !items.isEmpty()).map(items -> String.join(",", items));
  }
}
