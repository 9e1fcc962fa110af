package arrays;

/** As a class file, it calls a method of an array, which belongs to no class. */
public class Messages {
  public static String of(String first, String second) {
    String[] parts = {trimmed(first), quoted(second)};
    return String.join(" ", parts.clone());
  }

  static String trimmed(String text) { return text.trim(); }

  static String quoted(String text) { return "'" + text + "'"; }
}
