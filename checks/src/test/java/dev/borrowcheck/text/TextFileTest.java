package dev.borrowcheck.text;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.findings.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String charset) throws IOException {
    Path file = Files.write(folder.resolve("f"), "\uFEFFgröße\r\nb\rc\n".getBytes(charset));
    assertThat(TextFile.readLines(file)).containsExactly("größe", "b", "c").inOrder();
  }

  @Test
  void aWrongEncodingIsNamedWithItsLine() throws IOException {
    Path file = Files.write(folder.resolve("f"), "a\r\ngröße".getBytes(ISO_8859_1));
    assertThat(assertThrows(BadInputException.class, () -> TextFile.readLines(file)))
        .hasMessageThat()
        .endsWith("f:2: not valid UTF-8; save it as UTF-8");
  }

  @Test
  void utf16WithoutAMarkIsNamed() throws IOException {
    Path file = Files.write(folder.resolve("f"), "abc".getBytes(StandardCharsets.UTF_16LE));
    assertThat(assertThrows(BadInputException.class, () -> TextFile.readLines(file)))
        .hasMessageThat()
        .contains("looks like UTF-16");
  }

  @Test
  void linesEndInAnyWayAndAMarkTakesNoColumn() {
    Lines lines = new Lines("\uFEFFab\r\nc\rd\n");
    assertThat(List.of(lines.line(1), lines.line(2), lines.line(3), lines.line(4)))
        .containsExactly("ab", "c", "d", "")
        .inOrder();
    assertThat(lines.columnOf(2)).isEqualTo(2);
    assertThat(lines.lineOf(5)).isEqualTo(2);
    assertThat(lines.separatorAt(1)).isEqualTo("\r\n");
  }
}
