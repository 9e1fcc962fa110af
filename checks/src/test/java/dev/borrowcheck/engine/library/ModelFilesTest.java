package dev.borrowcheck.engine.library;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.library.ModelFiles.BuiltIn;
import dev.borrowcheck.findings.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFilesTest {
  @TempDir Path folder;

  /** Built-in lines are compiled on demand, so only this sees them all. */
  @Test
  void everyBuiltInFileIsWellFormed() {
    for (BuiltIn file : ModelFiles.BUILT_IN) {
      assertWithMessage(file.name())
          .that(classesOf(file.open().trustedSections()))
          .containsExactlyElementsIn(classesOf(file.open().verifiedSections()));
    }
  }

  @Test
  void everyBuiltInClassOpensItsFile() {
    for (BuiltIn file : ModelFiles.BUILT_IN) {
      for (String name : classesOf(file.open().trustedSections())) {
        assertWithMessage("%s opens %s", name, file.name()).that(file.mayDescribe(name)).isTrue();
      }
    }
  }

  @Test
  void everyFileInTheFolderIsListed() throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of("src/main/resources/dev/borrowcheck/engine/library"))) {
      assertThat(files.map(file -> file.getFileName().toString()).toList())
          .containsExactlyElementsIn(
              ModelFiles.BUILT_IN.stream().map(file -> file.name() + ".model").toList());
    }
  }

  @Test
  void aFileIsOpenedOnlyForAClassOfItsPackages() {
    ModelFiles files = new ModelFiles(List.of());

    assertThat(files.of("com.acme.Cart")).isNull();
    assertThat(opened(files)).isEmpty();
    assertThat(files.of("java.util.List")).isNotNull();
    assertThat(files.of("io.netty.buffer.ByteBuf")).isNotNull();
    assertThat(opened(files)).containsExactly("jdk-collections", "netty");
  }

  private static List<String> opened(ModelFiles files) {
    return ModelFiles.BUILT_IN.stream()
        .filter(file -> !files.unopened().contains(file))
        .map(BuiltIn::name)
        .toList();
  }

  private static List<String> classesOf(List<Section> sections) {
    return sections.stream().flatMap(section -> section.classes().stream()).toList();
  }

  @Test
  void theDocumentationNamesEveryTrait() throws IOException {
    String page = Files.readString(Path.of("../docs/models.md"));

    for (String trait : Trait.BY_SPELLING.keySet()) {
      assertThat(page).contains("`" + trait + "`");
    }
  }

  @Test
  void aUsersLineComesBeforeTheBuiltInOnes() throws IOException {
    ModelFiles files = read("class java.util.Map: sorted\r\n\tget: nothing # cached\r\n");

    ClassModel map = files.of("java.util.Map");
    assertThat(map.traits()).containsAtLeast(Trait.SORTED, Trait.COLLECTION);
    assertThat(map.matching("get").get(0).line().summary().effects()).isEmpty();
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

  private ModelFiles read(String text) throws IOException {
    return new ModelFiles(List.of(Files.writeString(folder.resolve("acme.model"), text)));
  }
}
