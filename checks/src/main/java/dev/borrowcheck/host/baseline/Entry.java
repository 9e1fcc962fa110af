package dev.borrowcheck.host.baseline;

import java.util.List;

/**
 * One accepted finding, named by nothing that depends on lines or layout.
 *
 * @param file the path from the project's root, with forward slashes
 */
public record Entry(String file, String check, String member, String subject) {
  public Entry {
    member = member.strip();
    subject = subject.strip();
  }

  /** What the entry stands for, whichever file its class lives in. */
  List<String> hazard() {
    return List.of(check, member, subject);
  }

  /** The entry as the baseline file spells it. */
  public String line() {
    return BaselineFormat.line(this);
  }
}
