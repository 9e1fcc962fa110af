package shop;

import java.util.ArrayList;
import java.util.List;

/** A customer's order. A repeat order starts as a copy of the last one. */
public final class Order {
  private final String customer;
  private final List<String> products;

  public Order(String customer) {
    this.customer = customer;
    this.products = new ArrayList<>();
  }

  public Order(Order previous) {
    this.customer = previous.customer;
    this.products = previous.products;
  }

  public void add(String product) {
    products.add(product);
  }

  @Override
  public String toString() {
    return customer + " " + products;
  }
}
