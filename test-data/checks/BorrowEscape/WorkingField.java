import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

public class WorkingField {
  interface Numbers {
    int next() throws IOException;
  }

  static class Bytes implements Numbers {
    private final InputStream in;

    Bytes(InputStream in) {
      this.in = in;
    }

    @Override
    public int next() throws IOException {
      return in.read();
    }
  }

  private Numbers numbers;

  public int load(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      numbers = new Bytes(in); // finding: BorrowEscape as hint
      return header();
    }
  }

  public void open(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      numbers = new Bytes(in); // finding: BorrowEscape as warning
    }
  }

  private int header() throws IOException {
    return numbers.next();
  }
}
