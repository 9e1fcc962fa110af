package dev.borrowcheck.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.report.Version;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The messages of the Language Server Protocol that BorrowCheck answers. */
final class Server {
  private record Connection(Editor editor, Workspace workspace) {}

  private final Pages pages = new Pages();
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private volatile @Nullable LanguageClient client;
  private volatile @Nullable Connection connection;
  private volatile EditorSettings initial;
  private volatile boolean shutDown;

  private Server(EditorSettings defaults) {
    this.initial = defaults;
  }

  /** Serves one editor until it says to exit or goes away, and returns the exit status. */
  static int serve(InputStream in, OutputStream out, EditorSettings defaults) {
    Server server = new Server(defaults);
    ExecutorService reader = Executors.newSingleThreadExecutor();
    Launcher<LanguageClient> launcher =
        Launcher.createLauncher(server, LanguageClient.class, in, out, reader, null);
    server.client = launcher.getRemoteProxy();
    var unused = launcher.startListening();
    // Queued behind the reading, and so run at the end of the input.
    reader.execute(server::exit);
    reader.shutdown();
    int status = server.exitStatus.join();
    Optional.ofNullable(server.connection).ifPresent(open -> open.workspace().close());
    server.pages.close();
    return status;
  }

  @JsonRequest
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Editor editor =
        new Editor(requireNonNull(client), Optional.ofNullable(params.getCapabilities()));
    connection = new Connection(editor, new Workspace(editor, folders(params), pages));
    if (params.getInitializationOptions() instanceof JsonObject sent) {
      initial = settings(sent);
    }
    workspace().configure(initial);

    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setPositionEncoding(PositionEncodingKind.UTF16);
    capabilities.setTextDocumentSync(sync);
    capabilities.setHoverProvider(true);
    capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(Actions.EXPLAIN)));
    return completedFuture(
        new InitializeResult(capabilities, new ServerInfo("BorrowCheck", Version.current())));
  }

  @JsonNotification
  public void initialized(InitializedParams params) {}

  @JsonRequest
  public CompletableFuture<@Nullable Object> shutdown() {
    shutDown = true;
    return completedFuture(null);
  }

  @JsonNotification
  public void exit() {
    exitStatus.complete(shutDown ? 0 : 1);
  }

  @JsonNotification("textDocument/didOpen")
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    workspace().opened(Document.of(item.getUri(), item.getVersion(), item.getText()));
  }

  /** Each change holds the whole text, so only the last one matters. */
  @JsonNotification("textDocument/didChange")
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    params.getContentChanges().stream()
        .reduce((earlier, later) -> later)
        .ifPresent(change -> workspace().edited(id.getUri(), id.getVersion(), change.getText()));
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

  @JsonRequest("textDocument/codeAction")
  public CompletableFuture<List<CodeAction>> codeAction(CodeActionParams params) {
    List<String> kinds = params.getContext().getOnly();
    Editor editor = connection().editor();
    return workspace()
        .resultOf(params.getTextDocument().getUri())
        .filter(result -> kinds == null || kinds.contains(CodeActionKind.QuickFix))
        .map(result -> result.thenApply(checked -> Actions.at(params.getRange(), checked, editor)))
        .orElse(completedFuture(List.of()));
  }

  @JsonRequest("textDocument/hover")
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return workspace()
        .resultOf(params.getTextDocument().getUri())
        .map(result -> result.thenApply(checked -> Actions.hover(params.getPosition(), checked)))
        .orElse(completedFuture(null));
  }

  @JsonRequest("workspace/executeCommand")
  public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams params) {
    Rule rule =
        Optional.ofNullable(params.getArguments())
            .filter(
                arguments -> params.getCommand().equals(Actions.EXPLAIN) && arguments.size() == 1)
            .map(
                arguments ->
                    arguments.get(0) instanceof JsonPrimitive name ? name.getAsString() : "")
            .flatMap(Rule::named)
            .orElseThrow(
                () ->
                    refusal(
                        ResponseErrorCode.InvalidParams,
                        "the one command is " + Actions.EXPLAIN + ", with the name of a check"));
    connection().editor().open(pages.file(rule));
    return completedFuture(null);
  }

  private EditorSettings settings(JsonObject sent) {
    try {
      return initial.with(sent);
    } catch (BadInputException e) {
      connection()
          .editor()
          .tell(MessageType.Error, "ignoring the editor's settings: " + e.getMessage());
      return initial;
    }
  }

  @SuppressWarnings("deprecation") // Older editors send rootUri alone.
  private static List<Path> folders(InitializeParams params) {
    Stream<String> uris =
        params.getWorkspaceFolders() == null
            ? Stream.ofNullable(params.getRootUri())
            : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri);
    return uris.flatMap(uri -> Document.pathOf(uri).stream()).toList();
  }

  private Workspace workspace() {
    return connection().workspace();
  }

  private Connection connection() {
    return Optional.ofNullable(connection)
        .orElseThrow(
            () -> refusal(ResponseErrorCode.ServerNotInitialized, "initialize comes first"));
  }

  private static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
