import java.io.*;
import java.util.*;

public class Example {
  static class Source implements Closeable {
    private final String text;
    private final Reader reader;

    Source(String text) {
      this.text = text;
      reader = new BufferedReader(new StringReader(text));
    }

    Source(Source other) {
      text = other.text;
      reader = new BufferedReader(new StringReader(other.text));
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }

  public static void main(String[] args) throws IOException {
    try (Source original = new Source("text")) {
      List<Source> copies = List.of(new Source(original), new Source(original));
      for (Source copy : copies) {
        copy.close();
      }
      original.reader.read();
    }
  }
}
