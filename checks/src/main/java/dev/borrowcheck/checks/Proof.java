package dev.borrowcheck.checks;

import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.module.Doubt;
import java.util.EnumSet;
import java.util.Set;

/** What the engine has shown of a hazard. This is the one place that turns it into a level. */
final class Proof {
  /** How much is shown, least first. */
  enum Basis {
    /** Two owners reach one object. */
    ALIAS,
    /** The class also works against itself, as when it locks what it hands out. */
    CONTRADICTION,
    /** Every step from the alias to the harm is in sight. */
    WITNESS
  }

  Basis basis = Basis.ALIAS;
  final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);

  /** Whether another finding has the same cause, and is the one to act on. */
  boolean isRepeat;

  /** The level that is earned: each doubt takes a witness down by one. */
  Severity earned() {
    int allowed = basis == Basis.WITNESS ? 1 : basis == Basis.CONTRADICTION ? 0 : -1;
    if (isRepeat || doubts.size() > allowed) {
      return Severity.HINT;
    }
    return basis == Basis.WITNESS && doubts.isEmpty() ? Severity.ERROR : Severity.WARNING;
  }

  /** The level to report: no more than the check's own, unless the user chose one for it. */
  Severity level(Rule rule, Settings settings) {
    Severity earned = earned();
    Severity chosen = settings.severity(rule);
    if (earned == Severity.HINT) {
      return earned;
    }
    return earned == Severity.ERROR || settings.severities().containsKey(rule)
        ? chosen
        : Severity.WARNING;
  }
}
