package dev.borrowcheck.lsp;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files that decide what is reported. They are polled, as not every editor can watch. */
final class WatchedFiles {
  private final Map<Path, Stamp> files = new ConcurrentHashMap<>();
  private final Map<Path, Set<Stamp>> packages = new ConcurrentHashMap<>();

  /** Call this before reading the file, so that no change falls between the two. */
  void watch(Path file) {
    files.computeIfAbsent(file, Stamp::of);
  }

  /** Watches the Java files of a folder, and for new ones. */
  void watchSourcesIn(Path folder) {
    packages.computeIfAbsent(folder, WatchedFiles::sourcesIn);
  }

  /** Whether any has changed. If so, all are forgotten until they are watched again. */
  boolean takeChange() {
    boolean changed =
        !files.values().stream().allMatch(Stamp::isCurrent)
            || packages.entrySet().stream()
                .anyMatch(folder -> !sourcesIn(folder.getKey()).equals(folder.getValue()));
    if (changed) {
      files.clear();
      packages.clear();
    }
    return changed;
  }

  private static Set<Stamp> sourcesIn(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles((unused, name) -> name.endsWith(".java")))
        .flatMap(Stream::of)
        .map(file -> Stamp.of(file.toPath()))
        .collect(Collectors.toSet());
  }
}
