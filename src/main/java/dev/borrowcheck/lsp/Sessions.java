package dev.borrowcheck.lsp;

import dev.borrowcheck.checks.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Keeps the sessions of the documents that were last opened or edited. For one thread. */
final class Sessions implements AutoCloseable {
  /** Each can hold much of a module. */
  private static final int KEPT = 2;

  /** By the document's address, the least recently edited first. */
  private final Map<String, Session> kept = new LinkedHashMap<>();

  private final Map<String, Document> lastChecked = new HashMap<>();

  /** A session that has attributed the document, which must be put back. */
  Session take(
      Compiler compiler,
      Settings settings,
      Document document,
      Map<Path, Document> open,
      BooleanSupplier stale) {
    keepOnly(document, open);
    Session session = kept.get(document.uri());
    boolean follows = false;
    try {
      follows = session != null && session.follow(compiler, settings, document, open, stale);
    } finally {
      if (session != null && !follows) {
        kept.remove(document.uri());
        session.close();
      }
    }
    return session != null && follows
        ? session
        : Session.forEdits(compiler, settings, document, open, stale);
  }

  /** Lets go of what was kept for documents that have been closed since. */
  private void keepOnly(Document current, Map<Path, Document> open) {
    Set<String> uris = new HashSet<>(Set.of(current.uri()));
    open.values().forEach(document -> uris.add(document.uri()));
    lastChecked.keySet().retainAll(uris);
    for (String uri : List.copyOf(kept.keySet())) {
      Session closed = uris.contains(uri) ? null : kept.remove(uri);
      if (closed != null) {
        closed.close();
      }
    }
  }

  /** A document that is only checked because another has changed pushes out no other's session. */
  void putBack(Document document, Session session, boolean isIntact) {
    Document before = lastChecked.put(document.uri(), document);
    boolean isEdited = before == null || before.version() != document.version();
    if (!isIntact || isEdited) {
      kept.remove(document.uri());
    }
    if (isIntact && (isEdited || kept.size() < KEPT)) {
      kept.put(document.uri(), session);
    } else if (!kept.containsKey(document.uri())) {
      session.close();
    }
    if (kept.size() > KEPT) {
      Iterator<Session> oldest = kept.values().iterator();
      oldest.next().close();
      oldest.remove();
    }
  }

  @Override
  public void close() {
    kept.values().forEach(Session::close);
    kept.clear();
  }
}
