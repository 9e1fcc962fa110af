package fixtures;

import java.awt.Point;
import java.nio.ByteBuffer;
import java.util.*;

public class Contents {
  static String cursor(ByteBuffer key) {
    Map<ByteBuffer, String> names = new HashMap<>();
    names.put(key, "first");
    boolean present = names.containsKey(key);
    String value = names.remove(key);
    key.getInt();
    if (present) {
      names.put(key, value);
    }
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
    boolean present = visited.remove(place);
    place.x++;
    if (present) {
      visited.add(place);
    }
    return visited.contains(new Point());
  }

  static boolean bits(BitSet state) {
    Set<BitSet> seen = new HashSet<>();
    seen.add(state);
    boolean present = seen.remove(state);
    state.flip(1);
    if (present) {
      seen.add(state);
    }
    return seen.contains(state);
  }

  static boolean sorted(Date day) {
    Set<Date> days = new TreeSet<>();
    days.add(day);
    boolean present = days.remove(day);
    day.setTime(0);
    if (present) {
      days.add(day);
    }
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
// suggestion: fixtures.Contents#cursor(ByteBuffer): Take 'key' out of 'names' while it changes (check first: the changed key may equal another in 'names', and then one of the two is lost)
// suggestion: fixtures.Contents#point(): Take 'place' out of 'visited' while it changes (check first: the changed key may equal another in 'visited', and then one of the two is lost)
// suggestion: fixtures.Contents#bits(BitSet): Take 'state' out of 'seen' while it changes (check first: the changed key may equal another in 'seen', and then one of the two is lost)
// suggestion: fixtures.Contents#sorted(Date): Take 'day' out of 'days' while it changes (check first: the changed key may equal another in 'days', and then one of the two is lost)
