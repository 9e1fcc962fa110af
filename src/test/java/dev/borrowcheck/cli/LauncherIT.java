package dev.borrowcheck.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Jdk;
import dev.borrowcheck.testing.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of the launcher, with a stand-in for Maven that counts builds and copies the jar. */
class LauncherIT {
  private Folder home;
  private Path link;

  @BeforeEach
  void checkOut(@TempDir Path path) throws IOException {
    home = new Folder(path.resolve("check out"));
    home.write("src/main/A.java", "");
    Files.copy(
        Path.of("../borrowcheck"),
        home.path().resolve("borrowcheck"),
        StandardCopyOption.COPY_ATTRIBUTES);
    maven("echo built >> builds; sleep 1; cp '" + Jdk.jar() + "' src/target/borrowcheck.jar");
    link = Files.createSymbolicLink(path.resolve("bc"), Path.of("check out/borrowcheck"));
  }

  @Test
  void buildsOnceForConcurrentRunsAndAgainAfterAnEdit() throws IOException {
    CompletableFuture<Run> other = CompletableFuture.supplyAsync(this::launch);
    assertThat(launch().exits(0).out()).startsWith("BorrowCheck ");
    other.join().exits(0);
    assertThat(launch().exits(0).err()).isEmpty();
    assertThat(home.read("builds")).isEqualTo("built\n");

    Files.setLastModifiedTime(
        home.path().resolve("src/target/launcher/borrowcheck.jar"), FileTime.fromMillis(1000));
    launch().exits(0);
    assertThat(home.read("builds")).isEqualTo("built\nbuilt\n");
  }

  @Test
  void aFailedBuildShowsWhyAndLeavesNoLock() {
    maven("echo '[ERROR] no disk'; exit 1");
    assertThat(launch().exits(2).err()).contains("no disk");
    assertThat(Files.isSymbolicLink(home.path().resolve("src/target/launcher/lock"))).isFalse();
  }

  @Test
  void breaksTheLockOfAKilledBuild() throws IOException {
    Path state = Files.createDirectories(home.path().resolve("src/target/launcher"));
    Files.createSymbolicLink(
        state.resolve("lock"), Path.of(home.exec("sh", "-c", "echo $$").out().strip()));
    launch().exits(0);
  }

  private void maven(String script) {
    assertThat(home.write("bin/mvn", "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  private Run launch() {
    ProcessBuilder builder =
        new ProcessBuilder(link.toString(), "--version").directory(new File("/"));
    builder
        .environment()
        .merge("PATH", home.name("bin"), (old, bin) -> bin + File.pathSeparator + old);
    return Run.process(builder);
  }
}
