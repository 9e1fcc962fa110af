package dev.borrowcheck.driver;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Picks the compiler arguments that decide what the source means. The others, such as {@code
 * -Werror} and other javac plugins, would only get in the analysis's way.
 */
public final class JavacOptions {
  private static final Set<String> FLAGS = Set.of("--enable-preview", "-XDignore.symbol.file");
  private static final Set<String> WITH_VALUE =
      Set.of(
          "--add-exports",
          "--add-modules",
          "--add-reads",
          "--limit-modules",
          "--patch-module",
          "--release",
          "--system",
          "--upgrade-module-path");

  private JavacOptions() {}

  /** Returns each option as one {@code --name=value} argument. */
  public static List<String> relevant(List<String> arguments, boolean namedModule) {
    List<String> options = new ArrayList<>();
    Iterator<String> rest = arguments.iterator();
    while (rest.hasNext()) {
      String argument = rest.next();
      String option =
          WITH_VALUE.contains(argument) && rest.hasNext() ? argument + "=" + rest.next() : argument;
      if (option.startsWith("--add-exports=") && !namedModule) {
        // A module's tests are compiled on the class path, and need what was exported to it.
        options.add(option.replaceFirst("=[^=]*$", "=ALL-UNNAMED"));
      } else if (FLAGS.contains(option) || WITH_VALUE.contains(option.replaceFirst("=.*", ""))) {
        options.add(option);
      }
    }
    return options;
  }
}
