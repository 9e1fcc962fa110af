import java.util.ArrayList;
import java.util.List;

/** A method fills one buffer of its own, and returns it each time. */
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
