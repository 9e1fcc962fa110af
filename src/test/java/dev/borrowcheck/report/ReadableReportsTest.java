package dev.borrowcheck.report;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.report.FixDiff.Row;
import dev.borrowcheck.report.Sources.Source;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The reports that people read: text, HTML and annotations. */
class ReadableReportsTest {
  private static final Path FOLDER = Path.of("/project").toAbsolutePath();
  private static final Path FILE = FOLDER.resolve("a,b%/A.java");
  private static final Path OTHER = FOLDER.resolve("B.java");
  private static final String SOURCE =
      """
      /* package old; */ package shop . cart;
      class A {
        int[] f() { return x; }
      }
      """;
  private static final String OTHER_SOURCE = "class B {\n  int[] y;\n}\n";
  private static final int X = SOURCE.indexOf("x;");
  private static final int Y = OTHER_SOURCE.indexOf("int[] y");
  private static final Place AT_X = new Place(FILE.toUri(), X, X + 1, 3);
  private static final Fix ACROSS_FILES =
      new Fix(
          "Copy it",
          List.of(new Edit(X, X + 1, "x.clone()")),
          List.of(),
          "a caller may rely on the alias",
          List.of(new Fix.OtherFile(OTHER.toUri(), List.of(new Edit(Y, Y, "final ")), List.of())));

  private static Results results(
      String source, Place place, String message, List<Note> notes, Fix... fixes) {
    Finding finding =
        new Finding(
            "ShallowCopy", Severity.ERROR, place, "A#f()", "x", message, notes, List.of(fixes));
    return new Results(
        List.of(new Results.CheckedFile(FILE, source, new Report(List.of(finding), List.of()))),
        Map.of(),
        0,
        List.of(),
        false,
        file -> Optional.of(OTHER_SOURCE).filter(text -> file.equals(OTHER)),
        new WorkingFolder(FOLDER));
  }

  @Test
  void aFixShowsItsCaveatAndItsOtherFiles() {
    Results results = results(SOURCE, AT_X, "shared", List.of(), ACROSS_FILES);
    assertThat(Format.TEXT.render(results, false))
        .contains(
            """
              possible fix: Copy it
                also changes: B.java
                check first: a caller may rely on the alias
            """);
    HtmlData.Item item = new HtmlData(results).page().findings().get(0);
    assertThat(item.packageName()).isEqualTo("shop.cart");
    HtmlData.Mend fix = item.fixes().get(0);
    assertThat(fix.automatic()).isFalse();
    assertThat(fix.caveat()).isEqualTo("a caller may rely on the alias");
    assertThat(fix.changes().get(1))
        .isEqualTo(
            new HtmlData.Change(
                "B.java",
                List.of(
                    List.of(
                        new Row(" ", 1, "class B {"),
                        new Row("-", 2, "  int[] y;"),
                        new Row("+", 0, "  final int[] y;"),
                        new Row(" ", 3, "}")))));
  }

  @Test
  void aStepWhoseSourceCannotBeHadKeepsItsPlace() {
    List<Note> notes =
        List.of(
            new Note("in a jar", new Place(URI.create("jar:file:/l.jar!/C.java"), 0, 1, 1)),
            new Note("deleted", new Place(FOLDER.resolve("Gone.java").toUri(), 0, 1, 1)),
            new Note("cut short", new Place(OTHER.toUri(), 500, 501, 40)),
            new Note("nowhere", null));
    Results results = results(SOURCE, AT_X, "shared", notes);
    assertThat(Format.TEXT.render(results, false))
        .contains(
            """
              note: in a jar (jar:file:/l.jar!/C.java:1)
              note: deleted (Gone.java:1)
              note: cut short (B.java:40)
              note: nowhere
            """);
    assertThat(new HtmlData(results).page().findings().get(0).steps().get(2).at())
        .isEqualTo(new HtmlData.Quote("B.java", 40, List.of()));
  }

  @Test
  void anUnderlineAllowsForWideAndCombiningCharacters() {
    String source = "f(\"名e\u0301\", 値,\n z);";
    Place place = new Place(FILE.toUri(), source.indexOf('値'), source.length(), 1);
    assertThat(Format.TEXT.render(results(source, place, "shared", List.of()), false))
        .contains("\n      | " + " ".repeat(9) + "^^^\n");
  }

  @Test
  void aVeryLongLineIsCutAroundThePlaceAndNotWithinACharacter() {
    String side = "\uD83D\uDE00".repeat(5000);
    Place place = new Place(FILE.toUri(), side.length(), side.length() + 1, 1);
    String shown = "\uD83D\uDE00".repeat(160);
    assertThat(Excerpt.of(new Source(side + "x" + side), place))
        .isEqualTo(new Excerpt(1, "..." + shown, "x", shown + "..."));
  }

  @Test
  void editsThatLieApartAreHunksOfTheirOwn() {
    String source = "package p;\r\n\r\nclass A {\r\n\r\n\r\n\r\n\r\n  int x;\r\n}";
    int end = source.length() - 1;
    List<List<Row>> hunks =
        FixDiff.hunks(
            new Source(source), List.of(new Edit(end, end, "  Box y;\n")), List.of("l.Box"));
    assertThat(hunks).hasSize(2);
    assertThat(hunks.get(0)).contains(new Row("+", 0, "import l.Box;"));
    assertThat(hunks.get(1))
        .containsExactly(
            new Row(" ", 8, "  int x;"), new Row("+", 0, "  Box y;"), new Row(" ", 9, "}"))
        .inOrder();
  }

  @Test
  void textCannotEndThePagesDataOrFillItsTemplate() {
    String page =
        Format.HTML.render(results(SOURCE, AT_X, "</script><!-- {{style}} $1", List.of()), false);
    assertThat(page).contains("\\u003c/script\\u003e\\u003c!-- {{style}} $1");
  }

  @Test
  void anAnnotationIsOneEscapedLine() {
    List<Note> notes = List.of(new Note("changed", new Place(OTHER.toUri(), Y, Y, 2)));
    Results results = results(SOURCE, AT_X, "100%0A\n::error::x", notes, ACROSS_FILES);
    assertThat(Format.GITHUB.render(results, false))
        .isEqualTo(
            """
            ::error file=a%2Cb%25/A.java,line=3,endLine=3,col=22,endColumn=23,title=ShallowCopy::\
            100%250A\\u000a::error::x%0Anote: changed (B.java:2)%0Apossible fix: Copy it\
            %0A  also changes: B.java%0A  check first: a caller may rely on the alias
            1 error in 1 file.
            """);
  }

  @Test
  void anAnnotationOfSeveralLinesHasNoColumns() {
    Place place = new Place(FILE.toUri(), X, SOURCE.length() - 1, 3);
    assertThat(Format.GITHUB.render(results(SOURCE, place, "shared", List.of()), false))
        .contains(",line=3,endLine=4,title=");
  }
}
