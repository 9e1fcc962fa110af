import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;

/** An object is used up by a callee, by code behind an interface, or by going back to its pool. */
public class Spent {
  static class Chunk {
    private byte[] data = new byte[8];

    int size() {
      if (data == null) {
        throw new IllegalStateException("released");
      }
      return data.length;
    }

    void release() {
      data = null;
    }

    void refill() {
      data = new byte[8];
    }
  }

  int countLate(Chunk chunk) {
    chunk.release();
    return chunk.size(); // finding: UseAfterMove as warning "used up"
  }

  int countRefilled(Chunk chunk) {
    chunk.release();
    chunk.refill();
    return chunk.size();
  }

  static class Pool {
    private final Deque<StringBuilder> idle = new ArrayDeque<>();

    StringBuilder take() {
      return idle.isEmpty() ? new StringBuilder() : idle.pop();
    }

    void giveBack(StringBuilder text) {
      idle.push(text);
    }
  }

  String readLate(Pool pool) {
    StringBuilder text = pool.take();
    pool.giveBack(text);
    return text.toString(); // finding: UseAfterMove as warning "given back"
  }

  String readInTime(Pool pool) {
    StringBuilder text = pool.take();
    try {
      return text.toString();
    } finally {
      pool.giveBack(text);
    }
  }

  interface Rows {
    void writeTo(Writer out) throws IOException;
  }

  static class Closing implements Rows {
    @Override
    public void writeTo(Writer out) throws IOException {
      out.close();
    }
  }

  void export(Rows rows, Writer out) throws IOException {
    rows.writeTo(out);
    out.write("end"); // finding: UseAfterMove as warning
  }

  int logThenDecode(ByteBuffer frame) {
    System.out.println(StandardCharsets.UTF_8.decode(frame));
    return frame.getInt(); // finding: UseAfterMove
  }

  int logCopyThenDecode(ByteBuffer frame) {
    System.out.println(StandardCharsets.UTF_8.decode(frame.duplicate()));
    return frame.getInt();
  }

  private static int count(Iterator<String> names) {
    int count = 0;
    for (; names.hasNext(); names.next()) {
      count++;
    }
    return count;
  }

  private static void skipOne(Iterator<String> names) {
    if (names.hasNext()) {
      names.next();
    }
  }

  String countThenTake(Iterator<String> names) {
    return count(names) + names.next(); // finding: UseAfterMove as warning
  }

  String skipThenTake(Iterator<String> names) {
    skipOne(names);
    return names.next();
  }

  int thereAndBack(List<Integer> numbers) {
    ListIterator<Integer> cursor = numbers.listIterator();
    while (cursor.hasNext()) {
      cursor.next();
    }
    while (cursor.hasPrevious()) {
      cursor.previous();
    }
    return cursor.next();
  }

  private static void store(InputStream content, OutputStream to) throws IOException {
    to.write(content.readAllBytes());
  }

  void retry(InputStream content, OutputStream to) {
    for (int attempt = 0; attempt < 3; attempt++) {
      try {
        store(content, to); // finding: UseAfterMove as warning
        return;
      } catch (IOException e) {
        System.out.println(e);
      }
    }
  }

  int seekBack(FileChannel file) throws IOException {
    InputStream in = Channels.newInputStream(file);
    in.readAllBytes();
    file.position(0);
    return in.readAllBytes().length;
  }

  record Request(InputStream body) {}

  interface Handler {
    int handle(Request request) throws IOException;
  }

  static class Counting implements Handler {
    @Override
    public int handle(Request request) throws IOException {
      return request.body().readAllBytes().length;
    }
  }

  int logThenHandle(Request request, Handler next) throws IOException {
    System.out.println(request.body().readAllBytes().length);
    return next.handle(request); // finding: UseAfterMove as warning
  }

  static class Index implements AutoCloseable {
    private boolean closed;

    String title(int number) {
      if (closed) {
        throw new IllegalStateException("closed");
      }
      return "No. " + number;
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  record Hit(Index index, int number) {
    String title() {
      return index.title(number);
    }
  }

  String readAfterTry() {
    Hit best;
    try (Index index = new Index()) {
      best = new Hit(index, 0);
    }
    return best.title(); // finding: UseAfterMove as warning
  }
}
