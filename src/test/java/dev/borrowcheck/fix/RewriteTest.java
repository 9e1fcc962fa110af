package dev.borrowcheck.fix;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RewriteTest {
  @TempDir Path path;

  @ParameterizedTest
  @CsvSource({
    "A.java, '\n', '\n'",
    "a b/A.java, '\r\n', '\r\n'",
    "A.java, '\n', ''",
    "q\"/A.java, '\r', ''"
  })
  void gitAppliesTheDiff(String name, String lineEnd, String lastEnd) throws IOException {
    Folder folder = new Folder(path);
    String before = String.join(lineEnd, "é", "", "b", "c") + lastEnd;
    String after = String.join(lineEnd, "new", "é", "", "b", "ç") + lastEnd;
    Path file = folder.write(name, before.getBytes(ISO_8859_1));
    folder.write(
        "diff",
        new Rewrite(new TextFile(file, ISO_8859_1, before), after).diff("a/" + name, "b/" + name));
    folder.exec("git", "apply", "diff").exits(0);
    assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(after);
  }

  @Test
  void writesThroughALinkAndKeepsPermissions() throws IOException {
    Path file = new Folder(path).write("A.java", "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(path.resolve("Link.java"), file);
    new Rewrite(new TextFile(link, UTF_8, "old"), "new").write();
    assertThat(Files.readString(file)).isEqualTo("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");
    assertThat(path.toFile().list()).asList().containsExactly("A.java", "Link.java");
  }

  @Test
  void anEditMadeMeanwhileIsNotLost() throws IOException {
    Path file = new Folder(path).write("A.java", "edited");
    assertThrows(
        BadInputException.class, new Rewrite(new TextFile(file, UTF_8, "old"), "new")::write);
    assertThat(Files.readString(file)).isEqualTo("edited");
  }
}
