package dev.borrowcheck.host.patch;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.findings.Fix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PatchTest {
  @Test
  void anOverlappingFixIsLeftOutWhole() {
    Patch patch = new Patch("abcdef");
    assertThat(patch.add(fix(new Edit(1, 3, "X")))).isTrue();
    assertThat(
            patch.add(
                new Fix("", List.of(new Edit(5, 6, "Y"), new Edit(2, 4, "Y")), List.of("a.B"))))
        .isFalse();
    assertThat(patch.add(fix(new Edit(3, 4, "Z")))).isTrue();
    assertThat(patch.text()).isEqualTo("aXZef");
  }

  @Test
  void identicalEditsAreMadeOnce() {
    Edit helper = new Edit(3, 3, "\nhelper");
    Fix first = fix(new Edit(0, 1, "A"), helper);
    assertThat(Patch.of("abc", List.of(first, first, fix(new Edit(1, 2, "B"), helper))).text())
        .isEqualTo("ABc\nhelper");
  }

  @Test
  void twoWrappersDoNotShareABracket() {
    Fix outer = fix(new Edit(0, 0, "f("), new Edit(3, 3, ")"));
    Fix inner = fix(new Edit(2, 2, "g("), new Edit(3, 3, ")"));
    assertThat(Patch.of("a+b", List.of(outer, inner)).text()).isEqualTo("f(a+b)");
  }

  @Test
  void newLinesEndLikeTheOldOnes() {
    Fix fix = new Fix("", List.of(new Edit(21, 21, "\n  int x;\n")), List.of("a.B"));
    assertThat(Patch.of("package p;\r\nclass A {}\r\n", List.of(fix)).text())
        .isEqualTo("package p;\r\n\r\nimport a.B;\r\nclass A {\r\n  int x;\r\n}\r\n");
  }

  @Test
  void importsGoInOrderWithinTheirGroup() {
    String source =
        """
        /* import java.util.Set; */
        package p;

        import static java.util.Objects.hash;

        import org.acme.Zoo;

        import java.util.List;
        import java.util.Map; // why

        class A { String s = "import java.util.Deque;"; }
        """;
    assertThat(
            withImports(
                source,
                "java.util.Set",
                "java.util.List",
                "java.util.ArrayList",
                "java.util.Deque"))
        .isEqualTo(
            source
                .replace(
                    "import java.util.List;",
                    "import java.util.ArrayList;\nimport java.util.Deque;\nimport java.util.List;")
                .replace("// why", "// why\nimport java.util.Set;"));
  }

  @Test
  void theFirstImportGoesAfterAByteOrderMark() {
    assertThat(withImports("\uFEFFclass A {}", "a.B")).isEqualTo("\uFEFFimport a.B;\n\nclass A {}");
  }

  @Test
  void aClashingImportIsRefused() {
    Patch patch = new Patch("import java.awt.List;\nclass A {}");
    assertThat(patch.add(importing("java.util.List"))).isFalse();
    assertThat(patch.add(importing("java.util.Date"))).isTrue();
    assertThat(patch.add(importing("java.sql.Date"))).isFalse();
  }

  @Test
  void randomFixesGiveWhatApplyingTheAcceptedOnesFromTheEndDoes() {
    Random random = new Random(1);
    String source = "0123456789abcdefghij";
    for (int trial = 0; trial < 500; trial++) {
      Patch patch = new Patch(source);
      List<Edit> accepted = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        int start = random.nextInt(source.length() - 3);
        Edit edit = new Edit(start, start + random.nextInt(4), "<" + i + ">");
        if (patch.add(fix(edit))) {
          accepted.add(edit);
        }
      }
      StringBuilder expected = new StringBuilder(source);
      accepted.sort(Comparator.comparingInt(Edit::start).reversed());
      accepted.forEach(edit -> expected.replace(edit.start(), edit.end(), edit.text()));
      assertThat(patch.text()).isEqualTo(expected.toString());
    }
  }

  private static String withImports(String source, String... names) {
    return Patch.of(source, Stream.of(names).map(PatchTest::importing).toList()).text();
  }

  private static Fix importing(String name) {
    return new Fix("", List.of(), List.of(name));
  }

  private static Fix fix(Edit... edits) {
    return new Fix("", List.of(edits), List.of());
  }
}
