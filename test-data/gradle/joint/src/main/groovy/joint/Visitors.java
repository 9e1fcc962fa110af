package joint;

import java.util.ArrayList;
import java.util.List;

public class Visitors {
  private final List<String> greetings = new ArrayList<>();

  public synchronized void arrive(String name) {
    greetings.add(Greeter.greet(name) + Punctuation.END);
  }

  public synchronized List<String> greetings() {
    return greetings;
  }
}
