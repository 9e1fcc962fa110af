package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.borrowcheck.text.Lines;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** A client that talks to a server in this process, over the real protocol. */
final class FakeEditor implements LanguageClient {
  record Question(String text, CompletableFuture<MessageActionItem> answer) {}

  final BlockingQueue<MessageParams> messages = new LinkedBlockingQueue<>();
  final BlockingQueue<Question> questions = new LinkedBlockingQueue<>();
  final BlockingQueue<String> shownDocuments = new LinkedBlockingQueue<>();
  final BlockingQueue<Registration> registrations = new LinkedBlockingQueue<>();
  final BlockingQueue<WorkspaceEdit> edits = new LinkedBlockingQueue<>();
  final CompletableFuture<Integer> exitStatus;
  final LanguageServer server;

  private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published =
      new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Pipe toServer = Pipe.open();
  private final Pipe toClient = Pipe.open();

  FakeEditor() throws IOException {
    exitStatus =
        CompletableFuture.supplyAsync(
            () ->
                Server.serve(
                    Channels.newInputStream(toServer.source()),
                    Channels.newOutputStream(toClient.sink()),
                    EditorSettings.DEFAULTS),
            threads);
    OutputStream out = Channels.newOutputStream(toServer.sink());
    var launcher =
        LSPLauncher.createClientLauncher(
            this, Channels.newInputStream(toClient.source()), out, threads, null);
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
  }

  /** Starts as an editor that supports everything the server can use. */
  void start(Path folder, Map<String, ?> settings) throws Exception {
    var documents = new TextDocumentClientCapabilities();
    documents.setPublishDiagnostics(new PublishDiagnosticsCapabilities(true));
    documents.getPublishDiagnostics().setCodeDescriptionSupport(true);
    documents.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
    documents.setCodeAction(
        new CodeActionCapabilities(new CodeActionLiteralSupportCapabilities(), false));
    documents.getCodeAction().setIsPreferredSupport(true);
    var workspace = new WorkspaceClientCapabilities();
    workspace.setDidChangeWatchedFiles(new DidChangeWatchedFilesCapabilities(true));
    workspace.setWorkspaceEdit(new WorkspaceEditCapabilities());
    workspace.getWorkspaceEdit().setDocumentChanges(true);
    var window = new WindowClientCapabilities();
    window.setShowDocument(new ShowDocumentCapabilities(true));
    start(folder, settings, new ClientCapabilities(workspace, documents, window, null));
  }

