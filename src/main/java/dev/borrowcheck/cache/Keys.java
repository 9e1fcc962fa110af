package dev.borrowcheck.cache;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.Links;
import dev.borrowcheck.driver.Packages;
import dev.borrowcheck.driver.Selection;
import dev.borrowcheck.driver.Selections;
import dev.borrowcheck.driver.SourceSet;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hashes all that decides a source set's findings. A set with an unknown input gets no key. */
final class Keys {
  private static final Pattern MODULE_PATH =
      Pattern.compile("(?s)(?:-p|--module-path|--upgrade-module-path|--patch-module)(?:=(.*))?");

  /** The other options of javac that lead it to files or code. */
  private static final Pattern UNKNOWN_INPUT =
      Pattern.compile(
          "(?s)(-[-\\w./]*(path|dirs)|-cp|--system|-processor)([=:/].*)?|@.*"
              + "|-Xplugin:(?!ErrorProne|BorrowCheck).*");

  private final Driver driver;
  private final Selection selection;
  private final Map<Path, String> changed;
  private final Settings settings;
  private final Contents contents = new Contents();
  private final Map<SourceSet, String> keys = new LinkedHashMap<>();

  Keys(Driver driver, Map<Path, String> changed, Settings settings) {
    this.driver = driver;
    this.selection = Selections.of(driver);
    this.changed = changed;
    this.settings = settings;
  }

  Map<SourceSet, String> all() {
    for (SourceSet set : setsOverlap() ? List.<SourceSet>of() : selection.sets()) {
      try {
        keys.put(set, key(set));
      } catch (IOException | InvalidPathException unknownInput) {
        // The set is checked afresh, and that run names any fault in its inputs.
      }
    }
    return keys;
  }

  /** What a run finds for one set then depends on which others are in the run. */
  private boolean setsOverlap() {
    Set<Path> seen = new HashSet<>();
    return !selection.sets().stream()
        .allMatch(
            set ->
                (set.output() == null || seen.add(set.output()))
                    && set.reported().stream().allMatch(seen::add));
  }

  private String key(SourceSet set) throws IOException {
    Digest digest = new Digest();
    addTools(digest);
    addSettings(digest);
    CompilerOptions options = set.options();
    digest.add(options).add(set.reported().size());
    options.javacOptions().forEach(digest::add);

    List<Path> sources = new ArrayList<>();
    Set<Path> sourceRoots = new LinkedHashSet<>(options.sourcePath());
    for (Path file : set.files()) {
      String text = changed.getOrDefault(file, driver.source(file).text());
      Path real = Links.resolve(file);
      digest.add(file).add(real).add(text);
      sources.addAll(List.of(file.toAbsolutePath(), real));
      sourceRoots.addAll(List.of(Packages.root(file, text), Packages.root(real, text)));
    }
    Set<Path> processorPath = Contents.expanded(options.processorPath());
    Set<Path> paths = Contents.expanded(options.classPath());
    paths.addAll(options.sourcePath());
    paths.addAll(modulePaths(options.javacOptions()));
    for (Path entry : paths) {
      addAges(entry, sourceRoots, digest);
    }
    for (Path folder : options.sourcePath()) {
      // There javac also weighs a source's age against that of a class in a jar.
      for (Path file : Files.isDirectory(folder) ? contents.filesIn(folder) : List.<Path>of()) {
        digest.add(file.toFile().lastModified());
      }
    }
    paths.addAll(processorPath);
    paths.addAll(Processors.inputs(processorPath, sources));
    for (Path entry : paths) {
      digest.add(entry).add(Links.resolve(entry)).add(contents.of(entry));
    }
    for (SourceSet earlier : selection.sets().subList(0, selection.sets().indexOf(set))) {
      if (set.needs(earlier)) {
        String key = keys.get(earlier);
        if (key == null) {
          throw new IOException("it is compiled against a set that has no key");
        }
        digest.add(key);
      }
    }
    return digest.finish();
  }

  private void addTools(Digest digest) throws IOException {
    for (Path code : Installation.code()) {
      digest.add(contents.of(code));
    }
    File classes = new File(System.getProperty("java.home"), "lib/modules");
    digest.add(Runtime.version()).add(classes).add(classes.length()).add(classes.lastModified());
    digest.add(Path.of("").toAbsolutePath()).add(Locale.getDefault());
    Map<String, String> switches = new TreeMap<>();
    System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.startsWith("borrowcheck.") || name.startsWith("lombok."))
        .forEach(name -> switches.put(name, System.getProperty(name, "")));
    digest.add(switches);
  }

  /** By component, so that a new setting cannot be forgotten here. */
  private void addSettings(Digest digest) throws IOException {
    for (RecordComponent component : Settings.class.getRecordComponents()) {
      try {
        Object value = component.getAccessor().invoke(settings);
        digest.add(value instanceof Map<?, ?> map ? new TreeMap<>(map) : String.valueOf(value));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot read " + component, e);
      }
    }
    for (Path model : settings.models()) {
      digest.add(contents.of(model));
    }
    digest.add(selection.scope().takesGenerated());
  }

  /** Both javac and the analysis pass over a class file whose source is newer. */
  private void addAges(Path entry, Set<Path> sourceRoots, Digest digest) throws IOException {
    for (Path file : Files.isDirectory(entry) ? contents.filesIn(entry) : List.<Path>of()) {
      String name = entry.relativize(file).toString();
      if (name.endsWith(".class")) {
        String source = name.replaceFirst("(?s)\\$.*|\\.class$", ".java");
        long built = file.toFile().lastModified();
        boolean hasNewer = new File(entry.toFile(), source).lastModified() > built;
        for (Path root : sourceRoots) {
          hasNewer |= new File(root.toFile(), source).lastModified() > built;
        }
        digest.add(hasNewer);
      }
    }
  }

  private static List<Path> modulePaths(List<String> options) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (int i = 0; i < options.size(); i++) {
      String option = options.get(i);
      Matcher named = MODULE_PATH.matcher(option);
      if (named.matches()) {
        String value =
            named.group(1) != null
                ? named.group(1)
                : i + 1 < options.size() ? options.get(i + 1) : "";
        String path = option.startsWith("--patch") ? value.replaceFirst("^[^=]*=", "") : value;
        for (String entry : path.split(File.pathSeparator, -1)) {
          paths.add(Path.of(entry).toAbsolutePath());
        }
      } else if (UNKNOWN_INPUT.matcher(option).matches()) {
        throw new IOException("cannot tell what javac reads for " + option);
      }
    }
    return paths;
  }
}
