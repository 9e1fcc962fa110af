package till;

import java.util.ArrayList;
import java.util.List;
import lombok.Getter;
import stock.Offers;

public class Till {
  @Getter private final Labels labels = new Labels();

  public void ring(String first, String second) {
    List<String> basket = new ArrayList<>(List.of(first, second));
    for (String item : basket) {
      Offers.apply(basket, item);
      getLabels().print(item);
    }
  }
}
