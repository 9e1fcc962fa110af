package dev.borrowcheck.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.fix.AtomicFile;
import dev.borrowcheck.incremental.Hashes;
import dev.borrowcheck.incremental.Ledger;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A folder of files that are named by their keys. Each is replaced in one step and is valid by
 * itself, so runs need no lock. It starts with a checksum of its name and content, which exposes
 * damage and a file that was meant for something else.
 */
public final class Store {
  private static final long MOST_BYTES = 256 << 20;

  /** What a file is counted as at least, so that small ones are bounded in number too. */
  private static final long LEAST_FILE_BYTES = 64 << 10;

  private static final String FINDINGS = ".findings";
  private static final String LEDGER = ".ledger";
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  private record Used(File file, long time, long bytes) {}

  private final Path folder;
  private final long mostBytes;
  private final Consumer<String> onFailure;
  private final Gson gson = new Gson();
  private boolean hasFailed;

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
    return read(key + FINDINGS, json -> gson.fromJson(UTF_8.decode(json).toString(), Entry.class));
  }

  /** Keeps an entry unless it has text that is not Unicode, which would not read back. */
  void save(String key, Entry entry) {
    String json = gson.toJson(entry);
    byte[] bytes = json.getBytes(UTF_8);
    if (new String(bytes, UTF_8).equals(json)) {
      write(key + FINDINGS, bytes);
    }
  }

  Optional<Ledger> loadLedger(String key) {
    return read(key + LEDGER, Ledger::decode);
  }

  void save(String key, Ledger ledger) {
    write(key + LEDGER, ledger.encode());
  }

  private <T> Optional<T> read(String name, Function<ByteBuffer, T> decoder) {
    Path file = folder.resolve(name);
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > mostBytes) {
        return Optional.empty();
      }
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
      if (bytes.getLong() != checksum(name, bytes)) {
        return Optional.empty();
      }
      // Marks it as used; a read-only cache still serves.
      file.toFile().setLastModified(System.currentTimeMillis());
      return Optional.ofNullable(decoder.apply(bytes));
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  private void write(String name, byte[] content) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + content.length);
    bytes.putLong(checksum(name, ByteBuffer.wrap(content))).put(content);
    try {
      AtomicFile.write(folder.resolve(name), bytes.array());
    } catch (BadInputException e) {
      if (!hasFailed) {
        hasFailed = true;
        onFailure.accept(String.valueOf(e.getMessage()));
      }
    }
  }

  private static long checksum(String name, ByteBuffer content) {
    return Hashes.of(content) ^ Hashes.of(name);
  }

  /** Deletes the entries that were used longest ago, and what killed runs left half written. */
  void trim() {
    long abandoned = System.currentTimeMillis() - ABANDONED_AFTER.toMillis();
    files("\\.borrowcheck-[-0-9a-f]{36}\\.tmp").stream()
        .filter(used -> used.time < abandoned)
        .forEach(used -> used.file.delete());
    long total = 0;
    for (Used used : files("[0-9a-f]{64}\\.(findings|ledger)")) {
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
}
