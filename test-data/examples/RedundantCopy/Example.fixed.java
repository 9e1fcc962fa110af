// options: enable=RedundantCopy
import java.util.*;

public class Example {
  static List<Integer> squares(int count) {
    List<Integer> squares = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      squares.add(i * i);
    }
    return squares;
  }

  public static void main(String[] args) {
    assert squares(3).equals(List.of(0, 1, 4));
  }
}
