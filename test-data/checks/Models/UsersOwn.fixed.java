// options: model=acme.model
package fixtures;

import java.util.ArrayList;
import java.util.List;

/** A library whose code is not in sight, described by a user's model file. */
public class UsersOwn {
  interface Ring<T> { void push(T item); List<T> window(); List<T> snapshot(); }
  interface Lease { int read(); }
  interface Pool { Lease lease(); void giveBack(Lease lease); }
  interface Pools { Pool open(); }

  public static class Recent {
    private final Ring<String> ring;
    Recent(Ring<String> ring) { this.ring = ring; }
    public synchronized void add(String item) { ring.push(item); }
    public synchronized List<String> copied() { return ring.snapshot(); }
    public synchronized List<String> live() {
      return new ArrayList<>(ring.window());
    }
  }

  int late(Pool pool) {
    Lease lease = pool.lease();
    pool.giveBack(lease);
    return lease.read(); // finding: UseAfterMove
  }

  void elsewhere(Pools pools) {
    Pool first = pools.open();
    Pool second = pools.open();
    first.giveBack(first.lease());
  }
}
