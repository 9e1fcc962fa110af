package dev.borrowcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.driver.Links;
import dev.borrowcheck.findings.FixDemand;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The open documents, and when each of them is checked. */
final class Workspace implements AutoCloseable {
  /** How long typing must pause before the edited document is checked. */
  private static final Duration PAUSE = Duration.ofMillis(20);

  /** How long it must pause before the other documents, which may depend on it, are checked. */
  private static final Duration LONG_PAUSE = Duration.ofSeconds(1);

  private static final Duration POLL = Duration.ofSeconds(1);

  /** A document, and its result once there is one. */
  private record Open(Document document, CompletableFuture<Checked> result) {}

  /** By {@link FileUris#identity}. */
  private final Map<String, Open> documents = new LinkedHashMap<>();

  /** The results with fixes that still hold, by the same keys. */
  private final Map<String, Open> offered = new HashMap<>();

  private final Set<Open> awaitingFixes = new HashSet<>();
  private final Scheduler scheduler = new Scheduler();
  private final WatchedFiles watched = new WatchedFiles();
  private final Editor editor;
  private final Builds builds;
  private final Projects projects;
  private final Checker checker;

  Workspace(Editor editor, List<Path> folders, Pages pages) {
    this.editor = editor;
    this.builds = new Builds(editor, watched, this::checkAll);
    this.projects = new Projects(folders, builds);
    this.checker = new Checker(editor, projects, watched, pages);
    poll();
  }

  void configure(EditorSettings settings) {
    projects.configure(settings);
    checkAll();
  }

  void foldersChanged(List<Path> added, List<Path> removed) {
    projects.changeFolders(added, removed);
    checkAll();
  }

  synchronized void opened(Document document) {
    replace(document);
    if (document.path() != null && !document.isSaved(UTF_8)) {
      sourcesChanged();
    }
    schedule(FileUris.identity(document.uri()), Duration.ZERO);
  }

  synchronized void edited(String uri, UnaryOperator<Document> edit) {
    document(uri)
        .map(edit)
        .ifPresent(
            edited -> {
              replace(edited);
              sourcesChanged();
            });
  }

  synchronized void closed(String uri) {
    String key = FileUris.identity(uri);
    Open before = documents.remove(key);
    offered.remove(key);
    if (before != null) {
      scheduler.cancel(key);
      before.result().complete(Checked.nothing(before.document()));
      editor.publish(before.document(), List.of());
      // Its unsaved edits are gone.
      sourcesChanged();
    }
  }

  /** Also stops a check that runs, so that the document being typed in never waits for another. */
  synchronized void sourcesChanged() {
    documents.forEach((key, open) -> schedule(key, open.result().isDone() ? LONG_PAUSE : PAUSE));
  }

  /** The result for the document's present text; an empty one if the text changes first. */
  synchronized Optional<CompletableFuture<Checked>> resultOf(String uri) {
    return open(uri).map(Open::result);
  }

  /**
   * A result with fixes, which take a compilation of their own so that typing never waits for them.
   */
  synchronized CompletableFuture<Checked> withFixes(Document document) {
    String key = FileUris.identity(document.uri());
    Open known = offered.get(key);
    if (known != null && known.document().equals(document)) {
      return known.result();
    }
    Open request = new Open(document, new CompletableFuture<>());
    offered.put(key, request);
    awaitingFixes.add(request);
    scheduler.schedule(request, Duration.ZERO, closing -> workOutFixes(request, closing));
    return request.result();
  }

  private void workOutFixes(Open request, BooleanSupplier closing) {
    Document document = request.document();
    BooleanSupplier stale =
        () -> closing.getAsBoolean() || document(document.uri()).filter(document::equals).isEmpty();
    try {
      request.result().complete(checker.check(document, byPath(), FixDemand.ALL, stale));
    } catch (CancellationException e) {
      request.result().complete(Checked.nothing(document));
    }
    synchronized (this) {
      awaitingFixes.remove(request);
      scheduler.cancel(request);
    }
  }

  synchronized Optional<Document> document(String uri) {
    return open(uri).map(Open::document);
  }

  private Optional<Open> open(String uri) {
    return Optional.ofNullable(documents.get(FileUris.identity(uri)));
  }

  private synchronized void checkAll() {
    documents.keySet().forEach(key -> schedule(key, Duration.ZERO));
  }

  private void replace(Document document) {
    Open before =
        documents.put(
            FileUris.identity(document.uri()), new Open(document, new CompletableFuture<>()));
    if (before != null) {
      before.result().complete(Checked.nothing(before.document()));
    }
  }

  private void schedule(String key, Duration delay) {
    offered.remove(key);
    scheduler.schedule(key, delay, stale -> check(key, stale));
  }

  private void check(String key, BooleanSupplier stale) {
    Open open;
    Map<Path, Document> byPath;
    synchronized (this) {
      open = documents.get(key);
      byPath = byPath();
    }
    try {
      if (open != null) {
        publish(open, checker.check(open.document(), byPath, FixDemand.NONE, stale), stale);
      }
    } catch (CancellationException e) {
      // The job that replaced this one will publish.
    }
  }

  private synchronized Map<Path, Document> byPath() {
    Map<Path, Document> byPath = new HashMap<>();
    for (Open open : documents.values()) {
      Optional.ofNullable(open.document().path())
          .ifPresent(path -> byPath.put(Links.resolve(path), open.document()));
    }
    return byPath;
  }

  private synchronized void publish(Open open, Checked checked, BooleanSupplier stale) {
    if (!stale.getAsBoolean()) {
      Document document = open.document();
      documents.put(
          FileUris.identity(document.uri()),
          new Open(document, CompletableFuture.completedFuture(checked)));
      editor.publish(document, checked.diagnostics());
      open.result().complete(checked);
    }
  }

  private void poll() {
    scheduler.schedule(
        watched,
        POLL,
        stale -> {
          if (watched.takeChange()) {
            checkAll();
          }
          poll();
        });
  }

  @Override
  public void close() {
    synchronized (this) {
      scheduler.finishWith(checker::close);
      Stream.concat(documents.values().stream(), awaitingFixes.stream())
          .forEach(open -> open.result().complete(Checked.nothing(open.document())));
    }
    builds.close();
  }
}
