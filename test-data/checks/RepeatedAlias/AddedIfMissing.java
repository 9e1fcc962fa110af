import java.util.ArrayList;
import java.util.List;

class AddedIfMissing {
  static class Ticket {
    String owner;

    void assign(String name) {
      owner = name;
    }
  }

  private final List<Ticket> open = new ArrayList<>();

  private void register(Ticket ticket) {
    if (!open.contains(ticket)) {
      open.add(ticket);
    }
  }

  void create(String name) {
    Ticket ticket = new Ticket();
    register(ticket);
    ticket.assign(name);
    register(ticket);
  }
}
