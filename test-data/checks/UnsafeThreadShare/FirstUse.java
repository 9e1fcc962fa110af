package fixtures;

import java.util.*;
import java.util.concurrent.*;

/** Tasks that fill a field on first use lose at worst one of two equal values. */
public class FirstUse {
  private String banner;

  void filled(ExecutorService pool, List<String> names) {
    for (String name : names) pool.execute(() -> { if (banner == null) banner = System.getProperty("banner"); });
  }

  void extended(ExecutorService pool, List<String> names) {
    for (String name : names) pool.execute(() -> { banner = banner + name; }); // finding: UnsafeThreadShare
  }
}
