package dev.borrowcheck.measure.editor;

import dev.borrowcheck.measure.run.Jdk;
import dev.borrowcheck.measure.run.Outcome;
import dev.borrowcheck.measure.run.Product;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;

/** {@code borrowcheck lsp} in a process of its own, with one document open. */
final class RunningServer implements AutoCloseable {
  private static final Pattern HISTOGRAM_TOTAL = Pattern.compile("(?m)^Total\\s+\\d+\\s+(\\d+)");

  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final Process process;
  private final LanguageServer server;
  private String open = "";
  private int version;

  RunningServer(List<String> options) throws IOException {
    // The collector that the launcher and the VS Code extension choose.
    List<String> command = new ArrayList<>(List.of(Jdk.current().java(), "-XX:+UseSerialGC"));
    // Or a full collection leaves some dead objects in place, and they count as live.
    command.add("-XX:MarkSweepDeadRatio=0");
    command.addAll(List.of("-jar", Product.jar().toString(), "lsp"));
    command.addAll(options);
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Launcher<LanguageServer> launcher =
        Launcher.createLauncher(
            this, LanguageServer.class, process.getInputStream(), process.getOutputStream());
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams start = new InitializeParams();
    start.setCapabilities(new ClientCapabilities());
    server.initialize(start).orTimeout(1, TimeUnit.MINUTES).join();
  }

  @JsonNotification("textDocument/publishDiagnostics")
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(params);
  }

  /** Opens the file with this text, or changes it to this text, and awaits the diagnostics. */
  List<Diagnostic> send(Path file, String text) throws IOException, InterruptedException {
    String uri = file.toUri().toString();
    var documents = server.getTextDocumentService();
    version++;
    if (!uri.equals(open)) {
      if (!open.isEmpty()) {
        documents.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(open)));
      }
      open = uri;
      documents.didOpen(
          new DidOpenTextDocumentParams(new TextDocumentItem(uri, "java", version, text)));
    } else {
      documents.didChange(
          new DidChangeTextDocumentParams(
              new VersionedTextDocumentIdentifier(uri, version),
              List.of(new TextDocumentContentChangeEvent(text))));
    }
    while (true) {
      PublishDiagnosticsParams answer = published.poll(2, TimeUnit.MINUTES);
      if (answer == null) {
        throw new IOException("the server did not answer version " + version);
      }
      if (answer.getUri().equals(uri) && Objects.equals(answer.getVersion(), version)) {
        return answer.getDiagnostics();
      }
    }
  }

  /** The size of the objects that survive a full collection. */
  double liveMegabytes() throws IOException, InterruptedException {
    String jcmd = Jdk.current().home().resolve("bin/jcmd").toString();
    Outcome histogram =
        Outcome.of(
            Product.home(), List.of(jcmd, Long.toString(process.pid()), "GC.class_histogram"));
    Matcher total = HISTOGRAM_TOTAL.matcher(histogram.output());
    if (!total.find()) {
      throw new IOException("jcmd gave no histogram:\n" + histogram.excerpt());
    }
    return Long.parseLong(total.group(1)) / 1e6;
  }

  /** The server exits at the end of its input. */
  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().destroy();
  }
}
