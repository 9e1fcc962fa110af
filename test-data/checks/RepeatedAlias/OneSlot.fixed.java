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
}
