package shop.orders;

import java.util.ArrayList;
import java.util.List;

public class Order {
  private final List<String> items;

  public Order() {
    items = new ArrayList<>();
  }

  public Order(Order other) {
    items = other.items;
  }

  public void add(String item) {
    items.add(item);
  }

  public Order withGift() {
    Order larger = new Order(this);
    larger.add("gift");
    return larger;
  }
}
