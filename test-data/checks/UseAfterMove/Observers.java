package fixtures;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

public class Observers {
  static class Draining {
    private final ByteBuffer body;

    Draining(ByteBuffer body) {
      this.body = body;
    }

    @Override
    public String toString() {
      return StandardCharsets.UTF_8.decode(body).toString(); // finding: UseAfterMove as warning "moves the cursor of 'body'"
    }
  }

  static class ByGetter {
    private final ByteBuffer body;

    ByGetter(ByteBuffer body) {
      this.body = body;
    }

    byte[] bytes() {
      byte[] bytes = new byte[body.remaining()];
      body.get(bytes);
      return bytes;
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(bytes()); // finding: UseAfterMove as warning
    }
  }

  static class Careful {
    private final ByteBuffer body;

    Careful(ByteBuffer body) {
      this.body = body;
    }

    byte[] bytes() {
      int start = body.position();
      byte[] bytes = new byte[body.remaining()];
      body.get(bytes);
      body.position(start);
      return bytes;
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(bytes()) + body.get(0);
    }

    @Override
    public String toString() {
      return StandardCharsets.UTF_8.decode(body.duplicate()).toString();
    }

    @Override
    public boolean equals(Object other) {
      body.rewind();
      return other instanceof Integer number && number == body.getInt();
    }
  }
}
