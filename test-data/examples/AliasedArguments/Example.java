import java.util.*;

public class Example {
  static void reverse(int[] from, int[] to) {
    for (int i = 0; i < from.length; i++) {
      to[i] = from[from.length - 1 - i];
    }
  }

  public static void main(String[] args) {
    int[] values = {1, 2, 3};
    reverse(values, values); // finding: AliasedArguments
    assert values[2] == 1 : "got " + Arrays.toString(values);
  }
}
