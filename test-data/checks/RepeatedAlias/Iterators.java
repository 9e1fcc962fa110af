package fixtures;

import java.io.*;
import java.nio.ByteBuffer;
import java.util.*;

/** Iterators whose elements show an array. */
public class Iterators {
  abstract static class Reading<T> implements Iterator<T> {
    InputStream in;
    @Override public boolean hasNext() { return true; }
  }

  static class Chunks extends Reading<ByteBuffer> {
    private final byte[] block = new byte[512];
    private ByteBuffer ahead;
    @Override public boolean hasNext() {
      try {
        int count = in.read(block);
        ahead = count < 0 ? null : ByteBuffer.wrap(block, 0, count); // finding: RepeatedAlias as warning "each element shows 'block'"
        return count >= 0;
      } catch (IOException e) { throw new UncheckedIOException(e); }
    }
    @Override public ByteBuffer next() { return ahead; }
  }

  record Packet(byte[] bytes, int length) {}

  static class Packets extends Reading<Packet> {
    private final byte[] block = new byte[512];
    @Override public Packet next() {
      try {
        return new Packet(block, in.read(block, 0, 512)); // finding: RepeatedAlias as warning
      } catch (IOException e) { throw new UncheckedIOException(e); }
    }
  }

  static class Copies extends Reading<ByteBuffer> {
    private final byte[] block = new byte[512];
    @Override public ByteBuffer next() {
      try {
        return ByteBuffer.wrap(Arrays.copyOf(block, in.read(block)));
      } catch (IOException e) { throw new UncheckedIOException(e); }
    }
  }

  static class Slices extends Reading<ByteBuffer> {
    private final byte[] all = new byte[1 << 20];
    private int end;
    @Override public ByteBuffer next() {
      try {
        int start = end;
        end += in.read(all, start, 512);
        return ByteBuffer.wrap(all, start, end - start);
      } catch (IOException e) { throw new UncheckedIOException(e); }
    }
  }
}
