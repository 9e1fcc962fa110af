package dev.borrowcheck.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Samples;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One source, saved as different editors and systems do. */
class SavedFilesTest {
  private static final String SOURCE = Samples.REGISTRY.replace("counts", "zähler");

  @TempDir Path path;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, false, '\r\n', '\t'",
    "UTF-8, UTF-8, true, '\r\n', '  '",
    "UTF-8, UTF-8, false, '\r', '    '",
    "windows-1252, windows-1252, false, '\r\n', '  '",
    "UTF-16LE, UTF-8, true, '\r\n', '  '",
  })
  void givesTheSameFindingAndTheSameFix(
      String saved, String declared, boolean mark, String lineEnd, String indent)
      throws IOException {
    Folder plain = new Folder(path.resolve("plain"));
    plain.write("Registry.java", SOURCE);
    plain.borrowcheck("fix").exits(0);
    Function<String, byte[]> save =
        text ->
            ((mark ? "\uFEFF" : "") + text.replace("\n", lineEnd).replace("  ", indent))
                .getBytes(Charset.forName(saved));

    Folder variant = new Folder(path.resolve("as saved"));
    Path file = variant.write("Registry.java", save.apply(SOURCE));
    assertThat(variant.borrowcheck("check", "--encoding", declared).findings())
        .containsExactly("Registry.java:15 error GuardedStateEscape");
    variant.borrowcheck("fix", "--encoding", declared).exits(0);
    assertThat(Files.readAllBytes(file)).isEqualTo(save.apply(plain.read("Registry.java")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void readsAConfigurationAModelAndABaselineSavedOnWindows(String charset) {
    Folder project = new Folder(path);
    BiConsumer<String, String> save =
        (name, text) ->
            project.write(
                name, ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
    project.write("Pool.java", "package shop; interface Pool { void give(StringBuilder text); }");
    project.write(
        "User.java",
        "package shop; class User { void f(Pool pool, StringBuilder text) { pool.give(text); pool.give(text); } }");
    assertThat(project.borrowcheck("check").findings()).isEmpty();

    save.accept("borrowcheck.properties", "models = our pool.model\n");
    save.accept("our pool.model", "format 1\n\nclass shop.Pool\n\tgive: releases($1)\n");
    assertThat(project.borrowcheck("check").findings())
        .containsExactly("User.java:1 error UseAfterMove");

    project.borrowcheck("baseline").exits(0);
    save.accept("borrowcheck-baseline.txt", project.read("borrowcheck-baseline.txt"));
    assertThat(project.borrowcheck("check").exits(0).out()).contains("1 finding accepted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "US-ASCII", "windows-1252", "Shift_JIS"})
  void bytesThatAreNotInTheEncodingAreNotedAndOutliveAFix(String declared) throws IOException {
    // In the fixed expression too, and cut short at the end of the file.
    Function<String, String> soil =
        text ->
            text.replace("counts.keySet()", "counts./* Jos\u00e9 \u0081 */keySet()") + "// \u00e9";
    Folder plain = new Folder(path.resolve("plain"));
    plain.write("Registry.java", Samples.REGISTRY);
    plain.borrowcheck("fix").exits(0);
    Folder project = new Folder(path.resolve("soiled"));
    Path file = project.write("Registry.java", soil.apply(Samples.REGISTRY).getBytes(ISO_8859_1));

    assertThat(project.borrowcheck("check", "--encoding", declared).exits(1).err())
        .contains("Registry.java:15: not valid " + declared);
    project.borrowcheck("fix", "--encoding", declared).exits(0);

    assertThat(Files.readString(file, ISO_8859_1))
        .isEqualTo(soil.apply(plain.read("Registry.java")));
  }

  @Test
  void anUndeclaredEncodingIsNamed() {
    Folder project = new Folder(path);
    project.write("Registry.java", SOURCE.getBytes(ISO_8859_1));
    assertThat(project.borrowcheck("check").exits(2).err())
        .contains("Registry.java:8: not valid UTF-8; name its encoding with --encoding");
  }
}
