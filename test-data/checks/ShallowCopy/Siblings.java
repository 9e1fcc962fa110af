package fixtures;

import java.util.HashMap;
import java.util.Map;

/** One subclass gives its clone its own style, which shows what the others owe theirs. */
public class Siblings {
  public static class Box extends Widget {
    private Style style = new Style();
    public void set(String key, String value) { style.put(key, value); }
    @Override protected Widget duplicate() {
      Box copy = (Box) super.duplicate();
      copy.style = new Style(style);
      return copy;
    }
  }

  public abstract static class Leaf extends Widget {}

  public static class Label extends Leaf {
    private Object content; // finding: ShallowCopy as warning
    public void setText(String text) { content = text; }
    public void set(String key, String value) {
      if (!(content instanceof Style)) content = new Style();
      ((Style) content).put(key, value);
    }
  }

  public static class Gauge extends Leaf {
    private final Peak peak = new Peak(); // finding: ShallowCopy as hint
    public void show(int value) { peak.value = Math.max(peak.value, value); }
  }
}

class Widget implements Cloneable {
  @Override public Widget clone() { return duplicate(); }
  protected Widget duplicate() {
    try { return (Widget) super.clone(); } catch (CloneNotSupportedException e) { throw new AssertionError(e); }
  }
}

class Peak { int value; }

class Style {
  private final Map<String, String> entries;
  Style() { entries = new HashMap<>(); }
  Style(Style other) { entries = new HashMap<>(other.entries); }
  void put(String key, String value) { entries.put(key, value); }
}
