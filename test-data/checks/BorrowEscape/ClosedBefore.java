import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

public class ClosedBefore {
  static final class Reply {
    private InputStream body;
    private int first;

    void send(InputStream content) {
      body = content;
    }

    int read() throws IOException {
      return body.read();
    }
  }

  Reply streams(String file) throws IOException {
    Reply reply = new Reply();
    try (InputStream in = new FileInputStream(file)) {
      reply.send(in);
    }
    return reply; // finding: BorrowEscape as warning
  }

  Reply readsInTime(String file) throws IOException {
    Reply reply = new Reply();
    try (InputStream in = new FileInputStream(file)) {
      reply.first = in.read();
    }
    return reply;
  }

  public static final class Journal {
    private final OutputStream out;

    public Journal(Path file) throws IOException {
      out = Files.newOutputStream(file); // finding: BorrowEscape as warning
      try (PrintWriter header = new PrintWriter(out)) {
        header.println("v2");
      }
    }

    public void append(int entry) throws IOException {
      out.write(entry);
    }
  }
}
