package dev.borrowcheck.fix;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.FixDemand;
import java.util.Comparator;
import java.util.List;

/**
 * Which fixes the user asked for.
 *
 * @param suggested whether those that are not proved are applied too
 */
public record Choice(boolean suggested, Preference preference) {
  public static final Choice PROVED = new Choice(false, Preference.COPIES);

  /** What to do where both a copy and a view would mend a finding. */
  public enum Preference {
    COPIES,
    VIEWS
  }

  public FixDemand demand() {
    return prefersViews() ? FixDemand.ALL : FixDemand.BEST;
  }

  public boolean prefersViews() {
    return preference == Preference.VIEWS;
  }

  /** The fixes to try for a finding, in order: proved ones first, and views first among those. */
  List<Fix> among(Finding finding) {
    return finding.fixes().stream()
        .filter(
            fix ->
                !finding.isHint()
                    && (suggested || fix.automatic())
                    && (prefersViews() || !fix.view()))
        .sorted(Comparator.comparing(Fix::automatic).thenComparing(Fix::view).reversed())
        .toList();
  }
}
