import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One buffer is filled again while what it held is still wanted. */
public class Scratch {
  private final int[] point = new int[2];
  private final List<String> names = new ArrayList<>();

  int[] position(int step) {
    point[0] = step;
    point[1] = step * step;
    return point;
  }

  List<String> names(String more) {
    names.add(more);
    return names;
  }

  int distance() {
    int[] from = position(1);
    int[] to = position(2); // finding: RepeatedAlias as warning
    return to[1] - from[1];
  }

  static List<byte[]> chunks(InputStream in) throws IOException {
    List<byte[]> chunks = new ArrayList<>();
    byte[] buffer = new byte[512];
    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
      chunks.add(count == buffer.length ? (buffer == null ? null : buffer.clone()) : Arrays.copyOf(buffer, count));
    }
    return chunks;
  }

  int oneAtATime() {
    int[] from = position(1);
    int start = from[1];
    int[] to = position(2);
    return to[1] - start;
  }

  int growing() {
    List<String> some = names("a");
    List<String> all = names("b");
    return some.size() + all.size();
  }
}
// suggestion: Scratch#chunks(InputStream): Add a copy each time (check first: Scratch.chunks() may share the object with source files that are not being compiled)