  void start(Path folder, Map<String, ?> settings, ClientCapabilities capabilities)
      throws Exception {
    InitializeParams params = new InitializeParams();
    params.setCapabilities(capabilities);
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "project")));
    params.setInitializationOptions(settings);
    await(server.initialize(params));
    server.initialized(new InitializedParams());
  }

  /** Saves the text and opens the file. */
  Tab open(Path file, String text) throws IOException {
    return open(write(file, text).toUri().toString(), text);
  }

  Tab open(String uri, String text) {
    server
        .getTextDocumentService()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "java", 1, text)));
    return new Tab(uri, text);
  }

  void execute(Command command) throws Exception {
    await(
        server
            .getWorkspaceService()
            .executeCommand(
                new ExecuteCommandParams(command.getCommand(), command.getArguments())));
  }

  /** Goes away without a word, as an editor that crashes does. */
  void disconnect() throws Exception {
    toServer.sink().close();
    await(exitStatus);
    toClient.sink().close();
    threads.shutdown();
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  static <T> T await(Future<T> answer) throws Exception {
    return answer.get(60, SECONDS);
  }

  static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
    T next = queue.poll(60, SECONDS);
    assertWithMessage("the next message from the server").that(next).isNotNull();
    return next;
  }

  static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(diagnostic -> diagnostic.getCode().getLeft()).toList();
  }

  static String textAt(String text, Range range) {
    return text.substring(offset(text, range.getStart()), offset(text, range.getEnd()));
  }

  private static int offset(String text, Position position) {
    int line = position.getLine();
    return (line == 0 ? 0 : new Lines(text).start(line + 1)) + position.getCharacter();
  }

  /** A document that is open already, under another spelling of its URI. */
  Tab respelled(String uri, String text) {
    return new Tab(uri, text);
  }

  /** An open document. */
  final class Tab {
    final String uri;
    String text;
    int version = 1;

    private Tab(String uri, String text) {
      this.uri = uri;
      this.text = text;
    }

    void type(String newText) {
      text = newText;
      send(List.of(new TextDocumentContentChangeEvent(text)));
    }

    void send(List<TextDocumentContentChangeEvent> changes) {
      server
          .getTextDocumentService()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(uri, ++version), changes));
    }

    void close() {
      server
          .getTextDocumentService()
          .didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
    }

    PublishDiagnosticsParams nextPublished() throws InterruptedException {
      return next(publishedFor(uri));
    }

    /** The next diagnostics for the present text. */
    List<Diagnostic> diagnostics() throws InterruptedException {
      PublishDiagnosticsParams params = nextPublished();
      return params.getVersion() == version ? params.getDiagnostics() : diagnostics();
    }

    /** Waits until the diagnostics have exactly these codes. */
    List<Diagnostic> awaitCodes(String... expected) throws InterruptedException {
      return awaitDiagnostics(found -> codes(found).equals(List.of(expected)));
    }

    List<Diagnostic> awaitDiagnostics(Predicate<List<Diagnostic>> wanted)
        throws InterruptedException {
      List<Diagnostic> found = diagnostics();
      try {
        while (!wanted.test(found)) {
          found = diagnostics();
        }
      } catch (AssertionError e) {
        throw new AssertionError("the diagnostics stayed at " + found, e);
      }
      return found;
    }

    Hover hover(Position position) throws Exception {
      return await(
          server
              .getTextDocumentService()
              .hover(new HoverParams(new TextDocumentIdentifier(uri), position)));
    }

    List<CodeAction> actions(Range range) throws Exception {
      return offers(range).stream().map(Either::getRight).toList();
    }

    List<Either<Command, CodeAction>> offers(Range range) throws Exception {
      var params =
          new CodeActionParams(
              new TextDocumentIdentifier(uri), range, new CodeActionContext(List.of()));
      return await(server.getTextDocumentService().codeAction(params));
    }

    CodeAction action(Diagnostic diagnostic, Predicate<CodeAction> wanted) throws Exception {
      return actions(diagnostic.getRange()).stream().filter(wanted).findFirst().orElseThrow();
    }

    void apply(CodeAction action) {
      TextDocumentEdit change = action.getEdit().getDocumentChanges().get(0).getLeft();
      assertWithMessage("the version edited")
          .that(change.getTextDocument().getVersion())
          .isEqualTo(version);
      apply(change.getEdits());
    }

    void apply(List<TextEdit> changes) {
      StringBuilder edited = new StringBuilder(text);
      List<TextEdit> lastFirst = new ArrayList<>(changes);
      Collections.reverse(lastFirst);
      for (TextEdit edit : lastFirst) {
        Range range = edit.getRange();
        edited.replace(
            offset(text, range.getStart()), offset(text, range.getEnd()), edit.getNewText());
      }
      type(edited.toString());
    }
  }

  private BlockingQueue<PublishDiagnosticsParams> publishedFor(String uri) {
    return published.computeIfAbsent(uri, unused -> new LinkedBlockingQueue<>());
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    publishedFor(params.getUri()).add(params);
  }

  @Override
  public void showMessage(MessageParams message) {
    messages.add(message);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    Question question = new Question(params.getMessage(), new CompletableFuture<>());
    questions.add(question);
    return question.answer();
  }

  @Override
  public CompletableFuture<ShowDocumentResult> showDocument(ShowDocumentParams params) {
    shownDocuments.add(params.getUri());
    return completedFuture(new ShowDocumentResult(true));
  }

  @Override
  public CompletableFuture<Void> registerCapability(RegistrationParams params) {
    registrations.addAll(params.getRegistrations());
    return completedFuture(null);
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    edits.add(params.getEdit());
    return completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void logMessage(MessageParams message) {}
}
