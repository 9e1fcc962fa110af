package dev.borrowcheck.fix;

import dev.borrowcheck.driver.CompileError;
import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.host.patch.Patch;
import dev.borrowcheck.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out, in memory, the text of each file with every default fix that compiles. Fixes that
 * overlap take turns, with a new analysis in between.
 */
public final class Fixer {
  private static final int MAX_ROUNDS = 10;

  /** A finding, and the file it is in. */
  public record Target(Path file, Finding finding) {
    private List<Object> identity() {
      return List.of(file, finding.check(), finding.member(), finding.subject());
    }
  }

  /** A fix that was left out, and why. */
  public record Refusal(Target target, String reason) {}

  /**
   * What fixing comes to.
   *
   * @param outcome what a check of the rewritten files finds
   */
  public record Result(
      List<Rewrite> rewrites, int fixed, List<Refusal> refusals, Outcome outcome) {}

  private final Function<Map<Path, String>, Outcome> check;
  private final Function<Path, TextFile> sources;
  private final Map<Path, String> texts = new TreeMap<>();
  private final List<Refusal> refusals = new ArrayList<>();

  /** Findings that had their turn, so that a fix that does not help is not applied again. */
  private final Set<List<Object>> tried = new HashSet<>();

  private Outcome outcome;
  private int fixed;

  private Fixer(
      Outcome first, Function<Map<Path, String>, Outcome> check, Function<Path, TextFile> sources) {
    this.outcome = first;
    this.check = check;
    this.sources = sources;
  }

  /**
   * Fixes the findings of {@code first}.
   *
   * @param check compiles and checks everything, with some files' text replaced
   */
  public static Result fix(
      Outcome first, Function<Map<Path, String>, Outcome> check, Function<Path, TextFile> sources) {
    Fixer fixer = new Fixer(first, check, sources);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<Target> targets = fixer.nextTargets();
      if (targets.isEmpty()) {
        break;
      }
      List<Target> accepted = new ArrayList<>();
      fixer.acceptWhatCompiles(targets, accepted);
      fixer.texts.putAll(fixer.patched(accepted));
      fixer.fixed += accepted.size();
    }
    List<Rewrite> rewrites =
        fixer.texts.entrySet().stream()
            .map(file -> new Rewrite(sources.apply(file.getKey()), file.getValue()))
            .toList();
    return new Result(rewrites, fixer.fixed, fixer.refusals, fixer.outcome);
  }

  /** The untried findings whose fixes fit together. */
  private List<Target> nextTargets() {
    List<Target> targets = new ArrayList<>();
    Set<List<Object>> waiting = new HashSet<>();
    outcome
        .reports()
        .forEach(
            (file, report) -> {
              Patch patch = new Patch(text(file));
              for (Finding finding : report.findings()) {
                Target target = new Target(file, finding);
                if (finding.defaultFix().isPresent() && !tried.contains(target.identity())) {
                  if (patch.add(finding.defaultFix().get())) {
                    targets.add(target);
                  } else {
                    waiting.add(target.identity());
                  }
                }
              }
            });
    targets.stream()
        .map(Target::identity)
        .filter(identity -> !waiting.contains(identity))
        .forEach(tried::add);
    return targets;
  }

  /** Tries the candidates on top of those accepted, and on failure narrows down the culprits. */
  private void acceptWhatCompiles(List<Target> candidates, List<Target> accepted) {
    Map<Path, String> trial = new HashMap<>(texts);
    trial.putAll(patched(Stream.concat(accepted.stream(), candidates.stream()).toList()));
    Outcome result = tryOut(trial);
    if (result.errors().isEmpty()) {
      accepted.addAll(candidates);
      outcome = result;
    } else if (candidates.size() == 1) {
      tried.add(candidates.get(0).identity());
      refusals.add(
          new Refusal(
              candidates.get(0), result.errors().get(0).message().lines().findFirst().orElse("")));
    } else {
      Set<@Nullable Path> broken = new HashSet<>();
      result.errors().forEach(error -> broken.add(error.file()));
      Map<Boolean, List<Target>> suspect =
          candidates.stream()
              .collect(Collectors.partitioningBy(target -> broken.contains(target.file())));
      int half = candidates.size() / 2;
      Collection<List<Target>> parts =
          suspect.containsValue(List.of())
              ? List.of(candidates.subList(0, half), candidates.subList(half, candidates.size()))
              : suspect.values();
      parts.forEach(part -> acceptWhatCompiles(part, accepted));
    }
  }

  private Outcome tryOut(Map<Path, String> trial) {
    for (Map.Entry<Path, String> file : trial.entrySet()) {
      TextFile original = sources.apply(file.getKey());
      if (!new Rewrite(original, file.getValue()).isEncodable()) {
        return new Outcome(
            Map.of(),
            Map.of(),
            List.of(
                new CompileError(file.getKey(), 0, "a character is not in " + original.charset())));
      }
    }
    return check.apply(trial);
  }

  private Map<Path, String> patched(List<Target> targets) {
    Map<Path, Patch> patches = new HashMap<>();
    for (Target target : targets) {
      patches
          .computeIfAbsent(target.file(), file -> new Patch(text(file)))
          .add(target.finding().defaultFix().orElseThrow());
    }
    return patches.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, file -> file.getValue().text()));
  }

  private String text(Path file) {
    return texts.getOrDefault(file, sources.apply(file).text());
  }
}
