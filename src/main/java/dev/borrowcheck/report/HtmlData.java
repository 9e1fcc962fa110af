package dev.borrowcheck.report;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.driver.Packages;
import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.text.Printable;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the HTML report's script is given. The types at the top of report.js mirror the records. */
final class HtmlData {
  record Page(
      Map<String, String> checks,
      List<Item> findings,
      List<String> gaps,
      List<String> passedOver,
      List<String> stale) {}

  record Item(
      String check,
      String level,
      String packageName,
      String member,
      String message,
      Quote at,
      List<Step> steps,
      List<Mend> fixes,
      @Nullable Alias alias) {}

  record Quote(String file, int line, List<Excerpt> code) {}

  record Step(String text, @Nullable Quote at) {}

  record Mend(String title, boolean automatic, @Nullable String caveat, List<Change> changes) {}

  record Change(String file, List<List<FixDiff.Row>> hunks) {}

  private static final int FINDING_CONTEXT = 3;
  private static final int STEP_CONTEXT = 1;

  private final Results results;
  private final Sources sources;

  HtmlData(Results results) {
    this.results = results;
    this.sources = new Sources(results);
  }

  Page page() {
    Map<String, String> checks = new TreeMap<>();
    List<Item> items = new ArrayList<>();
    List<String> gaps = new ArrayList<>();
    for (Results.CheckedFile file : results.notable()) {
      String packageName = packageOf(file.text());
      for (Finding finding : file.report().findings()) {
        checks.put(finding.check(), Rule.named(finding.check()).map(Rule::summary).orElse(""));
        items.add(item(finding, Printable.line(results.folder().name(file.path())), packageName));
      }
      for (Gap gap : file.report().gaps()) {
        gaps.add(
            name(gap.place().file())
                + ":"
                + gap.place().line()
                + ": "
                + Printable.line(gap.message()));
      }
    }
    items.sort(
        Comparator.comparing(item -> List.of("error", "warning", "hint").indexOf(item.level)));
    return new Page(
        checks,
        items,
        gaps,
        results.passedOver().entrySet().stream()
            .map(file -> results.folder().name(file.getKey()) + " (" + file.getValue().id() + ")")
            .map(Printable::line)
            .toList(),
        results.stale().stream().map(entry -> Printable.line(entry.line())).toList());
  }

  private Item item(Finding finding, String file, String packageName) {
    return new Item(
        finding.check(),
        finding.severity().name().toLowerCase(Locale.ROOT),
        packageName,
        Printable.line(finding.member()),
        Printable.line(finding.message()),
        quote(file, finding.place(), FINDING_CONTEXT),
        finding.notes().stream().map(this::step).toList(),
        finding.fixes().stream().map(fix -> mend(finding, file, fix)).toList(),
        Alias.of(finding).orElse(null));
  }

  private Step step(Note note) {
    Place place = note.place();
    return new Step(
        Printable.line(note.text()),
        place == null ? null : quote(name(place.file()), place, STEP_CONTEXT));
  }

  private Quote quote(String file, Place place, int context) {
    return new Quote(
        file,
        place.line(),
        sources.around(place).map(text -> Excerpt.around(text, place, context)).orElse(List.of()));
  }

  private Mend mend(Finding finding, String file, Fix fix) {
    List<Change> changes = new ArrayList<>();
    if (!fix.edits().isEmpty() || !fix.imports().isEmpty()) {
      changes.add(change(file, finding.place().file(), fix.edits(), fix.imports()));
    }
    for (Fix.OtherFile other : fix.elsewhere()) {
      changes.add(change(name(other.file()), other.file(), other.edits(), other.imports()));
    }
    String caveat = fix.caveat();
    return new Mend(
        Printable.line(fix.title()),
        finding.isAutomatic(fix),
        caveat == null ? null : Printable.line(caveat),
        changes);
  }

  private Change change(String name, URI file, List<Edit> edits, List<String> imports) {
    return new Change(
        name,
        sources
            .of(file)
            .filter(source -> edits.stream().allMatch(edit -> edit.end() <= source.text().length()))
            .map(source -> FixDiff.hunks(source, edits, imports))
            .orElse(List.of()));
  }

  private String name(URI file) {
    return Printable.line(results.folder().name(file));
  }

  private static String packageOf(String source) {
    String name = Packages.of(source);
    return name.isEmpty() ? "(no package)" : Printable.line(name);
  }
}
