import java.io.*;
import java.util.stream.*;

public class Example {
  static Stream<String> lines(Reader source) throws IOException {
    try (BufferedReader reader = new BufferedReader(source)) {
      return reader.lines(); // finding: BorrowEscape
    }
  }

  public static void main(String[] args) throws IOException {
    long count = lines(new StringReader("one\ntwo")).count();
    assert count == 2;
  }
}
