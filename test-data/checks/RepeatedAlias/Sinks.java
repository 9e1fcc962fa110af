package fixtures;

import java.io.*;
import java.nio.ByteBuffer;
import java.util.*;

public class Sinks {
  static class Queued extends OutputStream {
    private final Queue<ByteBuffer> chunks = new ArrayDeque<>();

    @Override
    public void write(int one) { chunks.add(ByteBuffer.wrap(new byte[] {(byte) one})); }

    @Override
    public void write(byte[] bytes, int from, int length) {
      chunks.add(ByteBuffer.wrap(bytes, from, length)); // finding: RepeatedAlias "'bytes' is kept"
    }
  }

  static void listen(java.net.DatagramSocket socket, Queue<java.net.DatagramPacket> packets) throws IOException {
    byte[] bytes = new byte[512];
    while (!socket.isClosed()) {
      java.net.DatagramPacket packet = new java.net.DatagramPacket(bytes, bytes.length);
      socket.receive(packet);
      packets.add(packet); // finding: RepeatedAlias as warning
    }
  }

  static class Copied extends OutputStream {
    private final List<byte[]> chunks = new ArrayList<>();

    @Override
    public void write(int one) { chunks.add(new byte[] {(byte) one}); }

    @Override
    public void write(byte[] bytes, int from, int length) {
      chunks.add(Arrays.copyOfRange(bytes, from, from + length));
    }
  }

  static class Flushed extends OutputStream {
    private final List<ByteBuffer> pending = new ArrayList<>();
    private long sent;

    @Override
    public void write(int one) { write(new byte[] {(byte) one}, 0, 1); }

    @Override
    public void write(byte[] bytes, int from, int length) {
      pending.add(ByteBuffer.wrap(bytes, from, length));
      for (ByteBuffer chunk : pending) sent += chunk.remaining();
      pending.clear();
    }
  }

  static class Acknowledged extends OutputStream {
    private final Queue<ByteBuffer> chunks = new java.util.concurrent.ConcurrentLinkedQueue<>();
    private final java.util.concurrent.Semaphore taken = new java.util.concurrent.Semaphore(0);
    private byte[] last;
    private int repeats;

    @Override
    public void write(int one) {}

    @Override
    public void write(byte[] bytes, int from, int length) {
      repeats += bytes == last ? 1 : 0;
      last = bytes;
      chunks.add(ByteBuffer.wrap(bytes, from, length));
      taken.acquireUninterruptibly();
    }
  }
}
