package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.borrowcheck.lsp.FakeEditor.next;
import static dev.borrowcheck.lsp.FakeEditor.write;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.lsp.FakeEditor.Tab;
import dev.borrowcheck.report.CheckPages;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class ActionsTest extends EditorTestCase {
  private static final String NAMES = "public synchronized Set<String> names";

  @BeforeEach
  void start() throws Exception {
    editor.start(folder, Map.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void thePreferredFixBringsItsImportAndEndsTheFinding(String lineEnd) throws Exception {
    Tab tab = openTally(TALLY.replace("\n", lineEnd));

    tab.apply(tab.action(tab.diagnostics().get(0), CodeAction::getIsPreferred));

    assertThat(tab.text)
        .contains("HashMap;" + lineEnd + "import java.util.LinkedHashSet;" + lineEnd);
    assertThat(tab.diagnostics()).isEmpty();
  }

  @Test
  void aFixOnTheLineOfAByteOrderMarkLandsInItsPlace() throws Exception {
    String line = TALLY.replace("\n", " ");
    Tab plain = editor.open("untitled:plain", line);
    plain.apply(plain.action(plain.diagnostics().get(0), CodeAction::getIsPreferred));
    Tab marked = openTally("\uFEFF" + line);
    marked.apply(marked.action(marked.diagnostics().get(0), CodeAction::getIsPreferred));
    assertThat(marked.text).isEqualTo("\uFEFF" + plain.text);
  }

  @Test
  void everyFixIsOffered() throws Exception {
    Tab tab = openTally(TALLY);

    List<CodeAction> actions = tab.actions(tab.diagnostics().get(0).getRange());

    // The copy, the scoped view and the suppression.
    assertThat(actions.stream().filter(action -> action.getEdit() != null).count()).isEqualTo(3);
  }

  @Test
  void aViewChangesItsCallersInOpenAndClosedFiles() throws Exception {
    String caller =
        "package shop; class NAME { int count(Tally tally) { return tally.names().size(); } }";
    write(folder.resolve("shop/Tally.java"), TALLY);
    write(folder.resolve("shop/Closed.java"), caller.replace("NAME", "Closed"));
    Tab open = editor.open(folder.resolve("shop/Open.java"), caller.replace("NAME", "Open"));
    assertThat(open.diagnostics()).isEmpty();
    Tab tab = openTally(TALLY);

    CodeAction view =
        tab.action(tab.diagnostics().get(0), action -> action.getTitle().contains("withNames"));

    List<TextDocumentEdit> changes =
        view.getEdit().getDocumentChanges().stream().map(Either::getLeft).toList();
    assertThat(changes.stream().map(ActionsTest::fileAndState).toList())
        .containsExactly("Tally.java open", "Open.java open", "Closed.java on disk");
    assertThat(changes.get(1).getEdits().toString())
        .contains("tally.withNames(names -> names.size())");
    assertThat(view.getIsPreferred()).isFalse();
  }

  private static String fileAndState(TextDocumentEdit change) {
    return change.getTextDocument().getUri().replaceFirst(".*/", "")
        + (change.getTextDocument().getVersion() == null ? " on disk" : " open");
  }

  @Test
  void aSuggestionSaysWhatToCheckAndIsNotPreferred() throws Exception {
    write(
        folder.resolve("shop/Desk.java"),
        "package shop; class Desk { void reset(Tally tally) { tally.names().clear(); } }");
    Tab tab = openTally(TALLY);

    CodeAction copy =
        tab.action(tab.diagnostics().get(0), action -> action.getTitle().contains("copy"));

    assertThat(copy.getTitle())
        .endsWith("(check first: Desk.reset() changes what Tally.names() hands out)");
    assertThat(copy.getIsPreferred()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                  | @SuppressWarnings("CHECK")
          @SuppressWarnings("a")              | @SuppressWarnings({"a", "CHECK"})
          @SuppressWarnings({"a", "b",})      | @SuppressWarnings({"a", "b", "CHECK",})
          @SuppressWarnings(value = "a" + 1)  | @SuppressWarnings(value = {"a" + 1, "CHECK"})
          @java.lang.SuppressWarnings({})     | @java.lang.SuppressWarnings("CHECK")
          """)
  void aSuppressionJoinsTheOneThatIsThere(String before, String after) throws Exception {
    Tab tab = openTally(annotated(before));

    suppress(tab);

    assertThat(tab.text).isEqualTo(annotated(after.replace("CHECK", ESCAPE)));
    assertThat(tab.diagnostics()).isEmpty();
  }

  @Test
  void aSuppressionStaysOnALineThatHoldsMore() throws Exception {
    Tab tab = openTally(TALLY.replace(NAMES, "/** Names. */ " + NAMES));

    suppress(tab);

    assertThat(tab.text).contains("/** Names. */ @SuppressWarnings(\"" + ESCAPE + "\") " + NAMES);
  }

  @Test
  void aSuppressionInAnInitialiserGoesOnTheClass() throws Exception {
    write(folder.resolve("util/Pruner.java"), PRUNER);
    Tab tab = editor.open(folder.resolve("shop/Sweep.java"), SWEEP.replace("void sweep() ", ""));

    suppress(tab);

    assertThat(tab.text).contains("@SuppressWarnings(\"" + MUTATION + "\")\nclass Sweep");
    assertThat(tab.diagnostics()).isEmpty();
  }

  @Test
  void actionsAreForTheTextAsItIsNow() throws Exception {
    Tab tab = openTally(TALLY);
    Range before = tab.diagnostics().get(0).getRange();

    tab.type("\n" + TALLY);

    assertThat(tab.actions(before)).isEmpty();
    Position nextLine = new Position(before.getStart().getLine() + 1, 0);
    tab.apply(tab.actions(new Range(nextLine, nextLine)).get(0));
    tab.awaitCodes();
  }

  @Test
  void explainOpensTheChecksPage() throws Exception {
    Tab tab = openTally(TALLY);
    Diagnostic escape = tab.diagnostics().get(0);
    Command explain = tab.action(escape, action -> action.getCommand() != null).getCommand();

    editor.execute(explain);
    String page = next(editor.shownDocuments);
    assertThat(page).isEqualTo(escape.getCodeDescription().getHref());
    assertThat(Files.readString(Path.of(URI.create(page))))
        .isEqualTo(CheckPages.of(Rule.GUARDED_STATE_ESCAPE));
  }

  @Test
  void hoverIntroducesTheCheckOverAFindingOnly() throws Exception {
    Tab tab = openTally(TALLY);
    Position finding = tab.diagnostics().get(0).getRange().getStart();

    assertThat(tab.hover(finding).getContents().getRight().getValue())
        .matches("(?s)\\*\\*" + ESCAPE + "\\*\\*: .*lock.*");
    assertThat(tab.hover(new Position(0, 0))).isNull();
  }

  private static void suppress(Tab tab) throws Exception {
    Diagnostic finding = tab.diagnostics().get(0);
    tab.apply(tab.action(finding, action -> action.getTitle().startsWith("Suppress")));
  }

  private static String annotated(String annotation) {
    return annotation.isEmpty() ? TALLY : TALLY.replace(NAMES, annotation + "\n  " + NAMES);
  }
}
