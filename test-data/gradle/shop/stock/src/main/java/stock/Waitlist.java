package stock;

import java.util.ArrayList;
import java.util.List;

public class Waitlist {
  private final List<String> guests = new ArrayList<>();

  public synchronized void join(String guest) {
    guests.add(guest);
  }

  public synchronized List<String> guests() {
    return guests;
  }
}
