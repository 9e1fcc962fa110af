package dev.borrowcheck.cache;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Run;
import dev.borrowcheck.testing.Samples;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
  @TempDir Path folder;

  @Test
  void aCutOrAlteredFileIsNeverTakenForAnotherEntry() throws IOException {
    Entry entry = entry("too large");
    store().save(key(1), entry);
    assertThat(store().load(key(1))).hasValue(entry);
    byte[] whole = Files.readAllBytes(file(1));
    for (int at = 0; at < whole.length; at++) {
      Files.write(file(1), Arrays.copyOf(whole, at));
      assertThat(store().load(key(1))).isEmpty();
      byte[] altered = whole.clone();
      altered[at] ^= 0x10;
      Files.write(file(1), altered);
      assertThat(store().load(key(1))).isEmpty();
    }
  }

  @Test
  void anEntryUnderAnotherKeyIsIgnored() throws IOException {
    store().save(key(1), entry("one"));
    Files.move(file(1), file(2));
    assertThat(store().load(key(2))).isEmpty();
  }

  @Test
  void whatWouldNotReadBackIsNotKept() {
    store().save(key(1), entry("half a pair: \ud800"));
    assertThat(folder.toFile().list()).isEmpty();
  }

  @Test
  void trimmingKeepsWhatWasUsedLastAndWhatIsNotOurs() throws IOException {
    Store small = new Store(folder, 128 << 10, cause -> {});
    Path abandoned = Files.createFile(folder.resolve(".borrowcheck-" + UUID.randomUUID() + ".tmp"));
    Path inUse = Files.createFile(folder.resolve(".borrowcheck-" + UUID.randomUUID() + ".tmp"));
    Path foreign = Files.createFile(folder.resolve("notes.findings"));
    Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));
    Files.setLastModifiedTime(foreign, FileTime.fromMillis(0));
    for (int i = 1; i <= 4; i++) {
      small.save(key(i), entry("gap"));
      Files.setLastModifiedTime(file(i), FileTime.fromMillis(i * 10_000L));
    }
    assertThat(small.load(key(1))).isPresent();
    small.trim();
    assertThat(Arrays.stream(folder.toFile().listFiles()).map(File::toPath).toList())
        .containsExactly(file(1), file(4), inUse, foreign);
  }

  @Test
  void writersReadersAndTrimmersAtOnceSeeWholeEntriesOnly() {
    IntStream.range(0, 400)
        .parallel()
        .forEach(
            i -> {
              Store store = new Store(folder, 128 << 10, cause -> {});
              Entry entry = entry("gap ".repeat(2000));
              store.save(key(i % 3), entry);
              store.trim();
              assertThat(store.load(key(i % 3))).isAnyOf(Optional.empty(), Optional.of(entry));
            });
    store().save(key(0), entry("last"));
    assertThat(store().load(key(0))).isPresent();
    assertThat(Arrays.stream(folder.toFile().list()).filter(name -> name.endsWith(".tmp")).toList())
        .isEmpty();
  }

  @Test
  void theCommandLineRebuildsADamagedCacheAndReportsTheSame() throws IOException {
    Folder project = new Folder(folder.resolve("project"));
    project.write("Registry.java", Samples.REGISTRY);
    Path cache = folder.resolve("cache");
    String[] check = {"check", "--format=sarif", "--cache-dir=" + cache};
    Run cold =
        project
            .borrowcheck("check", "--format=sarif", "--cache-dir=" + cache, "--no-cache")
            .exits(1);
    assertThat(Files.exists(cache)).isFalse();

    assertThat(project.borrowcheck(check)).isEqualTo(cold);
    Path entry = onlyFile(cache, ".findings");
    Path ledger = onlyFile(cache, ".ledger");
    byte[] whole = Files.readAllBytes(entry);
    assertThat(project.borrowcheck(check)).isEqualTo(cold);
    Files.writeString(entry, "rubbish");
    Files.write(ledger, Arrays.copyOf(Files.readAllBytes(ledger), 100));
    assertThat(project.borrowcheck(check)).isEqualTo(cold);
    assertThat(Files.readAllBytes(entry)).isEqualTo(whole);
    assertThat(Files.size(ledger)).isGreaterThan(100);
    Files.move(entry, ledger, StandardCopyOption.REPLACE_EXISTING);
    assertThat(project.borrowcheck(check)).isEqualTo(cold);

    assertThat(project.borrowcheck("check", "--cache-dir=" + entry).exits(1).err())
        .contains("note: the findings are not cached: cannot write");
  }

  @Test
  void theDefaultFolderIsTheSystemsOwnAndTestsHaveNone() {
    assertThat(Installation.userCache(Map.of("XDG_CACHE_HOME", "relative"), "Linux", "/home/u"))
        .hasValue(Path.of("/home/u/.cache/borrowcheck"));
    assertThat(Installation.userCache(Map.of("XDG_CACHE_HOME", "/c"), "Linux", "/home/u"))
        .hasValue(Path.of("/c/borrowcheck"));
    assertThat(Installation.userCache(Map.of(), "Mac OS X", "/Users/u"))
        .hasValue(Path.of("/Users/u/Library/Caches/borrowcheck"));
    assertThat(Installation.userCache(Map.of("BORROWCHECK_CACHE_DIR", "/mine"), "Linux", "?"))
        .hasValue(Path.of("/mine"));
    assertThat(Installation.userCache(Map.of(), "Linux", "?")).isEmpty();
    assertThat(Installation.defaultCache()).isEmpty();
  }

  private static Path onlyFile(Path cache, String suffix) {
    File[] files = cache.toFile().listFiles((unused, name) -> name.endsWith(suffix));
    assertThat(files).hasLength(1);
    return files[0].toPath();
  }

  private Store store() {
    return new Store(
        folder,
        cause -> {
          throw new AssertionError(cause);
        });
  }

  private static String key(int number) {
    return "%064x".formatted(number);
  }

  private Path file(int number) {
    return folder.resolve(key(number) + ".findings");
  }

  private Entry entry(String message) {
    Gap gap = new Gap(Gap.Cause.OVER_BUDGET, new Place(folder.toUri(), 0, 1, 1), message);
    return new Entry(Map.of("A.java", new Report(List.of(), List.of(gap))), Map.of());
  }
}
