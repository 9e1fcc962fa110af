package sample;

import java.util.ArrayList;
import java.util.List;

public final class Guests {
  private final List<String> names = new ArrayList<>();

  public synchronized void add(String name) {
    names.add(name);
  }

  public synchronized List<String> names() {
    return names;
  }
}
