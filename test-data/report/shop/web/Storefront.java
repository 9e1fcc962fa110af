package shop.web;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import shop.stock.Stock;

public class Storefront {
  String menu(Stock stock) {
    StringBuilder menu = new StringBuilder();
    for (String product : stock.products()) {
      menu.append(product).append('\n');
    }
    return menu.toString();
  }

  List<String> tabs() {
    List<String> tabs = List.of("home", "search");
    tabs.add("basket");
    return tabs;
  }

  void announce(ExecutorService pool, String offer) {
    List<String> offers = new ArrayList<>();
    pool.submit(() -> offers.size());
    offers.add(offer);
  }
}
