import java.util.*;
import java.util.stream.*;

public class Example {
  public static void main(String[] args) {
    List<Integer> prices = List.of(3, 5);
    Stream<Integer> stream = prices.stream();
    int total = stream.reduce(0, Integer::sum);
    long count = prices.stream().count();
    assert total / count == 4;
  }
}
