package fixtures;

/** A field that the class takes back by itself is working state, unless all others go with it. */
public class Renewed {
  public static class Pointer {
    private String path;
    private int depth;
    private int insertAt = -1;
    public Pointer() {}
    public Pointer(Pointer other) { path = other.path; depth = other.depth; } // finding: IncompleteCopy as hint
    public void moveTo(String path, int depth) { this.path = path; this.depth = depth; }
    public void insertNextAt(int index) { insertAt = index; }
    public int insert() { int index = insertAt; insertAt = -1; return index; }
  }

  public static class Layout {
    private int width;
    private int height;
    private int margin;
    public Layout() {}
    public Layout(Layout other) { width = other.width; height = other.height; } // finding: IncompleteCopy
    public void resize(int width, int height) { this.width = width; this.height = height; }
    public void setMargin(int margin) { this.margin = margin; }
    public void reset() { width = 80; height = 24; margin = 1; }
  }

  public static class Wiring {
    private String type;
    private int order;
    private java.util.List<String> injected;
    public Wiring() {}
    public Wiring(Wiring other) { type = other.type; order = other.order; } // finding: IncompleteCopy
    public void describe(String type, int order) { this.type = type; this.order = order; }
    public void inject(String name) { if (injected == null) injected = new java.util.ArrayList<>(); injected.add(name); }
  }

  public interface Part { void setRegistry(Registry registry); }

  public static class Registry {
    private final java.util.List<Part> parts = new java.util.ArrayList<>();
    void adopt() { parts.forEach(part -> part.setRegistry(this)); }
  }

  public static class Mappers implements Part {
    private String prefix;
    private int depth;
    private Registry registry;
    public Mappers() {}
    public Mappers(Mappers other) { prefix = other.prefix; depth = other.depth; } // finding: IncompleteCopy as hint
    public void configure(String prefix, int depth) { this.prefix = prefix; this.depth = depth; }
    @Override public void setRegistry(Registry registry) { this.registry = registry; }
  }

  public static class Packer {
    private int window;
    private int threads;
    private int level;
    public Packer() {}
    public Packer(Packer other) { window = other.window; threads = other.threads; } // finding: IncompleteCopy
    public void configure(int window, int threads) { this.window = window; this.threads = threads; }
    public void setLevel(int level) { if (level < 0) this.level = 6; else this.level = level; }
  }
}
