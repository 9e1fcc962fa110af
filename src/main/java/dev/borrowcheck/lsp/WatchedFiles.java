package dev.borrowcheck.lsp;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The few files that decide what is reported. They are polled, as not every editor can watch. */
final class WatchedFiles {
  private final Map<Path, Stamp> stamps = new ConcurrentHashMap<>();

  /** Call this before reading the file, so that no change falls between the two. */
  void watch(Path file) {
    stamps.computeIfAbsent(file, Stamp::of);
  }

  /** Whether any has changed. If so, all are forgotten until they are watched again. */
  boolean takeChange() {
    boolean changed = !stamps.values().stream().allMatch(Stamp::isCurrent);
    if (changed) {
      stamps.clear();
    }
    return changed;
  }
}
