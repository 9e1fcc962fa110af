import java.util.*;

public class Example {
  public static final class Key {
    private final byte[] bytes;

    public Key(byte[] bytes) {
      this.bytes = bytes.clone();
    }

    public byte[] bytes() {
      return bytes; // finding: ExposedMutableState
    }
  }

  public static void main(String[] args) {
    Key key = new Key(new byte[] {7});
    byte[] used = key.bytes();
    Arrays.fill(used, (byte) 0); // the caller wipes what it takes for its own copy
    boolean wiped = Arrays.equals(key.bytes(), used);
    assert !wiped : "the key itself was wiped";
  }
}
