package fixtures;

import java.util.*;

public class Captured {
  /** The workers share the table, and each has a slot of its own. */
  Runnable[] workers(int count) {
    Random[] dice = new Random[count];
    Runnable[] workers = new Runnable[count];
    for (int i = 0; i < count; i++) {
      int own = i;
      dice[i] = new Random(i);
      workers[i] = new Runnable() {
        @Override public void run() { System.out.println(dice[own].nextInt()); }
      };
    }
    return workers;
  }
}
