import java.util.*;

public class Example {
  public static final class Route {
    private final List<String> stops;

    public Route(List<String> stops) {
      if (stops.isEmpty()) {
        throw new IllegalArgumentException("a route needs a stop");
      }
      this.stops = new ArrayList<>(stops);
    }

    public String start() {
      return stops.get(0);
    }
  }

  public static void main(String[] args) {
    List<String> stops = new ArrayList<>(List.of("Oslo"));
    Route route = new Route(stops);
    stops.clear();
    route.start();
  }
}
