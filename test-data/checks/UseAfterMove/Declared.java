package fixtures;

import dev.borrowcheck.annotations.Consumes;
import dev.borrowcheck.annotations.Owned;
import dev.borrowcheck.runtime.Guarded;
import dev.borrowcheck.runtime.Ref;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.mustcall.qual.Owning;
import org.checkerframework.common.aliasing.qual.Unique;

/** Moves that annotations and the runtime declare. */
public class Declared {
  public interface Outbox {
    void send(@Owned List<String> batch);
    void peek(List<String> batch);
  }

  public static class KeepingOutbox implements Outbox {
    private List<String> last = new ArrayList<>();
    @Override public void send(List<String> batch) { last = batch; last.add("sent"); }
    @Override public void peek(List<String> batch) {}
  }

  public static class Callers {
    void changes(Outbox outbox) {
      List<String> batch = new ArrayList<>();
      outbox.send(batch);
      batch.clear(); // finding: UseAfterMove "batch"
    }
    int reads(Outbox outbox, List<String> batch) {
      outbox.send(batch);
      return batch.size(); // finding: UseAfterMove
    }
    void sendsInALoop(List<Outbox> outboxes) {
      List<String> batch = new ArrayList<>();
      for (Outbox outbox : outboxes) {
        outbox.send(batch); // finding: UseAfterMove
      }
    }
    void throughAnOverride(KeepingOutbox outbox) {
      List<String> batch = new ArrayList<>();
      outbox.send(batch);
      batch.add("more"); // finding: UseAfterMove
    }
    private static void forward(Outbox outbox, List<String> batch) { outbox.send(batch); }
    void throughAHelper(Outbox outbox) {
      List<String> batch = new ArrayList<>();
      forward(outbox, batch);
      batch.add("more"); // finding: UseAfterMove
    }
    void sendsACopy(Outbox outbox, List<String> batch) { outbox.send(new ArrayList<>(batch)); batch.clear(); }
    void onlyLends(Outbox outbox, List<String> batch) { outbox.peek(batch); batch.clear(); }
    void startsANewBatch(Outbox outbox, List<String> rows) {
      List<String> batch = new ArrayList<>();
      for (String row : rows) { batch.add(row); if (batch.size() == 10) { outbox.send(batch); batch = new ArrayList<>(); } }
      outbox.send(batch);
    }
  }

  public static class Consumed {
    interface Transaction {
      void write(String row);
      @Consumes void commit();
    }
    static final class LocalTransaction implements Transaction {
      @Override public void write(String row) {}
      @Override public void commit() {}
    }
    void afterCommit(Transaction transaction) {
      transaction.commit();
      transaction.write("late"); // finding: UseAfterMove
    }
    void twiceThroughAnOverride() {
      LocalTransaction transaction = new LocalTransaction();
      transaction.commit();
      transaction.commit(); // finding: UseAfterMove
    }
    void oncePerPath(Transaction transaction, boolean empty) { if (empty) { transaction.commit(); return; } transaction.write("row"); transaction.commit(); }
  }

  public static class CheckerFramework {
    interface Server {
      void adopt(@Owning Socket socket);
      void store(@Unique StringBuilder text);
      void inspect(Socket socket);
    }
    void owning(Server server, Socket socket) throws IOException {
      server.adopt(socket);
      socket.getOutputStream().write(1); // finding: UseAfterMove
    }
    void unique(Server server) {
      StringBuilder text = new StringBuilder();
      server.store(text);
      text.append('x'); // finding: UseAfterMove
    }
    void lent(Server server, Socket socket) throws IOException { server.inspect(socket); socket.getOutputStream().write(1); }
  }

  public static class Guards {
    private final Guarded<List<String>> names = Guarded.of(new ArrayList<>());
    Guarded<List<String>> keepsTheValue() {
      List<String> list = new ArrayList<>();
      Guarded<List<String>> guarded = Guarded.of(list);
      list.add("unlocked"); // finding: UseAfterMove
      return guarded;
    }
    int afterClose() {
      Ref<List<String>> ref = names.read();
      ref.close();
      return ref.get().size(); // finding: UseAfterMove
    }
    int afterMap() {
      try (Ref<List<String>> all = names.read(); Ref<String> first = all.map(list -> list.get(0))) {
        return all.get().size(); // finding: UseAfterMove
      }
    }
    int closesBoth() { try (Ref<List<String>> all = names.read(); Ref<String> first = all.map(list -> list.get(0))) { return first.get().length(); } }
    Guarded<List<String>> filledFirst() { List<String> list = new ArrayList<>(); list.add("early"); return Guarded.of(list); }
  }
}
