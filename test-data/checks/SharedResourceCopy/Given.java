package fixtures;

import java.io.*;
import java.util.*;

public class Given {
  /** A step of a fluent interface: each has settings of its own, over the caller's connection. */
  public static class Source implements Cloneable, Closeable {
    private final Closeable connection;
    private List<String> options = new ArrayList<>();

    public Source(Closeable connection) { this.connection = connection; }

    @Override public Source clone() throws CloneNotSupportedException {
      Source copy = (Source) super.clone(); // finding: SharedResourceCopy as hint
      copy.options = new ArrayList<>(options);
      return copy;
    }

    @Override public void close() throws IOException { connection.close(); }
  }
}
