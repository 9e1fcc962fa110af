package dev.borrowcheck.checks;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.ir.OverBudgetException;
import dev.borrowcheck.engine.source.Generated;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.FixDemand;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Note;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.fixes.Fixes;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the hazards of one file into findings: one for each hazard that is not suppressed. */
final class Reporter {
  /** These report each field of a copy by itself, though all at one statement. */
  private static final Set<Rule> PER_FIELD = Set.of(Rule.SHALLOW_COPY, Rule.SHARED_RESOURCE_COPY);

  /** For these, several objects at one statement are alternatives or layers of one hazard. */
  private static final Set<Rule> ONCE =
      Set.of(
          Rule.FOREIGN_HANDLE,
          Rule.READ_ONLY_MUTATION,
          Rule.USE_AFTER_MOVE,
          Rule.BORROW_ESCAPE,
          Rule.MUTATED_KEY,
          Rule.MUTATION_WHILE_BORROWED);

  private final Context javac;
  private final Program program;
  private final Settings settings;
  private final CompilationUnitTree file;
  private final Places places;

  Reporter(Context javac, Program program, Settings settings, CompilationUnitTree file) {
    this.javac = javac;
    this.program = program;
    this.settings = settings;
    this.file = file;
    this.places = new Places(javac, program.source());
  }

  /** Only the findings that {@code shown} keeps get their fixes. */
  List<Finding> findings(
      List<Hazard> hazards,
      UnaryOperator<List<Finding>> shown,
      BiConsumer<Symbol, Throwable> onFailure) {
    // A hint never hides a finding, and otherwise the most specific check comes first.
    hazards.sort(
        Comparator.<Hazard, Boolean>comparing(hazard -> hazard.proof.earned() == Severity.HINT)
            .thenComparing(hazard -> hazard.rule)
            .thenComparing(hazard -> hazard.proof.earned(), Comparator.reverseOrder()));
    Map<Tree, List<Hazard>> byStatement = new HashMap<>();
    Map<List<Object>, Hazard> byCause = new HashMap<>();
    Map<Hazard, TreePath> reported = new LinkedHashMap<>();
    for (Hazard hazard : hazards) {
      TreePath path =
          hazard.proof.earned() == Severity.HINT && !settings.hints()
              ? null
              : places.path(hazard.declaration, hazard.tree);
      if (path == null || !path.getCompilationUnit().equals(file)) {
        continue;
      }
      List<Hazard> earlier = byStatement.computeIfAbsent(statement(path), key -> new ArrayList<>());
      Generated generated = Generated.around(path);
      if (generated != null) {
        path = moveToField(hazard, generated);
      }
      if (earlier.stream().noneMatch(other -> covers(other, hazard))) {
        earlier.add(hazard);
        Hazard first =
            hazard.cause == null
                ? null
                : byCause.putIfAbsent(List.of(hazard.rule, hazard.cause), hazard);
        if (first != null
            && hazard.needsOwnEdit
            && generated == null
            && reported.containsKey(first)
            && hazard.proof.earned() != Severity.HINT) {
          if (!Suppressions.suppress(hazard.rule, path)) {
            addSite(first, hazard);
          }
          continue;
        } else if (first != null
            && !(hazard.needsOwnEdit && generated == null)
            && hazard.proof.earned() != Severity.HINT) {
          hazard.repeatIf(true);
          first.because(generated != null ? null : alsoAt(hazard, first));
        }
        if (!Suppressions.suppress(hazard.rule, path)
            && (settings.hints() || !hazard.proof.isRepeat)) {
          reported.put(hazard, path);
        }
      }
    }
    IdentityHashMap<Finding, Hazard> causes = new IdentityHashMap<>();
    List<Finding> findings = new ArrayList<>();
    reported.forEach(
        (hazard, path) -> {
          Finding finding = finding(hazard, path);
          findings.add(finding);
          causes.put(finding, hazard);
        });
    findings.sort(
        Comparator.<Finding>comparingInt(finding -> finding.place().start())
            .thenComparing(Finding::subject));
    Set<Place> wanted =
        shown.apply(findings).stream().map(Finding::place).collect(Collectors.toSet());
    findings.replaceAll(
        finding ->
            wanted.contains(finding.place()) && (settings.fixesHints() || !finding.isHint())
                ? finding.withFixes(fixes(Objects.requireNonNull(causes.get(finding)), onFailure))
                : finding);
    return findings;
  }

