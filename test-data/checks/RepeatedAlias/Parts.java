package fixtures;

import java.io.*;
import java.nio.ByteBuffer;
import java.util.*;

public class Parts {
  static List<ByteBuffer> oneAfterAnother(InputStream in) throws IOException {
    byte[] all = new byte[4096];
    List<ByteBuffer> parts = new ArrayList<>();
    int at = 0;
    for (int n; (n = in.read(all, at, all.length - at)) > 0; at += n) {
      parts.add(ByteBuffer.wrap(all, at, n));
    }
    return parts;
  }

  static List<ByteBuffer> afterOneHeader(InputStream in, int header) throws IOException {
    byte[] all = new byte[4096];
    List<ByteBuffer> parts = new ArrayList<>();
    for (int n; (n = in.read(all, header, all.length - header)) > 0; ) {
      parts.add(ByteBuffer.wrap(all, header, n)); // finding: RepeatedAlias
    }
    return parts;
  }
}
