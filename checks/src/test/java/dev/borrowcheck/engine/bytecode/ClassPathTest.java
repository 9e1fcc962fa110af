package dev.borrowcheck.engine.bytecode;

import static com.google.common.truth.Truth.assertThat;
import static dev.borrowcheck.engine.bytecode.Compilation.source;

import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.Opcodes;

/** Which class files are read, and that reading them leaves the compilation as it was. */
class ClassPathTest {
  private static final JavaFileObject HELPER =
      source(
          "Helper",
          """
          public class Helper {
            public static void clear(java.util.List<?> list) { list.clear(); }
          }
          """);

  private static final JavaFileObject STORE =
      source(
          "Store",
          """
          import java.util.*;
          public class Store {
            private final List<Date> dates = new ArrayList<>();
            public List<Date> dates() { return dates; }
            public void reset() {
              Helper.clear(dates);
            }
          }
          """);

  @TempDir Path folder;
  private Path classes;

  @BeforeEach
  void compileLibrary() throws IOException {
    classes = folder.resolve("classes");
    Compilation.compile(classes, List.of("--release", "8"), HELPER, STORE);
  }

  @Test
  void followsCallsIntoClassesThatJavacNeverLoaded() throws IOException {
    try (Compilation client = Compilation.against(classes)) {
      assertThat(client.summary("Store", "reset")).containsExactly("CLEAR this.dates()");
    }
  }

  @Test
  void originsHaveLines() throws IOException {
    try (Compilation client = Compilation.against(classes)) {
      Body body = client.classFiles.body(client.method("Store", "reset"));
      List<String> calls = new ArrayList<>();
      for (int at = 0; at < body.size(); at++) {
        if (body.instruction(at) instanceof Instruction.Call call) {
          calls.add(call.method().name + ":" + body.node(at).origin().line());
        }
      }
      assertThat(calls).containsExactly("clear:6");
    }
  }

  @Test
  void aCallIntoAMissingClassIsUnknown() throws IOException {
    Files.delete(classes.resolve("Helper.class"));
    assertHelperIsUnknown();
  }

  @Test
  void aCallIntoATruncatedClassIsUnknown() throws IOException {
    Path helper = classes.resolve("Helper.class");
    byte[] bytes = Files.readAllBytes(helper);
    Files.write(helper, Arrays.copyOf(bytes, bytes.length / 2));
    assertHelperIsUnknown();
  }

  @Test
  void aCallIntoAClassFromTheFutureIsUnknown() throws IOException {
    setVersion(0, 200);
    assertHelperIsUnknown();
  }

  @Test
  void aClassThatJavacWouldWarnOfIsReadSilently() throws IOException {
    setVersion(0, classFileVersion() + 1);
    assertHelperIsRead();
  }

  @Test
  void aPreviewClassIsReadWithoutAnError() throws IOException {
    setVersion(0xFFFF, classFileVersion());
    assertHelperIsRead();
  }

  @Test
  void aClassOnTheSourcePathDoesNotJoinTheCompilation() throws IOException {
    Files.delete(classes.resolve("Helper.class"));
    Files.writeString(classes.resolve("Helper.java"), HELPER.getCharContent(true));
    Path output = folder.resolve("output");
    try (Compilation client = Compilation.against(classes, "-d", output.toString())) {
      assertThat(client.summary("Store", "reset")).containsExactly("ESCAPE this.dates()");
      client.generate();
    }
    assertThat(output.toFile().list()).asList().containsExactly("Client.class");
  }

  @Test
  void sourceWinsOverAStaleClassFile() throws IOException {
    JavaFileObject edited =
        source("Helper", "public class Helper { static void clear(java.util.List<?> list) {} }");
    try (Compilation client = new Compilation(List.of("-cp", classes.toString()), edited)) {
      assertThat(client.summary("Store", "reset")).isEmpty();
      assertThat(client.classFiles.body(client.method("Helper", "clear"))).isNull();
      assertThat(client.classFiles.outlines(client.type("Helper"))).isEmpty();
    }
  }

  @Test
  void theJdkIsNeverRead() throws IOException {
    for (String[] flags : new String[][] {{}, {"--release", "11"}, {"--release", "17"}}) {
      try (Compilation client = Compilation.against(classes, flags)) {
        assertThat(client.classFiles.outlines(client.type("java.util.ArrayList"))).isEmpty();
        assertThat(client.classFiles.outlines(client.type("javax.naming.CompositeName"))).isEmpty();
        assertThat(client.classFiles.outlines(client.type("Store"))).hasSize(3);
      }
    }
  }

  @Test
  void aMultiReleaseJarGivesTheCodeForTheRelease() throws IOException {
    Path newer = folder.resolve("newer");
    String changed = HELPER.getCharContent(true).toString().replace(".clear()", ".remove(0)");
    Compilation.compile(newer, List.of("--release", "11"), source("Helper", changed));
    Path jar = Compilation.jar(classes, "--release", "11", "-C", newer.toString(), ".");
    try (Compilation old = Compilation.against(jar, "--release", "8");
        Compilation recent = Compilation.against(jar, "--release", "11")) {
      assertThat(old.summary("Store", "reset")).containsExactly("CLEAR this.dates()");
      assertThat(recent.summary("Store", "reset")).containsExactly("REMOVE this.dates()");
    }
  }

  @Test
  void followsCallsIntoAPackageThatAModuleDoesNotExport() throws IOException {
    Path module = folder.resolve("lib");
    Compilation.compile(
        module,
        List.of(),
        source("module-info", "module lib { exports api; }"),
        source("Helper", "package hidden;" + HELPER.getCharContent(true)),
        source("Store", "package api; import hidden.Helper;" + STORE.getCharContent(true)));
    try (Compilation client =
        Compilation.against(classes, "-p", module.toString(), "--add-modules", "lib")) {
      assertThat(client.summary("api.Store", "reset")).containsExactly("CLEAR this.dates()");
    }
  }

  private void assertHelperIsUnknown() throws IOException {
    assertResetHas("ESCAPE this.dates()");
  }

  private void assertHelperIsRead() throws IOException {
    assertResetHas("CLEAR this.dates()");
  }

  private void assertResetHas(String effect) throws IOException {
    try (Compilation client = Compilation.against(classes, "-Xlint:all")) {
      assertThat(client.summary("Store", "reset")).containsExactly(effect);
      assertThat(client.summary("Store", "dates")).containsExactly("returns this.dates");
      assertThat(client.classFiles.outlines(client.type("Store"))).hasSize(3);
      assertThat(client.diagnostics.getDiagnostics()).isEmpty();
    }
  }

  private static int classFileVersion() {
    return Opcodes.V17 + Runtime.version().feature() - 17;
  }

  private void setVersion(int minor, int major) throws IOException {
    Path helper = classes.resolve("Helper.class");
    byte[] bytes = Files.readAllBytes(helper);
    ByteBuffer.wrap(bytes).putShort(4, (short) minor).putShort(6, (short) major);
    Files.write(helper, bytes);
  }
}
