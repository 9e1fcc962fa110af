package dev.borrowcheck.cli;

import dev.borrowcheck.cache.Installation;
import dev.borrowcheck.cache.Store;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where findings are kept between runs. */
final class CacheOptions {
  @Option(names = "--no-cache", description = "Neither read nor write the cache.")
  private boolean off;

  @Option(
      names = "--cache-dir",
      paramLabel = "FOLDER",
      description = "Keep the cache here. Default: borrowcheck in the user's cache folder.")
  private @Nullable Path folder;

  /** Only a folder that was named is worth a note if it cannot be written. */
  @Nullable Store store(Consumer<String> notes) {
    if (off) {
      return null;
    }
    return folder != null
        ? new Store(folder, cause -> notes.accept("the findings are not cached: " + cause))
        : Installation.defaultCache().map(usual -> new Store(usual, cause -> {})).orElse(null);
  }
}
