package dev.borrowcheck.gradle;

import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.baseline.Entry;
import dev.borrowcheck.host.config.Configuration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a run reads beside the code: {@code borrowcheck.properties}, the baseline and the models.
 *
 * @param overrides the options that replace the file's, with paths from the root
 */
record RootFiles(Path root, Map<String, String> overrides) {
  private static final String BASELINE = "baseline";
  private static final String MODELS = "models";

  /** Without the overrides that name files, which it would take from the daemon's folder. */
  Configuration configuration() {
    Map<String, String> others = new HashMap<>(overrides);
    others.keySet().removeAll(List.of(BASELINE, MODELS));
    return Configuration.load(root, others);
  }

  /** The files, whether or not they exist. */
  List<Path> all() {
    List<Path> files = new ArrayList<>(List.of(root.resolve(Configuration.FILE_NAME)));
    try {
      Configuration configuration = configuration();
      files.add(baseline(configuration));
      files.addAll(models(configuration));
    } catch (BadInputException e) {
      // The run names the fault; here it would stop every task of the build.
      return files;
    }
    return files;
  }

  /** The overrides, with the paths among them made relative to the root. */
  Map<String, String> portableOverrides() {
    Map<String, String> portable = new TreeMap<>(overrides);
    for (String option : List.of(BASELINE, MODELS)) {
      portable.computeIfPresent(
          option,
          (unused, paths) ->
              String.join(
                  ",",
                  Options.items(paths).stream().map(path -> name(root.resolve(path))).toList()));
    }
    return portable;
  }

  /** The digest of each of these files and some sources, by its path from the root. */
  Map<String, String> digests(List<Path> sources) {
    Map<String, String> digests = new TreeMap<>();
    Stream.concat(all().stream(), sources.stream())
        .filter(Files::isRegularFile)
        .forEach(file -> digests.put(name(file), digest(file)));
    return digests;
  }

  /** The files that the baseline names and that are gone: their lines may follow a moved class. */
  List<String> goneFromBaseline() {
    try {
      return Baseline.read(baseline(configuration()), root).entries().stream()
          .map(Entry::file)
          .distinct()
          .filter(file -> !root.resolve(file).toFile().exists())
          .toList();
    } catch (BadInputException e) {
      // There is no baseline, or the run will name the fault.
      return List.of();
    }
  }

  String name(Path file) {
    return Baseline.relativePath(root, file);
  }

  private Path baseline(Configuration configuration) {
    String named = overrides.get(BASELINE);
    if (named == null) {
      return configuration.baselineFile();
    }
    return root.resolve(named.isEmpty() || named.equals("none") ? Baseline.FILE_NAME : named);
  }

  private List<Path> models(Configuration configuration) {
    String named = overrides.get(MODELS);
    return named == null
        ? configuration.settings().models()
        : Options.items(named).stream().map(root::resolve).toList();
  }

  private static String digest(Path file) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(sha.digest(Files.readAllBytes(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
