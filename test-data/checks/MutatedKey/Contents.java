package fixtures;

import java.awt.Point;
import java.nio.ByteBuffer;
import java.util.*;

public class Contents {
  static String cursor(ByteBuffer key) {
    Map<ByteBuffer, String> names = new HashMap<>();
    names.put(key, "first");
    key.getInt(); // finding: MutatedKey
    return names.get(key);
  }

  static String ownCursor(ByteBuffer key) {
    Map<ByteBuffer, String> names = new HashMap<>();
    names.put(key, "first");
    key.duplicate().getInt();
    key.getInt(0);
    return names.get(key);
  }

  static boolean point() {
    Set<Point> visited = new HashSet<>();
    Point place = new Point();
    visited.add(place);
    place.x++; // finding: MutatedKey
    return visited.contains(new Point());
  }

  static boolean bits(BitSet state) {
    Set<BitSet> seen = new HashSet<>();
    seen.add(state);
    state.flip(1); // finding: MutatedKey
    return seen.contains(state);
  }

  static boolean sorted(Date day) {
    Set<Date> days = new TreeSet<>();
    days.add(day);
    day.setTime(0); // finding: MutatedKey
    return days.remove(day);
  }

  static boolean byIdentity(StringBuilder text) {
    Set<StringBuilder> texts = new HashSet<>();
    texts.add(text);
    text.append('!');
    return texts.contains(text);
  }

  static String setBack(ByteBuffer key) {
    Map<ByteBuffer, String> names = new HashMap<>();
    names.put(key, "first");
    key.mark();
    key.getInt();
    key.reset();
    return names.get(key);
  }
}
