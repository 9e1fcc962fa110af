package dev.borrowcheck.engine.library;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.findings.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFilesTest {
  @TempDir Path folder;

  /** Built-in lines are compiled on demand, so only this sees them all. */
  @Test
  void everyBuiltInLineCompiles() {
    List<MethodModel> lines =
        ModelFiles.read(List.of()).values().stream()
            .flatMap(type -> type.methods().stream())
            .toList();

    assertThat(lines.size()).isGreaterThan(500);
    lines.forEach(line -> assertThat(line.summary()).isNotNull());
  }

  @Test
  void everyModelledClassOfTheJdkExists() {
    for (String name : ModelFiles.read(List.of()).keySet()) {
      boolean isOfNewerJdk =
          name.equals("java.lang.Thread.Builder") && Runtime.version().feature() < 21;
      if (name.startsWith("java.") && !isOfNewerJdk) {
        String file =
            name.replaceAll("\\.(?=[a-z])|(?<=^[a-z0-9.]{1,80})\\.", "/").replace('.', '$')
                + ".class";
        assertWithMessage(name).that(ClassLoader.getSystemResource(file)).isNotNull();
      }
    }
  }

  @Test
  void theDocumentationNamesEveryTrait() throws IOException {
    String page = Files.readString(Path.of("../docs/models.md"));

    for (Trait trait : Trait.values()) {
      assertThat(page).contains("`" + trait.spelling() + "`");
    }
  }

  @Test
  void aUsersLineComesBeforeTheBuiltInOnes() throws IOException {
    Map<String, ClassModel> classes =
        read("class java.util.Map: sorted\r\n\tget: nothing # cached\r\n");

    ClassModel map = classes.get("java.util.Map");
    assertThat(map.traits).containsAtLeast(Trait.SORTED, Trait.COLLECTION);
    assertThat(map.methods().get(0).summary().effects()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      value = {
        "get: nothing ~ 1: expected a line 'class NAME'",
        "format 3 ~ 1: this file has model format 3",
        "class a.B: mutable ~ 1: unknown trait 'mutable'",
        "class a.B\\n\\n  get nothing ~ 3: expected ':' at 'nothing'",
        "class a.B\\n  get: grows(this) ~ 2: unknown statement 'grows'",
        "class a.B\\n  get: returns view(this ~ 2: expected ',' at the end of the line",
        "class a.B\\n  get: returns $0 ~ 2: unknown expression '$0'",
        "class a.B\\n  get: returns this.items ~ 2: unknown link 'items'",
        "class a.B\\n  get: this = $1 ~ 2: only a part of an object can be assigned",
        "class a.B\\n  each: visits(this) ~ 2: 'visits' needs the function",
      })
  void aBadLineIsNamed(String text, String problem) {
    BadInputException error =
        assertThrows(BadInputException.class, () -> read(text.replace("\\n", "\n")));

    assertThat(error).hasMessageThat().contains("acme.model:" + problem);
  }

  private Map<String, ClassModel> read(String text) throws IOException {
    return ModelFiles.read(List.of(Files.writeString(folder.resolve("acme.model"), text)));
  }
}
