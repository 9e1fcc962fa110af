package stock;

import java.util.List;

public final class Offers {
  private Offers() {}

  public static void apply(List<String> basket, String item) {
    System.out.println(item);
  }
}
