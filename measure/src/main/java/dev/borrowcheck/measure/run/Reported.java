package dev.borrowcheck.measure.run;

import java.util.Comparator;
import java.util.List;

/**
 * A finding as the command line reports it.
 *
 * @param file relative to the source root
 * @param fixable whether {@code borrowcheck fix} has a fix to apply
 */
public record Reported(
    String file,
    int line,
    String severity,
    String check,
    String member,
    String subject,
    String message,
    List<String> notes,
    boolean fixable) {
  public static final Comparator<Reported> ORDER =
      Comparator.comparing(Reported::file)
          .thenComparingInt(Reported::line)
          .thenComparing(Reported::toString);

  public Reported {
    notes = List.copyOf(notes);
  }

  public boolean isError() {
    return severity.equals("error");
  }

  public String place() {
    return file + ":" + line;
  }

  /** What stays the same when lines move. */
  public String identity() {
    return String.join(" ", file, check, member, subject);
  }

  @Override
  public String toString() {
    return place() + ": " + severity + ": [" + check + "] " + message;
  }
}
