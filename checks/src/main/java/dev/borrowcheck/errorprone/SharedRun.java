package dev.borrowcheck.errorprone;

import com.google.errorprone.BugPattern.SeverityLevel;
import com.google.errorprone.ErrorProneOptions;
import com.google.errorprone.VisitorState;
import com.google.errorprone.fixes.SuggestedFix;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticPosition;
import com.sun.tools.javac.util.JCDiagnostic.SimpleDiagnosticPosition;
import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.javac.Analysis;
import dev.borrowcheck.host.javac.BuildChecker;
import dev.borrowcheck.host.javac.JavacLog;
import dev.borrowcheck.host.patch.Patch;
import dev.borrowcheck.host.patch.Suggestion;
import dev.borrowcheck.text.Printable;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one analysis that all checkers of a compilation share. It lives in javac's context. */
final class SharedRun {
  private final Map<Rule, RuleChecker> checkers = new EnumMap<>(Rule.class);
  private @Nullable BuildChecker checker;
  private boolean pending;
  private boolean misconfigured;

  static SharedRun of(Context javac) {
    SharedRun run = javac.get(SharedRun.class);
    if (run == null) {
      run = new SharedRun();
      javac.put(SharedRun.class, run);
    }
    return run;
  }

  void signIn(RuleChecker ruleChecker) {
    checkers.put(Configuration.rule(ruleChecker.canonicalName()), ruleChecker);
    pending = true;
  }

  void reportOnce(VisitorState state) {
    if (!pending || misconfigured) {
      return;
    }
    pending = false;
    CompilationUnitTree file = state.getPath().getCompilationUnit();
    try {
      for (Finding finding : Analysis.onDeepStack(() -> checker(state, file).check(file))) {
        state.reportMatch(describe(finding, file));
      }
    } catch (BadInputException e) {
      // Error Prone would present an exception as a crash.
      misconfigured = true;
      new JavacLog(state.context).error(String.valueOf(e.getMessage()));
    }
  }

  private BuildChecker checker(VisitorState state, CompilationUnitTree file) {
    if (checker == null) {
      ErrorProneOptions options = state.errorProneOptions();
      // These flags keep checks from signing in by their default severity, not the configured one.
      boolean someKeptAway =
          options.isDisableAllWarnings() || options.disableWarningsInGeneratedCode();
      checker =
          new BuildChecker(
              state.context,
              SpelledFlags.of(options),
              file,
              someKeptAway ? EnumSet.allOf(Rule.class) : checkers.keySet());
    }
    return checker;
  }

  private Description describe(Finding finding, CompilationUnitTree file) {
    RuleChecker ruleChecker =
        checkers.computeIfAbsent(Configuration.rule(finding.check()), RuleChecker::of);
    Description.Builder description = ruleChecker.buildDescription(position(finding.place(), file));
    String message = JavacLog.message(finding);
    // Error Prone applies whichever fix comes first, so it gets only one that is safe unasked.
    Optional<Fix> fix = finding.defaultFix();
    if (fix.isPresent()) {
      description.addFix(suggest(fix.get(), JavacLog.source(file)));
    } else {
      message += Suggestion.title(finding).map(title -> "\n" + Printable.line(title)).orElse("");
    }
    return description
        .setMessage(message)
        .build()
        .applySeverityOverride(
            switch (finding.severity()) {
              case ERROR -> SeverityLevel.ERROR;
              case WARNING -> SeverityLevel.WARNING;
              case HINT, OFF -> SeverityLevel.SUGGESTION;
            });
  }

  /** Without a tree, Error Prone does not show a fix that adds imports. */
  private static DiagnosticPosition position(Place place, CompilationUnitTree file) {
    return new SimpleDiagnosticPosition(place.start()) {
      @Override
      public JCTree getTree() {
        return (JCTree) file;
      }
    };
  }

  private static SuggestedFix suggest(Fix fix, String source) {
    SuggestedFix.Builder suggested = SuggestedFix.builder();
    suggested.setShortDescription(fix.title());
    fix.imports().forEach(suggested::addImport);
    for (Edit edit :
        Patch.of(source, List.of(new Fix(fix.title(), fix.edits(), List.of()))).edits()) {
      suggested.replace(edit.start(), edit.end(), edit.text());
    }
    return suggested.build();
  }
}
