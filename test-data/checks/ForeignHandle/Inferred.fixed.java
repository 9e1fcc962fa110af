package fixtures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/** Issuers and handles known by what they do. */
public class Inferred {
  public static final class Ticket {
    final int slot;
    Ticket(int slot) { this.slot = slot; }
  }

  public static final class Cloakroom {
    private final List<String> coats = new ArrayList<>();
    public Ticket leave(String coat) { coats.add(coat); return new Ticket(coats.size() - 1); }
    public String fetch(Ticket ticket) { return coats.get(ticket.slot); }
    public void swap(Ticket ticket, String coat) { coats.set(ticket.slot, coat); }
    public String describe(Ticket ticket) { return "ticket " + ticket.slot; }
  }

  public static class Locals {
    String twoRooms() {
      Cloakroom east = new Cloakroom();
      Cloakroom west = new Cloakroom();
      Ticket ticket = east.leave("parka");
      return east.fetch(ticket);
    }
    void inline() {
      Cloakroom east = new Cloakroom();
      Cloakroom west = new Cloakroom();
      east.swap(east.leave("parka"), "cape");
    }
    String reassigned() {
      Cloakroom room = new Cloakroom();
      Ticket ticket = room.leave("parka");
      room = new Cloakroom();
      return room.fetch(ticket); // finding: ForeignHandle
    }
    String freshAgainstParameter(Cloakroom given) {
      Ticket ticket = given.leave("parka");
      Cloakroom scratch = new Cloakroom();
      return given.fetch(ticket);
    }
    String throughAList() {
      Cloakroom east = new Cloakroom();
      Cloakroom west = new Cloakroom();
      List<Ticket> tickets = new ArrayList<>();
      tickets.add(east.leave("parka"));
      return east.fetch(tickets.get(0));
    }
    Supplier<String> inALambda() {
      Cloakroom east = new Cloakroom();
      Cloakroom west = new Cloakroom();
      Ticket ticket = east.leave("parka");
      return () -> west.fetch(ticket); // finding: ForeignHandle
    }
  }

  public static class Helpers {
    private static Cloakroom open() { return new Cloakroom(); }
    private static Ticket leaveParka(Cloakroom room) { return room.leave("parka"); }
    private static String collect(Cloakroom room, Ticket ticket) { return room.fetch(ticket); }
    String issuedInAHelper() {
      Cloakroom east = open();
      Cloakroom west = open();
      return east.fetch(leaveParka(east));
    }
    String redeemedInAHelper() {
      Cloakroom east = open();
      Cloakroom west = open();
      return collect(east, east.leave("parka"));
    }
    String sameRoom() { Cloakroom room = open(); return collect(room, leaveParka(room)); }
  }

  public static class Fields {
    private final Cloakroom staff = new Cloakroom();
    private final Cloakroom guests;
    private final Ticket uniform;
    Fields() { guests = new Cloakroom(); uniform = staff.leave("uniform"); }
    String wrongRoom() {
      return staff.fetch(uniform);
    }
    String wrongRoomInOneMethod() {
      Ticket ticket = guests.leave("parka");
      return guests.fetch(ticket);
    }
    String rightRoom() { return staff.fetch(uniform); }
  }

  public static class RecordHandles {
    record NodeId(int index) {}
    static final class Graph {
      private final String[] labels = new String[16];
      private int size;
      NodeId add(String label) { labels[size] = label; return new NodeId(size++); }
      String label(NodeId id) { return labels[id.index()]; }
    }
    String run() {
      Graph before = new Graph();
      Graph after = new Graph();
      NodeId start = before.add("start");
      return before.label(start);
    }
    String translated() {
      Graph before = new Graph();
      Graph after = new Graph();
      NodeId moved = after.add(before.label(before.add("start")));
      return after.label(moved);
    }
  }

  public static class MayBeTheSame {
    private static final Cloakroom MAIN = new Cloakroom();
    private final Cloakroom first;
    private final Cloakroom second;
    MayBeTheSame(Cloakroom first, Cloakroom second) { this.first = first; this.second = second; }
    private static Cloakroom main() { return MAIN; }
    String injectedFields() { return second.fetch(first.leave("parka")); }
    String parameters(Cloakroom a, Cloakroom b) { return b.fetch(a.leave("parka")); }
    String singleton() { return main().fetch(main().leave("parka")); }
    String supplied(Supplier<Cloakroom> rooms) { return rooms.get().fetch(rooms.get().leave("parka")); }
    String chosenTogether(boolean vip) {
      Cloakroom east = new Cloakroom();
      Cloakroom west = new Cloakroom();
      Ticket ticket = vip ? east.leave("fur") : west.leave("parka");
      return vip ? east.fetch(ticket) : west.fetch(ticket);
    }
    void oneRoomPerRound(List<String> coats) {
      for (String coat : coats) { Cloakroom room = new Cloakroom(); room.fetch(room.leave(coat)); }
    }
    String ticketReplaced() {
      Cloakroom east = new Cloakroom();
      Cloakroom west = new Cloakroom();
      Ticket ticket = east.leave("parka");
      ticket = west.leave(east.fetch(ticket));
      return west.fetch(ticket);
    }
  }

  public static class TwoFieldsOneRoom {
    private final Cloakroom room = new Cloakroom();
    private final Cloakroom alias = room;
    String run() { return alias.fetch(room.leave("parka")); }
  }

  public static class NotHandles {
    record Money(long cents) {}
    static final class Account {
      private long balance;
      Money withdraw(long cents) { balance -= cents; return new Money(cents); }
      void deposit(Money money) { balance += money.cents(); }
    }
    static final class Inbox {
      private final Deque<Money> queue = new ArrayDeque<>();
      Money take() { return queue.remove(); }
      void put(Money money) { queue.add(money); }
    }
    void transfer() { Account from = new Account(); Account to = new Account(); to.deposit(from.withdraw(5)); }
    void forward() { Inbox from = new Inbox(); Inbox to = new Inbox(); to.put(from.take()); }
    int parallelLists() { List<String> names = new ArrayList<>(List.of("a")); List<Integer> ages = new ArrayList<>(List.of(1)); return ages.get(names.indexOf("a")); }
  }

  public static class CopyKeepsHandlesValid {
    record Id(int index) {}
    static final class Table {
      private final List<String> rows = new ArrayList<>();
      Id add(String row) { rows.add(row); return new Id(rows.size() - 1); }
      String get(Id id) { return rows.get(id.index()); }
      Table copy() { Table copy = new Table(); copy.rows.addAll(rows); return copy; }
    }
    String run() { Table table = new Table(); Id id = table.add("row"); return table.copy().get(id); }
  }
}
