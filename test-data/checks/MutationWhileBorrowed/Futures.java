package fixtures;

import java.util.*;
import java.util.concurrent.*;

/** To complete a future runs its stages at once, and they may take it out of its map. */
public class Futures {
  public static class Client {
    private final Map<Integer, CompletableFuture<String>> pending = new HashMap<>();
    public CompletableFuture<String> send(int id) {
      CompletableFuture<String> reply = new CompletableFuture<>();
      pending.put(id, reply);
      reply.whenComplete((value, failure) -> pending.remove(id));
      return reply;
    }
    void fail(Exception cause) { for (CompletableFuture<String> reply : pending.values()) reply.completeExceptionally(cause); } // finding: MutationWhileBorrowed as warning
    void cancel() { pending.values().forEach(reply -> reply.cancel(true)); } // finding: MutationWhileBorrowed as warning
    void failCopy(Exception cause) { for (CompletableFuture<String> reply : new ArrayList<>(pending.values())) reply.completeExceptionally(cause); }
    void answerOne(int id) { pending.get(id).complete(""); }
    void failAfterRemoval(Exception cause) {
      for (Iterator<CompletableFuture<String>> replies = pending.values().iterator(); replies.hasNext(); ) {
        CompletableFuture<String> reply = replies.next();
        replies.remove();
        reply.completeExceptionally(cause);
      }
    }
  }

  public static class Concurrent {
    private final Map<Integer, CompletableFuture<String>> pending = new ConcurrentHashMap<>();
    public void await(int id, CompletableFuture<String> reply) { pending.put(id, reply); reply.whenComplete((value, failure) -> pending.remove(id)); }
    void fail(Exception cause) { for (CompletableFuture<String> reply : pending.values()) reply.completeExceptionally(cause); }
  }

  public static class Asynchronous {
    private final Map<Integer, CompletableFuture<String>> pending = new HashMap<>();
    public synchronized void await(int id, CompletableFuture<String> reply) {
      pending.put(id, reply);
      reply.whenCompleteAsync((value, failure) -> { synchronized (this) { pending.remove(id); } });
    }
    synchronized void fail(Exception cause) { for (CompletableFuture<String> reply : pending.values()) reply.completeExceptionally(cause); }
  }
}
