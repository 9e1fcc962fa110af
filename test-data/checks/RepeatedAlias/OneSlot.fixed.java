package fixtures;

import java.util.*;
import java.util.concurrent.atomic.*;

public class OneSlot {
  static class Link {
    Link below;
  }

  private final AtomicReference<Link> top = new AtomicReference<>();
  private final List<Link> tried = new ArrayList<>();

  public void push() {
    Link link = new Link();
    Link seen;
    do {
      seen = top.get();
      link.below = seen;
    } while (!top.compareAndSet(seen, link));
  }

  public void note(List<Link> all) {
    for (Link seen : all) {
      Link link = new Link();
      link.below = seen;
      tried.add(link);
    }
  }

  private final List<List<String>> blocks = new ArrayList<>();
  private List<String> block;

  public void parse(List<String> lines) {
    boolean between = true;
    for (String line : lines) {
      if (line.isEmpty()) {
        if (block != null) {
          blocks.add(block);
          block = null;
        }
        between = true;
      } else {
        if (between) block = new ArrayList<>();
        between = line.endsWith(";");
        block.add(line);
      }
    }
  }
}
