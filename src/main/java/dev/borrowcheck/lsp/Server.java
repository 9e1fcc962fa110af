package dev.borrowcheck.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonObject;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.report.Version;
import dev.borrowcheck.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/** The messages of the Language Server Protocol that BorrowCheck answers. */
final class Server {
  private record Session(Editor editor, Workspace workspace) {}

  private final Pages pages = new Pages();
  private final Lifecycle lifecycle = new Lifecycle();
  private final Connection connection;
  private volatile @Nullable Session session;
  private volatile EditorSettings initial;

  private Server(OutputStream out, EditorSettings defaults) {
    this.initial = defaults;
    this.connection = new Connection(this, lifecycle::outOfTurn, out);
  }

  /** Serves one editor until it says to exit or goes away, and returns the exit status. */
  static int serve(InputStream in, OutputStream out, EditorSettings defaults) {
    Server server = new Server(out, defaults);
    Thread reader = new Thread(() -> server.listen(new Frames(in)), "borrowcheck-messages");
    reader.setDaemon(true);
    reader.start();
    int status = server.lifecycle.awaitExitStatus();
    Optional.ofNullable(server.session).ifPresent(open -> open.workspace().close());
    server.pages.close();
    return status;
  }

  private void listen(Frames frames) {
    try {
      for (Optional<String> body = frames.next(); body.isPresent(); body = frames.next()) {
        connection.receive(body.get());
      }
    } catch (BadInputException | IOException e) {
      String cause = "the server stops, since it cannot read on: " + e.getMessage();
      System.err.println("borrowcheck: " + Printable.line(cause));
      new Editor(connection.client(), Optional.empty()).tell(MessageType.Error, cause);
    } finally {
      lifecycle.exit();
    }
  }

  @JsonRequest
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Editor editor = new Editor(connection.client(), Optional.ofNullable(params.getCapabilities()));
    session = new Session(editor, new Workspace(editor, folders(params), pages));
    lifecycle.start(params.getProcessId());
    if (params.getInitializationOptions() instanceof JsonObject sent) {
      initial = settings(sent.get("borrowcheck") instanceof JsonObject ours ? ours : sent);
    }
    workspace().configure(initial);
    return completedFuture(
        new InitializeResult(
            capabilities(editor), new ServerInfo("BorrowCheck", Version.current())));
  }

  @JsonNotification
  public void initialized() {
    editor().watchSources();
  }

  @JsonRequest
  public CompletableFuture<@Nullable Object> shutdown() {
    lifecycle.shutDown();
    workspace().close();
    return completedFuture(null);
  }

  @JsonNotification
  public void exit() {
    lifecycle.exit();
  }

  @JsonNotification("textDocument/didOpen")
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    workspace().opened(Document.of(item.getUri(), item.getVersion(), item.getText()));
  }

  @JsonNotification("textDocument/didChange")
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    workspace()
        .edited(id.getUri(), before -> before.edited(id.getVersion(), params.getContentChanges()));
  }

  @JsonNotification("textDocument/didClose")
  public void didClose(DidCloseTextDocumentParams params) {
    workspace().closed(params.getTextDocument().getUri());
  }

  @JsonNotification("textDocument/didSave")
  public void didSave(DidSaveTextDocumentParams params) {
    workspace().sourcesChanged();
  }

  @JsonNotification("workspace/didChangeWatchedFiles")
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    workspace().sourcesChanged();
  }

  @JsonNotification("workspace/didChangeConfiguration")
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    if (params.getSettings() instanceof JsonObject all
        && all.get("borrowcheck") instanceof JsonObject ours) {
      workspace().configure(settings(ours));
    }
  }

  @JsonNotification("workspace/didChangeWorkspaceFolders")
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    workspace()
        .foldersChanged(paths(params.getEvent().getAdded()), paths(params.getEvent().getRemoved()));
  }

  @JsonRequest("textDocument/codeAction")
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    List<String> kinds = params.getContext().getOnly();
    return workspace()
        .resultOf(params.getTextDocument().getUri())
        .filter(
            result ->
                kinds == null
                    || kinds.contains(CodeActionKind.QuickFix)
                    || kinds.contains(CodeActionKind.Empty))
        .map(
            result ->
                result.thenCompose(
                    checked ->
                        checked.near(params.getRange()).isEmpty()
                            ? result
                            : workspace().withFixes(checked.document())))
        .map(
            result -> result.thenApply(checked -> Actions.at(params.getRange(), checked, editor())))
        .orElse(completedFuture(List.of()));
  }

  @JsonRequest("textDocument/hover")
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return workspace()
        .resultOf(params.getTextDocument().getUri())
        .map(
            result ->
                result.thenApply(checked -> Actions.hover(params.getPosition(), checked, editor())))
        .orElse(completedFuture(null));
  }

  @JsonRequest("workspace/executeCommand")
  public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams params) {
    new Commands(editor(), workspace(), pages).execute(params);
    return completedFuture(null);
  }

  private EditorSettings settings(JsonObject sent) {
    return initial.with(
        sent, cause -> editor().tell(MessageType.Error, "ignoring a setting: " + cause));
  }

  private static ServerCapabilities capabilities(Editor editor) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setPositionEncoding(PositionEncodingKind.UTF16);
    capabilities.setTextDocumentSync(sync);
    capabilities.setHoverProvider(true);
    capabilities.setCodeActionProvider(
        editor.takesActionLiterals()
            ? Either.forRight(new CodeActionOptions(List.of(CodeActionKind.QuickFix)))
            : Either.<Boolean, CodeActionOptions>forLeft(true));
    capabilities.setExecuteCommandProvider(
        new ExecuteCommandOptions(List.of(Commands.EXPLAIN, Commands.APPLY)));
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    return capabilities;
  }

  @SuppressWarnings("deprecation") // Older editors send rootUri or rootPath alone.
  private static List<Path> folders(InitializeParams params) {
    List<Path> folders = paths(Objects.requireNonNullElse(params.getWorkspaceFolders(), List.of()));
    return !folders.isEmpty()
        ? folders
        : Optional.ofNullable(params.getRootUri())
            .flatMap(FileUris::pathOf)
            .or(
                () ->
                    Optional.ofNullable(params.getRootPath())
                        .map(Path::of)
                        .filter(Path::isAbsolute))
            .stream()
            .toList();
  }

  private static List<Path> paths(List<WorkspaceFolder> folders) {
    return folders.stream().flatMap(folder -> FileUris.pathOf(folder.getUri()).stream()).toList();
  }

  /** The lifecycle lets no message that needs it through before there is one. */
  private Workspace workspace() {
    return requireNonNull(session).workspace();
  }

  private Editor editor() {
    return requireNonNull(session).editor();
  }
}
