import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

public class LentKeys {
  static final class Place {
    int x;

    @Override
    public boolean equals(Object other) {
      return other instanceof Place place && place.x == x;
    }

    @Override
    public int hashCode() {
      return x;
    }
  }

  public static final class Walker {
    private final Place place = new Place();

    Place place() {
      return place;
    }

    public void walk(int steps) {
      place.x += steps;
    }
  }

  private final Set<Place> visited = new HashSet<>();
  private final Map<Place, Walker> present = new HashMap<>();

  void visit(Walker walker) {
    visited.add(walker.place()); // finding: MutatedKey as warning
  }

  void move(Walker walker) {
    present.remove(walker.place());
    walker.walk(1);
    present.put(walker.place(), walker);
  }
}
