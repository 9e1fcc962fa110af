package dev.borrowcheck.lsp;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.patch.Patch;
import dev.borrowcheck.lsp.Checked.Mark;
import dev.borrowcheck.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/** What the user can do at a finding: fix it, suppress it, or read about its check. */
final class Actions {
  static final String EXPLAIN = "borrowcheck.explain";

  private Actions() {}

  static List<CodeAction> at(Range range, Checked checked, Editor editor) {
    List<CodeAction> actions = new ArrayList<>();
    for (Mark mark : checked.near(range)) {
      Finding finding = mark.finding();
      for (Fix fix : finding.fixes()) {
        CodeAction action = change(fix, mark, checked.document(), editor);
        action.setIsPreferred(finding.defaultFix().filter(fix::equals).isPresent());
        actions.add(action);
      }
      mark.suppression()
          .ifPresent(fix -> actions.add(change(fix, mark, checked.document(), editor)));
      CodeAction explain = action("Explain " + finding.check(), mark);
      explain.setCommand(new Command(explain.getTitle(), EXPLAIN, List.of(finding.check())));
      actions.add(explain);
    }
    return actions;
  }

  static @Nullable Hover hover(Position position, Checked checked) {
    List<Mark> marks = checked.touching(new Range(position, position));
    if (marks.isEmpty()) {
      return null;
    }
    String text =
        marks.stream()
            .map(mark -> Configuration.rule(mark.finding().check()))
            .map(rule -> "**" + rule.id() + "**: " + rule.summary() + ".")
            .distinct()
            .collect(Collectors.joining("\n\n"));
    return new Hover(
        new MarkupContent(MarkupKind.MARKDOWN, text), marks.get(0).diagnostic().getRange());
  }

  private static CodeAction change(Fix fix, Mark mark, Document document, Editor editor) {
    Ranges ranges = new Ranges(document.text());
    List<TextEdit> edits =
        Patch.of(document.text(), List.of(fix)).edits().stream()
            .map(edit -> new TextEdit(ranges.of(edit.start(), edit.end()), edit.text()))
            .toList();
    CodeAction action = action(Printable.line(fix.title()), mark);
    action.setEdit(editor.edit(document, edits));
    return action;
  }

  private static CodeAction action(String title, Mark mark) {
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(mark.diagnostic()));
    return action;
  }
}
