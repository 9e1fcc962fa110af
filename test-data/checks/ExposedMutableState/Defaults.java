package fixtures;

import java.util.*;
import java.util.concurrent.*;

public class Defaults {
  private static final Map<String, String> HEADERS = new HashMap<>(Map.of("accept", "text"));
  private static final int[] MARGINS = {1, 1};
  private static final List<String> NONE = new ArrayList<>();
  private static final Map<String, String> SEEN = new ConcurrentHashMap<>();
  private static final List<String> LOG = new ArrayList<>();

  public static class Request {
    private final Map<String, String> headers = HEADERS; // finding: ExposedMutableState "constant 'HEADERS'"

    public void set(String name, String value) { headers.put(name, value); }
  }

  public static class Page {
    private int[] margins;

    public Page(int[] given) {
      margins = given == null ? MARGINS : given.clone(); // finding: ExposedMutableState
    }

    public void indent(int by) { margins[0] += by; }
  }

  public static class OnlyRead {
    private Map<String, String> headers = HEADERS;

    public String get(String name) { return headers.get(name); }
  }

  public static class OwnOnFirstWrite {
    private List<String> notes = NONE;

    public void add(String note) {
      if (notes == NONE) notes = new ArrayList<>();
      notes.add(note);
    }
  }

  public static class OwnByHelper {
    private List<String> notes = NONE;
    private boolean owns;

    private void own() {
      if (!owns) { notes = new ArrayList<>(notes); owns = true; }
    }

    public void add(String note) { own(); notes.add(note); }
  }

  static final class Discarding extends AbstractList<String> {
    @Override public boolean add(String ignored) { return true; }

    @Override public String get(int index) { throw new IndexOutOfBoundsException(); }

    @Override public int size() { return 0; }
  }

  private static final List<String> NOWHERE = new Discarding();

  public static class Muted {
    private final List<String> notes = NOWHERE;

    public void add(String note) { notes.add(note); }
  }

  public static class Registries {
    private final Map<String, String> seen = SEEN;
    private final List<String> log = LOG;

    public void note(String id) { seen.put(id, id); log.add(id); }

    public static void reset() { LOG.clear(); }
  }

  private static final java.nio.ByteBuffer EMPTY = java.nio.ByteBuffer.allocate(0);

  public static class Chunks {
    private java.nio.ByteBuffer chunk = EMPTY;

    public void rewind() { chunk.rewind(); }
  }

  public static class Scoped {
    private final Map<String, String> headers;

    public Scoped(boolean global) { headers = global ? HEADERS : new HashMap<>(); }

    public void set(String name, String value) { headers.put(name, value); }
  }
}
