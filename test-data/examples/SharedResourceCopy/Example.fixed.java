import java.io.*;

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
      new Source(original).close();
      original.reader.read();
    }
  }
}
