package dev.borrowcheck.findings;

import java.util.List;
import java.util.Optional;

/**
 * One hazard.
 *
 * @param member the declaration around the place, such as {@code com.acme.Cart#items(int)}
 * @param subject what the finding is about within that member, such as a field's name; like {@code
 *     member}, it does not depend on lines or layout
 * @param message one line that names no line number; the notes do
 * @param fixes alternatives, best first
 */
public record Finding(
    String check,
    Severity severity,
    Place place,
    String member,
    String subject,
    String message,
    List<Note> notes,
    List<Fix> fixes) {
  /** How the note starts that names a further place where the same cause needs an edit. */
  public static final String FURTHER_SITE = "it needs the same fix";

  public Finding {
    notes = List.copyOf(notes);
    fixes = List.copyOf(fixes);
  }

  public Finding withSeverity(Severity level) {
    return new Finding(check, level, place, member, subject, message, notes, fixes);
  }

  public Finding withFixes(List<Fix> offered) {
    return new Finding(check, severity, place, member, subject, message, notes, offered);
  }

  /** How many places need an edit. Whatever accepts old findings must not accept a new place. */
  public int sites() {
    return 1 + (int) notes.stream().filter(note -> note.text().startsWith(FURTHER_SITE)).count();
  }

  public boolean isHint() {
    return severity == Severity.HINT;
  }

  /** Whether one of the fixes is safe to apply unasked, which a view or a hint's never is. */
  public boolean isAutomatic(Fix fix) {
    return fix.automatic() && !fix.view() && !isHint();
  }

  /** The fix to apply unasked. */
  public Optional<Fix> defaultFix() {
    return fixes.stream().filter(this::isAutomatic).findFirst();
  }
}
