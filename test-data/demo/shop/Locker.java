package shop;

import java.util.ArrayList;
import java.util.List;

/** A parcel locker. The customer gets a ticket for the compartment. */
public final class Locker {
  public record Ticket(int compartment) {}

  private final List<Order> compartments = new ArrayList<>();

  public Ticket deposit(Order order) {
    compartments.add(order);
    return new Ticket(compartments.size() - 1);
  }

  public Order open(Ticket ticket) {
    return compartments.get(ticket.compartment());
  }
}
