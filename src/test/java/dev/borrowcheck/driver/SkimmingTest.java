package dev.borrowcheck.driver;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SkimmingTest {
  @TempDir Path folder;
  private final Map<Path, String> texts = new LinkedHashMap<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { int f() { return 1; } void g() {} A() { this(2); } A(int i) { f(); } }",
        "\uFEFF/* é */\r\nclass A {\r\n\t/** {@code }} */\r\n\tString f() {\r\n\t\treturn \"}*/\" + '{'; // }\r\n\t}\r\n}",
        "class A { int f() \\u007b return 1; } int g() { return 2; \\u007d int h() { return 3; } }",
        "class A { /** @deprecated */ void f() {} /** \\u0040deprecated */ void g() {} /**/ int i; }",
        "class A { /* ends here *\\u002f int i; /* and here */ int j; /*/ */ int k; }",
        "record A(int i) { A { i++; } A() { this(1); } static int j; static { j = 1; } }",
        "enum A { /** One. */ B { int f() { return 1; } }, C; int f() { return 2; } }",
        "interface A { int f(); default int g() { return f(); } class B { int h() { return 1; } } }",
        "class A { Object o = new Object() { int f() { return 1; } }; void g() { class L { void h() { g(); } } Runnable r = () -> new L().h(); } }",
        "class A { java.util.List<java.util.List<String>>/* */ f() { return null; } }"
      })
  void aSkimmedFileEndsAsTheSameTree(String text) throws IOException {
    write("A.java", text);
    try (Compilation whole = compilation();
        Compilation skimmed = skimmed()) {
      whole.attributeAll(file -> {});
      skimmed.attributeAll(file -> {});

      assertThat(skimmed.errors()).isEmpty();
      assertThat(nodes(skimmed.enter().get(0))).isEqualTo(nodes(whole.enter().get(0)));
    }
  }

  @Test
  void aSuperclassIsLeftAloneUntilItIsAskedFor() throws IOException {
    write("A.java", "class A { Object f() { return new B() {}; } }");
    write("B.java", "class B { B() { this(11); } B(int i) {} class C { int j = 1; } }");
    try (Compilation compilation = skimmed()) {
      List<JCCompilationUnit> files = compilation.enter();

      compilation.attribute(files.get(0));
      assertThat(files.get(1).toString()).doesNotContain("this(11)");
      compilation.attribute(files.get(1));

      assertThat(compilation.errors()).isEmpty();
      try (Compilation whole = compilation()) {
        whole.attributeAll(file -> {});
        assertThat(nodes(files.get(1))).isEqualTo(nodes(whole.enter().get(1)));
      }
    }
  }

  private void write(String name, String text) throws IOException {
    texts.put(Files.writeString(folder.resolve(name), text), text);
  }

  private Compilation compilation() {
    CompilerOptions options =
        new CompilerOptions(List.of(), List.of(), List.of(), UTF_8, List.of());
    return new Compilation(List.copyOf(texts.keySet()), options, texts, folder);
  }

  private Compilation skimmed() {
    Map<Path, int[]> braces = new HashMap<>();
    try (Compilation earlier = compilation()) {
      earlier.attributeAll(file -> {});
      assertThat(earlier.errors()).isEmpty();
      texts.forEach(
          (file, text) ->
              braces.put(
                  file,
                  Skimming.bracesIn((JCCompilationUnit) earlier.unit(file).orElseThrow(), text)));
    }
    Compilation compilation = compilation();
    compilation.skim(braces);
    return compilation;
  }

  private static List<String> nodes(JCCompilationUnit file) {
    List<String> nodes = new ArrayList<>();
    new TreeScanner() {
      @Override
      public void scan(JCTree tree) {
        if (tree != null) {
          nodes.add(
              "%s %s from %d to %d, line %d, deprecated: %s"
                  .formatted(
                      tree.getTag(),
                      tree.type,
                      TreeInfo.getStartPos(tree),
                      TreeInfo.getEndPos(tree, file.endPositions),
                      file.lineMap.getLineNumber(tree.pos),
                      tree instanceof JCTree.JCModifiers modifiers
                          && (modifiers.flags & Flags.DEPRECATED) != 0));
          tree.accept(this);
        }
      }
    }.scan(file.defs);
    return nodes;
  }
}
