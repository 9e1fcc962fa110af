package plans;

import java.util.Collections;
import java.util.List;

public class Planner {
  public String lastStop(Route route) {
    List<String> stops = route.stops();
    Collections.reverse(stops);
    return stops.get(0) + route.notes().size();
  }

  public Sketch extend(Sketch sketch) {
    Sketch next = sketch.clone();
    next.marks().add("end");
    return next;
  }
}
