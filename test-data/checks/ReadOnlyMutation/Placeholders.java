package fixtures;

import java.util.*;

/** An empty constant and a change may each hang on the same input. */
public class Placeholders {
  private static Map<String, String> parse(String header) {
    if (header.indexOf('=') < 0) return Collections.emptyMap();
    Map<String, String> parameters = new HashMap<>();
    parameters.put(header.split("=")[0], header);
    return parameters;
  }

  static Map<String, String> sometimes(String header, int version) {
    Map<String, String> parameters = parse(header);
    if (version > 1) parameters.put("nonce", "1"); // finding: ReadOnlyMutation as hint
    return parameters;
  }

  static Map<String, String> always(String header) {
    Map<String, String> parameters = parse(header);
    parameters.put("nonce", "1"); // finding: ReadOnlyMutation as warning
    return parameters;
  }
}
