package dev.borrowcheck.cache;

import dev.borrowcheck.driver.Links;
import dev.borrowcheck.driver.Packages;
import dev.borrowcheck.driver.SourceSet;
import dev.borrowcheck.incremental.Hashes;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The sources of a set, as its keys see them. */
final class OwnFiles {
  /** Of their paths and texts, and of which are to be checked. */
  final String fingerprint;

  /** Each by its given path and its real one. */
  final List<Path> paths = new ArrayList<>();

  final Set<Path> roots = new TreeSet<>();

  private final Set<String> inPackages = new HashSet<>();

  OwnFiles(SourceSet set, Function<Path, String> texts) {
    Digest digest = new Digest().add(set.reported().size());
    roots.addAll(set.options().sourcePath());
    for (Path file : set.files()) {
      String text = texts.apply(file);
      String inPackage = Packages.of(text);
      Path real = Links.resolve(file);
      digest.add(file).add(real).add(Hashes.of(text));
      paths.addAll(List.of(file.toAbsolutePath(), real));
      roots.addAll(List.of(Packages.rootOf(file, inPackage), Packages.rootOf(real, inPackage)));
      String folder = inPackage.replace('.', File.separatorChar);
      inPackages.add((folder.isEmpty() ? "" : folder + File.separator) + file.getFileName());
    }
    fingerprint = digest.finish();
  }

  /** Whether a file in a folder on a path is one of these, or an earlier build's class of one. */
  boolean replace(String relativeName) {
    return inPackages.contains(sourceOf(relativeName));
  }

  /** The source that a class file comes from, by its name. Any other file stands for itself. */
  static String sourceOf(String name) {
    if (!name.endsWith(".class")) {
      return name;
    }
    int nested = name.indexOf('$');
    return name.substring(0, nested < 0 ? name.lastIndexOf('.') : nested) + ".java";
  }
}
