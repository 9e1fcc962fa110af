package dev.borrowcheck.lsp;

import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.lsp.Checked.Mark;
import dev.borrowcheck.lsp.Checked.Offer;
import dev.borrowcheck.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** What the user can do at a finding: fix it, suppress it, or read about its check. */
final class Actions {

  private Actions() {}

  static List<Either<Command, CodeAction>> at(Range range, Checked checked, Editor editor) {
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Mark mark : checked.near(range)) {
      mark.offers().forEach(offer -> change(offer, mark, editor).ifPresent(actions::add));
      actions.add(explain(mark, editor));
    }
    return actions;
  }

  static @Nullable Hover hover(Position position, Checked checked, Editor editor) {
    List<Mark> marks = checked.touching(new Range(position, position));
    if (marks.isEmpty()) {
      return null;
    }
    String kind = editor.hoverFormat();
    String bold = kind.equals(MarkupKind.MARKDOWN) ? "**" : "";
    String text =
        marks.stream()
            .map(mark -> Configuration.rule(mark.finding().check()))
            .map(rule -> bold + rule.id() + bold + ": " + rule.summary() + ".")
            .distinct()
            .collect(Collectors.joining("\n\n"));
    return new Hover(new MarkupContent(kind, text), marks.get(0).diagnostic().getRange());
  }

  /** Empty if the editor has no way to make the change. */
  private static Optional<Either<Command, CodeAction>> change(
      Offer offer, Mark mark, Editor editor) {
    String title = Printable.line(offer.title());
    if (!editor.takesActionLiterals()) {
      return editor.appliesEdits()
          ? Optional.of(Either.forLeft(Commands.apply(title, offer.changes())))
          : Optional.empty();
    }
    CodeAction action = action(title, mark);
    action.setEdit(editor.edit(offer.changes()));
    if (editor.marksPreferredActions()) {
      action.setIsPreferred(offer.isPreferred());
    }
    return Optional.of(Either.forRight(action));
  }

  private static Either<Command, CodeAction> explain(Mark mark, Editor editor) {
    Command command = Commands.explain(mark.finding().check());
    CodeAction action = action(command.getTitle(), mark);
    action.setCommand(command);
    return editor.takesActionLiterals() ? Either.forRight(action) : Either.forLeft(command);
  }

  private static CodeAction action(String title, Mark mark) {
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(mark.diagnostic()));
    return action;
  }
}
