package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.borrowcheck.lsp.FakeEditor.codes;
import static dev.borrowcheck.lsp.FakeEditor.write;

import dev.borrowcheck.lsp.FakeEditor.Tab;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Runs the real Maven, once. */
final class MavenReactorTest extends EditorTestCase {
  private static final String PARENT =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId>
        <artifactId>parent</artifactId>
        <version>1</version>
        <packaging>pom</packaging>
        <modules><module>util</module><module>shop</module></modules>
        <properties><maven.compiler.release>11</maven.compiler.release></properties>
      </project>
      """;

  private static final String MODULE =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <parent><groupId>example</groupId><artifactId>parent</artifactId><version>1</version></parent>
        <artifactId>NAME</artifactId>
        <dependencies>DEPENDENCIES</dependencies>
      </project>
      """;

  private static final String SHOP_DEPENDENCIES =
      """
      <dependency>
        <groupId>example</groupId><artifactId>util</artifactId><version>1</version>
      </dependency>
      <dependency>
        <groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><version>1.18.42</version>
      </dependency>
      """;

  @Test
  void aProjectThatWasNeverBuiltIsCompiledAsMavenWould() throws Exception {
    write(folder.resolve("pom.xml"), PARENT);
    module("util", "");
    module("shop", SHOP_DEPENDENCIES);
    write(folder.resolve("util/src/main/java/util/Pruner.java"), PRUNER);
    editor.start(folder, Map.of("runBuild", "always"));

    Tab sweep = editor.open(folder.resolve("shop/src/main/java/shop/Sweep.java"), SWEEP);
    sweep.awaitCodes(MUTATION);

    String withLombok =
        SWEEP
            .replace("class Sweep", "@lombok.extern.java.Log class Sweep")
            .replace("Pruner.prune", "log.info(name); Pruner.prune");
    sweep.type(withLombok);
    assertThat(codes(sweep.diagnostics())).containsExactly(MUTATION);

    sweep.type(withLombok.replace("void sweep", "int broken() { return 1 + ; }\n  void sweep"));
    assertThat(codes(sweep.diagnostics())).containsExactly(MUTATION, NOT_CHECKED);

    sweep.type(
        SWEEP.replace("void sweep", "boolean b = names instanceof ArrayList<?> a;\n  void sweep"));
    assertThat(sweep.awaitCodes(MUTATION, NOT_CHECKED).get(1).getMessage()).contains("-source 11");

    Path generated = folder.resolve("shop/target/generated-sources/tool/shop/Tally.java");
    assertThat(codes(editor.open(generated, TALLY).diagnostics())).containsExactly(NOT_CHECKED);
    assertThat(editor.messages).isEmpty();
  }

  private void module(String name, String dependencies) throws IOException {
    write(
        folder.resolve(name).resolve("pom.xml"),
        MODULE.replace("NAME", name).replace("DEPENDENCIES", dependencies));
  }
}
