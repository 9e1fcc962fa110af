package sample.legacy;

import java.util.ArrayList;
import java.util.List;

public final class Visitors {
  private final List<String> names = new ArrayList<>();

  public synchronized void add(String name) {
    names.add(name);
  }

  public synchronized List<String> names() {
    return names;
  }
}
