package fixtures;

import java.io.*;
import java.util.*;
import java.util.concurrent.CompletableFuture;

/** Correct code of libraries that closes, refills or calls back. */
public class Libraries {
  public static class MovesOnToTheNextStream {
    private final Iterator<File> files;
    private InputStream in;
    MovesOnToTheNextStream(Iterator<File> files) { this.files = files; }
    private void advance() throws IOException {
      if (in != null) { try { in.close(); } finally { in = null; } }
      if (files.hasNext()) in = new FileInputStream(files.next());
    }
    int read() throws IOException {
      while (in != null) { int next = in.read(); if (next != -1) return next; advance(); }
      return -1;
    }
  }

  public static class CompletesOnItsOwnThread {
    private final Set<Integer> pending = new HashSet<>();
    void send(List<CompletableFuture<Integer>> replies) {
      for (CompletableFuture<Integer> reply : replies) reply.thenAccept(node -> pending.remove(node));
    }
  }

  static void poolOfOne(List<String> jobs) {
    java.util.concurrent.ExecutorService pool = java.util.concurrent.Executors.newFixedThreadPool(1);
    List<String> done = new ArrayList<>();
    for (String job : jobs) pool.execute(() -> done.add(job));
  }

  static void splitsRows(Object[] table) {
    for (int i = 0; i < table.length / 2; i++) {
      if (!(table[i] instanceof String[])) { table[i + 1] = table[i]; continue; }
      String[] row = ((String[]) table[i]).clone();
      table[i + 1] = row;
      row[0] = null;
    }
  }
}
