package dev.borrowcheck.cache;

import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.Links;
import dev.borrowcheck.driver.Selection;
import dev.borrowcheck.driver.SourceSet;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hashes all that decides a source set's findings. A set with an unknown input gets no key. */
final class Keys {
  private static final Pattern MODULE_PATH =
      Pattern.compile("(?s)(?:-p|--module-path|--upgrade-module-path|--patch-module)(?:=(.*))?");

  /** The other options of javac that lead it to files or code. */
  private static final Pattern UNKNOWN_INPUT =
      Pattern.compile(
          "(?s)(-[-\\w./]*(path|dirs)|-cp|--system|-processor)([=:/].*)?|@.*"
              + "|-Xplugin:(?!ErrorProne|BorrowCheck).*");

  private static final Pattern FILE_BY_FILE = Pattern.compile("(?s)-XDcompilePolicy=(?!simple$).*");

  /**
   * A source set's keys.
   *
   * @param whole of everything
   * @param surroundings of all but its own files; none if it can only be checked as a whole
   */
  record Key(String whole, @Nullable String surroundings) {}

  private final Driver driver;
  private final Selection selection;
  private final Map<Path, String> changed;
  private final Settings settings;
  private final Map<SourceSet, OwnFiles> ownFiles = new HashMap<>();
  private Contents contents = new Contents();
  private Map<SourceSet, Key> keys = Map.of();

  Keys(Driver driver, Map<Path, String> changed, Settings settings) {
    this.driver = driver;
    this.selection = driver.selection();
    this.changed = changed;
    this.settings = settings;
  }

  /** Each call reads the paths anew. */
  Map<SourceSet, Key> all() {
    contents = new Contents();
    keys = new LinkedHashMap<>();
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

  private Key key(SourceSet set) throws IOException {
    Digest around = new Digest();
    Digest own = new Digest();
    addTools(around);
    addSettings(around);
    CompilerOptions options = set.options();
    around.add(options).add(String.valueOf(set.output()));
    options.javacOptions().forEach(around::add);
    OwnFiles files = ownFiles.computeIfAbsent(set, any -> new OwnFiles(set, this::text));
    own.add(files.fingerprint);
    files.roots.forEach(around::add);
    Set<Path> paths = Contents.expanded(options.classPath());
    paths.addAll(options.sourcePath());
    paths.addAll(modulePaths(options.javacOptions()));
    for (Path entry : paths) {
      around.add(entry).add(Links.resolve(entry));
      if (Files.isDirectory(entry)) {
        for (Path file : contents.filesIn(entry)) {
          String name = entry.relativize(file).toString();
          (files.replace(name) ? own : around)
              .add(file)
              .add(contents.ofFile(file))
              .add(age(entry, name, files.roots, options));
        }
      } else if (Files.exists(entry)) {
        around.add(contents.ofFile(entry));
      }
    }
    Set<Path> processorPath = Contents.expanded(options.processorPath());
    for (Set<Path> inputs : List.of(processorPath, Processors.inputs(processorPath, files.paths))) {
      for (Path entry : inputs) {
        around.add(entry).add(Links.resolve(entry)).add(contents.of(entry));
      }
    }
    for (SourceSet earlier : selection.sets().subList(0, selection.sets().indexOf(set))) {
      if (set.needs(earlier)) {
        Key key = keys.get(earlier);
        if (key == null) {
          throw new IOException("it is compiled against a set that has no key");
        }
        around.add(key.whole());
      }
    }
    String surroundings = around.finish();
    // A processor may change any class for an edit in another.
    boolean isDivisible =
        processorPath.isEmpty()
            && options.javacOptions().stream().noneMatch(FILE_BY_FILE.asMatchPredicate());
    return new Key(own.add(surroundings).finish(), isDivisible ? surroundings : null);
  }

  private String text(Path file) {
    return changed.getOrDefault(file, driver.source(file).text());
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

  /**
   * What matters of the time of a file in a folder. Both javac and the analysis pass over a class
   * file whose source is newer, and on the source path javac weighs times against those in jars.
   */
  private static long age(Path folder, String name, Set<Path> roots, CompilerOptions options) {
    long time = new File(folder.toFile(), name).lastModified();
    if (options.sourcePath().contains(folder)) {
      return time;
    }
    String source = OwnFiles.sourceOf(name);
    boolean hasNewer = new File(folder.toFile(), source).lastModified() > time;
    for (Path root : roots) {
      hasNewer |= new File(root.toFile(), source).lastModified() > time;
    }
    return hasNewer ? 1 : 0;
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
