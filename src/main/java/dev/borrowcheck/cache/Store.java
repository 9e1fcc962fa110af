package dev.borrowcheck.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.fix.AtomicFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A folder of entries, each a file of gzipped JSON that is named by its key. Files appear in one
 * step and never change, so runs need no lock. Gzip's checksum exposes damage, and the key inside
 * exposes a file that was meant for something else.
 */
public final class Store {
  private static final long MOST_BYTES = 64 << 20;

  /** What a file is counted as at least, so that small ones are bounded in number too. */
  private static final long LEAST_FILE_BYTES = 16 << 10;

  private static final String SUFFIX = ".findings.gz";
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  private record Used(File file, long time, long bytes) {}

  private final Path folder;
  private final long mostBytes;
  private final Consumer<String> onFailure;
  private final Gson gson = new Gson();

  /** A store that tells {@code onFailure} why it cannot write, and goes on. */
  public Store(Path folder, Consumer<String> onFailure) {
    this(folder, MOST_BYTES, onFailure);
  }

  Store(Path folder, long mostBytes, Consumer<String> onFailure) {
    this.folder = folder;
    this.mostBytes = mostBytes;
    this.onFailure = onFailure;
  }

  Optional<Entry> load(String key) {
    Path file = folder.resolve(key + SUFFIX);
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > mostBytes) {
        return Optional.empty();
      }
      Entry entry = decode(Files.readAllBytes(file));
      // Marks it as used; a read-only cache still serves.
      file.toFile().setLastModified(System.currentTimeMillis());
      return Optional.of(entry).filter(found -> key.equals(found.key()));
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  /** Keeps an entry only if it reads back as it is, which text that is not Unicode does not. */
  void save(Entry entry) {
    try {
      byte[] bytes = encode(entry);
      if (decode(bytes).equals(entry)) {
        AtomicFile.write(folder.resolve(entry.key() + SUFFIX), bytes);
      }
    } catch (IOException | BadInputException e) {
      onFailure.accept(String.valueOf(e.getMessage()));
    }
  }

  /** Deletes the entries that were used longest ago, and what killed runs left half written. */
  void trim() {
    long abandoned = System.currentTimeMillis() - ABANDONED_AFTER.toMillis();
    files("\\.borrowcheck-[-0-9a-f]{36}\\.tmp").stream()
        .filter(used -> used.time < abandoned)
        .forEach(used -> used.file.delete());
    long total = 0;
    for (Used used : files("[0-9a-f]{64}" + SUFFIX.replace(".", "\\."))) {
      total += Math.max(used.bytes, LEAST_FILE_BYTES);
      if (total > mostBytes) {
        used.file.delete();
      }
    }
  }

  /** The last used first. The folder may hold files that are not ours. */
  private List<Used> files(String pattern) {
    return Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
        .filter(file -> file.getName().matches(pattern))
        .map(file -> new Used(file, file.lastModified(), file.length()))
        .sorted(Comparator.comparingLong(Used::time).reversed())
        .toList();
  }

  private byte[] encode(Entry entry) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream zipped = new GZIPOutputStream(bytes)) {
      zipped.write(gson.toJson(entry).getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private Entry decode(byte[] bytes) throws IOException {
    try (InputStream text = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return gson.fromJson(new String(text.readAllBytes(), UTF_8), Entry.class);
    }
  }
}
