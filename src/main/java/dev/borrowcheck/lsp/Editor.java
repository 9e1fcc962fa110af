package dev.borrowcheck.lsp;

import dev.borrowcheck.text.Printable;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/** The other end of the connection, spoken to in ways that it has said it understands. */
final class Editor {
  private final LanguageClient client;
  private final Optional<ClientCapabilities> capabilities;

  Editor(LanguageClient client, Optional<ClientCapabilities> capabilities) {
    this.client = client;
    this.capabilities = capabilities;
  }

  boolean showsRelatedInformation() {
    return documents(TextDocumentClientCapabilities::getPublishDiagnostics)
        .map(PublishDiagnosticsCapabilities::getRelatedInformation)
        .orElse(false);
  }

  boolean linksCodes() {
    return documents(TextDocumentClientCapabilities::getPublishDiagnostics)
        .map(PublishDiagnosticsCapabilities::getCodeDescriptionSupport)
        .orElse(false);
  }

  /** If not, a code action can only be a command. */
  boolean takesActionLiterals() {
    return documents(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
        .isPresent();
  }

  boolean marksPreferredActions() {
    return documents(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getIsPreferredSupport)
        .orElse(false);
  }

  boolean appliesEdits() {
    return workspace(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
  }

  /** The one that the editor lists first. */
  String hoverFormat() {
    return documents(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .orElse(List.of())
        .stream()
        .filter(kind -> MarkupKind.MARKDOWN.equals(kind) || MarkupKind.PLAINTEXT.equals(kind))
        .findFirst()
        .orElse(MarkupKind.PLAINTEXT);
  }

  /** Asks to hear of sources that change on disk, if the editor can tell. */
  void watchSources() {
    if (workspace(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
        .orElse(false)) {
      var sources =
          new DidChangeWatchedFilesRegistrationOptions(
              List.of(new FileSystemWatcher(Either.forLeft("**/*.java"))));
      var unused =
          client.registerCapability(
              new RegistrationParams(
                  List.of(
                      new Registration("sources", "workspace/didChangeWatchedFiles", sources))));
    }
  }

  void apply(List<Change> changes) {
    var unused = client.applyEdit(new ApplyWorkspaceEditParams(edit(changes)));
  }

  void publish(Document document, List<Diagnostic> diagnostics) {
    client.publishDiagnostics(
        new PublishDiagnosticsParams(document.uri(), diagnostics, document.version()));
  }

  void tell(MessageType type, String message) {
    client.showMessage(new MessageParams(type, "BorrowCheck: " + plain(message)));
  }

  /** Whether the user picks {@code yes}. Closing the question, or being unable to ask, is a no. */
  CompletableFuture<Boolean> confirm(String question, String yes, String no) {
    ShowMessageRequestParams request =
        new ShowMessageRequestParams(
            List.of(new MessageActionItem(yes), new MessageActionItem(no)));
    request.setType(MessageType.Warning);
    request.setMessage(plain(question));
    return client
        .showMessageRequest(request)
        .handle((answer, failure) -> answer != null && yes.equals(answer.getTitle()));
  }

  /** Shows that something is going on, until {@code work} is done. */
  void showProgress(String title, CompletableFuture<?> work) {
    if (!window(WindowClientCapabilities::getWorkDoneProgress)) {
      return;
    }
    Either<String, Integer> token = Either.forLeft(UUID.randomUUID().toString());
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    var unused =
        client
            .createProgress(new WorkDoneProgressCreateParams(token))
            .thenRun(() -> notifyProgress(token, begin))
            .runAfterBoth(work, () -> notifyProgress(token, new WorkDoneProgressEnd()));
  }

  /** Opens a file, or else says where it is. */
  void open(URI file) {
    if (window(w -> w.getShowDocument() != null && w.getShowDocument().isSupport())) {
      ShowDocumentParams request = new ShowDocumentParams(file.toString());
      request.setTakeFocus(true);
      var unused = client.showDocument(request);
    } else {
      tell(MessageType.Info, "see " + file);
    }
  }

  /** An edit that, where the editor can tell, applies to these versions of the documents alone. */
  WorkspaceEdit edit(List<Change> changes) {
    boolean versioned =
        workspace(WorkspaceClientCapabilities::getWorkspaceEdit)
            .map(WorkspaceEditCapabilities::getDocumentChanges)
            .orElse(false);
    if (!versioned) {
      return new WorkspaceEdit(
          changes.stream().collect(Collectors.toMap(Change::uri, Change::edits)));
    }
    List<Either<TextDocumentEdit, ResourceOperation>> edits = new ArrayList<>();
    for (Change change : changes) {
      var version = new VersionedTextDocumentIdentifier(change.uri(), change.version());
      edits.add(Either.forLeft(new TextDocumentEdit(version, change.edits())));
    }
    return new WorkspaceEdit(edits);
  }

  private <T> Optional<T> documents(Function<TextDocumentClientCapabilities, T> capability) {
    return capabilities.map(ClientCapabilities::getTextDocument).map(capability);
  }

  private <T> Optional<T> workspace(Function<WorkspaceClientCapabilities, T> capability) {
    return capabilities.map(ClientCapabilities::getWorkspace).map(capability);
  }

  private boolean window(Function<WindowClientCapabilities, Boolean> capability) {
    return capabilities.map(ClientCapabilities::getWindow).map(capability).orElse(false);
  }

  private void notifyProgress(Either<String, Integer> token, WorkDoneProgressNotification step) {
    client.notifyProgress(new ProgressParams(token, Either.forLeft(step)));
  }

  /** Messages quote the project's files, and VS Code would turn a Markdown link into a button. */
  private static String plain(String message) {
    return Printable.lines(message).replace("](", "] (");
  }
}
