package fixtures;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** A third class turns settings into a message, which is no product of theirs. */
public class Conversions {
  public static WireSampler toWire(Sampler sampler) {
    return new WireSampler(Collections.unmodifiableMap(new HashMap<>(sampler.options())));
  }
}

class Sampler {
  private final Map<String, String> options = new HashMap<>();
  public Sampler option(String key, String value) { options.put(key, value); return this; }
  public Map<String, String> options() { return Collections.unmodifiableMap(options); }
}

class WireSampler {
  final Map<String, String> options;
  WireSampler(Map<String, String> options) { this.options = options; }
}