  private static void addSite(Hazard first, Hazard site) {
    first.furtherSites.add(site);
    first.because(
        Finding.FURTHER_SITE, new Origin((MethodSymbol) site.declaration, site.tree, 0, null));
  }

  private static @Nullable Evidence alsoAt(Hazard repeat, Hazard first) {
    if (repeat.subject.equals(first.subject) && !(repeat.declaration instanceof MethodSymbol)) {
      return null;
    }
    return new Evidence(
        repeat.subject.equals(first.subject)
            ? "the same cause shows again"
            : "the same goes for '" + repeat.subject + "'",
        repeat.declaration instanceof MethodSymbol routine
            ? new Origin(routine, repeat.tree, 0, null)
            : null);
  }

  /** Generated code cannot be edited or suppressed, so its hazards count for the field. */
  private static TreePath moveToField(Hazard hazard, Generated generated) {
    TreePath field = generated.placeFor(hazard.subject);
    hazard.message = Generated.spelled(hazard.message);
    hazard
        .because("Lombok generates " + Names.of(generated.method().sym), null)
        .causedBy(List.of(field.getLeaf(), Generated.spelled(hazard.subject)));
    return field;
  }

  private List<Fix> fixes(Hazard hazard, BiConsumer<Symbol, Throwable> onFailure) {
    try {
      return hazard.remedies.isEmpty() || settings.fixes() == FixDemand.NONE
          ? List.of()
          : new Fixes(javac, program, file)
              .of(
                  hazard.remedies,
                  hazard.furtherSites.stream().map(site -> site.remedies).toList(),
                  settings.fixes());
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
      onFailure.accept(hazard.declaration, failure);
      return List.of();
    }
  }

  private static boolean covers(Hazard first, Hazard second) {
    boolean sameFamily =
        first.rule == second.rule
            || (PER_FIELD.contains(first.rule) && PER_FIELD.contains(second.rule));
    return !sameFamily || ONCE.contains(first.rule) || first.subject.equals(second.subject);
  }

  private static Tree statement(TreePath path) {
    for (Tree tree : path) {
      if (tree instanceof StatementTree || tree instanceof MethodTree) {
        return tree;
      }
    }
    return path.getLeaf();
  }

  private Finding finding(Hazard hazard, TreePath path) {
    Severity severity = hazard.proof.level(hazard.rule, settings);
    List<Note> notes = new ArrayList<>();
    for (Evidence evidence : hazard.evidence) {
      notes.add(places.note(evidence, file));
    }
    if (hazard.proof.isRepeat) {
      notes.add(new Note("another finding has the same cause", null));
    }

    for (Doubt doubt : severity == Severity.ERROR ? Set.<Doubt>of() : hazard.proof.doubts) {
      notes.add(new Note("not certain: " + doubt.reason(), null));
    }
    return new Finding(
        hazard.rule.id(),
        severity,
        places.of(path),
        Places.member(path),
        hazard.subject,
        hazard.message,
        notes,
        List.of());
  }

  /** Takes the failures, and returns their gaps; one outside the sources at the top of the file. */
  List<Gap> gaps(Map<Symbol, Throwable> failures) {
    List<Gap> gaps =
        new ArrayList<>(program.library().takeUnmatchedLines(((JCCompilationUnit) file).modle));
    failures.forEach(
        (routine, failure) -> {
          TreePath path = places.path(routine, null);
          if (path != null) {
            gaps.add(gap(places.of(path), Places.member(path), failure));
          } else {
            Place top = new Place(file.getSourceFile().toUri(), 0, 0, 1);
            gaps.add(gap(top, routine.enclClass() + "#" + routine, failure));
          }
        });
    failures.clear();
    return gaps;
  }

  private static Gap gap(Place place, String member, Throwable failure) {
    String skipped = member + " is not checked: ";
    if (failure instanceof OverBudgetException) {
      return new Gap(Gap.Cause.OVER_BUDGET, place, skipped + failure.getMessage());
    } else if (failure instanceof StackOverflowError) {
      return new Gap(
          Gap.Cause.OVER_BUDGET, place, skipped + "it nests too deeply for the compiler's stack");
    } else if (failure instanceof CompletionFailure missing) {
      return new Gap(
          Gap.Cause.MISSING_CLASS,
          place,
          skipped + "it needs " + missing.sym + ", which is not on the class path");
    }
    return new Gap(
        Gap.Cause.INTERNAL_FAILURE,
        place,
        "BorrowCheck failed on "
            + member
            + ", which is not fully checked; please report this with its source: "
            + Gap.describe(failure));
  }
}
