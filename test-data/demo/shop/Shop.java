package shop;

import java.util.Set;

/** A day in the shop. Each of the three lines that it prints is wrong. */
public final class Shop {
  public static void main(String[] args) {
    Stock stock = new Stock();
    stock.receive("tea", 1);
    Set<String> atOpening = stock.products();
    stock.sell("tea");
    System.out.println("In stock at opening: " + atOpening);

    Order first = new Order("customer 1");
    first.add("tea");
    Order repeat = new Order(first);
    repeat.add("honey");
    System.out.println("The first order: " + first);

    Locker station = new Locker();
    Locker market = new Locker();
    market.deposit(new Order("customer 2"));
    Locker.Ticket ticket = station.deposit(repeat);
    System.out.println("Customer 1 collects: " + market.open(ticket));
  }
}
