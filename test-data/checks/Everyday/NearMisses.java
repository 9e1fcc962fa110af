package fixtures;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Correct code that comes close to a bug, beside that bug. */
public class NearMisses {
  /** A copy of a hand-written view has its elements, and none of its fields. */
  public static class Shelf {
    private final List<String> books = new ArrayList<>();
    public synchronized void add(String book) { books.add(book); }
    public synchronized List<String> copy() { return new ArrayList<>(new Window(books)); }
    public synchronized Collection<String> live() { return new Window(books); } // finding: GuardedStateEscape
    public Collection<String> again() { return live(); } // finding: GuardedStateEscape as hint
  }

  static class Window extends AbstractCollection<String> {
    private final List<String> shown;
    Window(List<String> shown) { this.shown = shown; }
    @Override public Iterator<String> iterator() { return shown.iterator(); }
    @Override public int size() { return shown.size(); }
  }

  /** Each side makes a deep copy before its first change. */
  public static class Index implements Cloneable {
    private Map<String, Object> entries = new HashMap<>();
    private boolean shared;

    @SuppressWarnings("unchecked")
    public void add(String name, String page) {
      unshare();
      if (entries.get(name) instanceof List<?> pages) ((List<String>) pages).add(page);
      else entries.put(name, new ArrayList<>(List.of(page)));
    }

    private void unshare() {
      if (shared) {
        entries = new HashMap<>(entries);
        for (Map.Entry<String, Object> entry : entries.entrySet()) {
          if (entry.getValue() instanceof List<?> pages) entry.setValue(new ArrayList<>(pages));
        }
        shared = false;
      }
    }

    @Override public Index clone() throws CloneNotSupportedException {
      Index copy = (Index) super.clone();
      shared = true;
      copy.shared = true;
      return copy;
    }
  }

  /** A child shares what its parent has worked out, but should not share its path. */
  public static class Pen {
    private final Map<String, Style> fonts;
    private final Style[] shades;
    private final List<String> path;
    private final List<String> clips;
    private Style current;

    public Pen() { fonts = new HashMap<>(); shades = new Style[256]; path = new ArrayList<>(); clips = new ArrayList<>(); }

    public Pen(Pen parent) {
      fonts = parent.fonts;
      shades = parent.shades;
      path = parent.path; // finding: ShallowCopy as warning
      clips = new ArrayList<>(parent.clips);
      current = parent.current;
    }

    public void font(String name) { current = lookUp(name); }
    public void moveTo(String point) { path.add(point); clips.add(point); }

    public void shade(int level) {
      Style style = shades[level];
      if (style == null) {
        style = new Style();
        shades[level] = style;
      }
      current = style;
    }

    private Style lookUp(String name) {
      Style style = fonts.get(name);
      if (style == null) {
        style = Style.named(name);
        fonts.put(name, style);
      }
      return style;
    }
  }

  static class Style {
    static Style named(String name) { return new Style(); }
  }

  /** A field may be the variable that a method works through. */
  public static class Parser {
    private Tape tape;
    private int header;

    public void parse() throws IOException {
      tape = new Tape(); // finding: BorrowEscape as hint
      try { header = tape.next(); } finally { tape.close(); }
    }

    public void open() throws IOException {
      try (Tape opened = new Tape()) {
        tape = opened; // finding: BorrowEscape as warning
      }
    }
  }

  /** A helper that waits for the thread that it starts runs one task at a time. */
  public static class Journal {
    private final List<String> lines = new ArrayList<>();
    public void write(String line) throws InterruptedException { Worker.await(() -> lines.add(line)); }
  }

  static void hangUp(Socket socket) throws IOException {
    socket.getInputStream().close();
    socket.getOutputStream().close();
  }

  static void answerLate(Socket socket) throws IOException {
    socket.getInputStream().close();
    try (OutputStream out = socket.getOutputStream()) { // finding: UseAfterMove
      out.write(1);
    }
  }

  static int[][] wrapAround(int size) {
    int[][] grid = new int[size][size];
    grid[0] = grid[size - 1];
    for (int row = 0; row < size; row++) grid[row][0] = grid[row][size - 1];
    return grid;
  }

  public static class Topics {
    private final Map<String, Set<String>> readers = new ConcurrentHashMap<>();
    public void follow(String topic, String reader) {
      readers.computeIfAbsent(topic, key -> Collections.newSetFromMap(new ConcurrentHashMap<>())).add(reader);
    }
  }

  /** Nothing says that a collection of somebody's own making fails fast. */
  static class Registry {
    private final Map<String, String> names = new Table();
    void prune() {
      for (String name : names.keySet()) names.remove(name); // finding: MutationWhileBorrowed as hint
    }
  }

  static class Table extends AbstractMap<String, String> {
    @Override public native Set<Map.Entry<String, String>> entrySet();
  }

  static class Tape extends InputStream {
    @Override public int read() { return -1; }
    int next() { return 1; }
  }
}

class Worker {
  static void await(Runnable task) throws InterruptedException {
    Thread thread = new Thread(() -> task.run());
    thread.start();
    thread.join();
  }
}
