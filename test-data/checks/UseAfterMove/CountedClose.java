import java.io.IOException;
import java.io.StringReader;

class CountedClose {
  static final class Counted extends StringReader {
    private int users = 1;

    Counted() {
      super("ab");
    }

    Counted retain() {
      users++;
      return this;
    }

    @Override
    public void close() {
      if (--users == 0) {
        super.close();
      }
    }
  }

  static final class Tallied extends StringReader {
    private int closes;

    Tallied() {
      super("ab");
    }

    @Override
    public void close() {
      closes++;
      super.close();
    }
  }

  int outlivesALease() throws IOException {
    try (Counted source = new Counted()) {
      try (Counted lease = source.retain()) {
        lease.read();
      }
      return source.read();
    }
  }

  int onlyCountsItsCloses() throws IOException {
    Tallied source = new Tallied();
    source.close();
    return source.read(); // finding: UseAfterMove
  }
}
