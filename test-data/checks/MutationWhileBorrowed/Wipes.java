package fixtures;

import java.io.Console;
import java.util.*;

public class Wipes {
  record Login(char[] password) {}

  record SafeLogin(char[] password) {
    SafeLogin {
      password = password.clone();
    }
  }

  static class Order {
    private List<String> items;

    void setItems(List<String> items) {
      this.items = items;
    }

    int count() {
      return items.size();
    }
  }

  static Login ask(Console console) {
    char[] password = console.readPassword();
    try {
      return new Login(password);
    } finally {
      Arrays.fill(password, ' '); // finding: MutationWhileBorrowed as warning "the result holds it"
    }
  }

  static SafeLogin askSafely(Console console) {
    char[] password = console.readPassword();
    try {
      return new SafeLogin(password);
    } finally {
      Arrays.fill(password, ' ');
    }
  }

  static Order checkOut(List<String> cart) {
    Order order = new Order();
    order.setItems(cart);
    cart.clear(); // finding: MutationWhileBorrowed as warning "'cart' is wiped"
    return order;
  }

  static Order refilled(List<String> cart) {
    Order order = new Order();
    order.setItems(cart);
    cart.clear();
    cart.add("gift");
    return order;
  }

  static Order lent(List<String> room) {
    Order order = new Order();
    order.setItems(room);
    System.out.println(order.count());
    room.clear();
    return order;
  }

  static Login blank(int length) {
    char[] password = new char[length];
    Login login = new Login(password);
    Arrays.fill(password, '*');
    return login;
  }

  static Login askAgain(Console console) {
    char[] password = console.readPassword();
    Login login = new Login(password);
    if (password.length < 8) {
      Arrays.fill(password, ' ');
      return null;
    }
    return login;
  }

  record Memo(int[] known) {
    int at(int i) {
      if (known[i] < 0) known[i] = i * i;
      return known[i];
    }
  }

  static Memo start(int[] room) {
    Memo memo = new Memo(room);
    Arrays.fill(room, -1);
    return memo;
  }
}
