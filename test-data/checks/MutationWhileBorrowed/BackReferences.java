import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** An element gets back at the collection that holds it, by what it captured or was given. */
public class BackReferences {
  interface Listener {
    void laidOut();
  }

  static class View {
    private final List<Listener> listeners = new ArrayList<>();

    void add(Listener listener) {
      listeners.add(listener);
    }

    void remove(Listener listener) {
      listeners.remove(listener);
    }

    void layOut() {
      for (Listener listener : listeners) {
        listener.laidOut(); // finding: MutationWhileBorrowed as warning
      }
    }
  }

  void listenOnce(View view) {
    view.add(
        new Listener() {
          @Override
          public void laidOut() {
            view.remove(this);
          }
        });
  }

  static class Client {
    private final Set<Sender> senders = new HashSet<>();

    void open() {
      senders.add(new Sender(senders::remove));
    }

    void stop() {
      for (Sender sender : senders) {
        sender.end(); // finding: MutationWhileBorrowed as warning
      }
    }
  }

  static class Sender {
    private final Consumer<Sender> onEnd;

    Sender(Consumer<Sender> onEnd) {
      this.onEnd = onEnd;
    }

    void end() {
      onEnd.accept(this);
    }
  }

  static class Bus {
    private final List<Runnable> handlers = new ArrayList<>();

    void on(Runnable handler) {
      handlers.add(handler);
    }

    void emit() {
      for (Runnable handler : handlers) {
        handler.run();
      }
    }
  }

  private final Bus opened = new Bus();
  private final Bus settled = new Bus();
  private int receipts;

  /** A handler of one bus subscribes to the other. */
  void wire() {
    opened.on(() -> settled.on(() -> receipts++));
  }
}
