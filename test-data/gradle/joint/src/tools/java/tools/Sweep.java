package tools;

import java.util.ArrayList;
import java.util.List;

class Sweep {
  static void run(String first, String second) {
    List<String> names = new ArrayList<>(List.of(first, second));
    for (String name : names) {
      names.add(name + ".bak");
    }
  }
}
