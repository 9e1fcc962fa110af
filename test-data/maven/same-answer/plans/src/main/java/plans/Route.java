package plans;

import java.util.ArrayList;
import java.util.List;

public class Route {
  private final List<String> stops;
  private final List<String> notes;

  public Route(List<String> stops, List<String> notes) {
    this.stops = new ArrayList<>(stops);
    this.notes = new ArrayList<>(notes);
  }

  public List<String> stops() {
    return stops;
  }

  public List<String> notes() {
    return notes;
  }
}
