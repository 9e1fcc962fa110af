package dev.borrowcheck.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import dev.borrowcheck.checks.Rule;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The commands that code actions name, and that the editor then asks the server to run. */
final class Commands {
  static final String EXPLAIN = "borrowcheck.explain";

  /** For editors whose code actions cannot hold an edit. */
  static final String APPLY = "borrowcheck.apply";

  private final Editor editor;
  private final Workspace workspace;
  private final Pages pages;

  Commands(Editor editor, Workspace workspace, Pages pages) {
    this.editor = editor;
    this.workspace = workspace;
    this.pages = pages;
  }

  static Command explain(String check) {
    return new Command("Explain " + check, EXPLAIN, List.of(check));
  }

  static Command apply(String title, List<Change> changes) {
    return new Command(title, APPLY, List.copyOf(changes));
  }

  void execute(ExecuteCommandParams params) {
    List<Object> arguments = params.getArguments();
    Object argument = arguments != null && arguments.size() == 1 ? arguments.get(0) : null;
    switch (params.getCommand()) {
      case EXPLAIN -> editor.open(pages.file(rule(argument)));
      case APPLY ->
          applyNow(
              arguments == null || arguments.isEmpty()
                  ? List.of(change(null))
                  : arguments.stream().map(Commands::change).toList());
      default -> throw invalid("the commands are " + EXPLAIN + " and " + APPLY);
    }
  }

  private void applyNow(List<Change> changes) {
    for (Change change : changes) {
      if (!workspace
          .document(change.uri())
          .map(Document::version)
          .equals(Optional.ofNullable(change.version()))) {
        throw new ResponseErrorException(
            Connection.error(
                ResponseErrorCode.ContentModified,
                "the text has changed since this fix was offered"));
      }
    }
    editor.apply(changes);
  }

  private static Rule rule(@Nullable Object argument) {
    return Rule.named(argument instanceof JsonPrimitive name ? name.getAsString() : "")
        .orElseThrow(() -> invalid(EXPLAIN + " takes the name of a check"));
  }

  private static Change change(@Nullable Object argument) {
    String expected = APPLY + " takes the argument of a code action";
    if (!(argument instanceof JsonObject json)
        || !Stream.of("uri", "edits")
            .allMatch(name -> json.has(name) && !json.get(name).isJsonNull())) {
      throw invalid(expected);
    }
    try {
      return new Gson().fromJson(json, Change.class);
    } catch (JsonParseException e) {
      throw invalid(expected);
    }
  }

  private static ResponseErrorException invalid(String message) {
    return new ResponseErrorException(Connection.error(ResponseErrorCode.InvalidParams, message));
  }
}
