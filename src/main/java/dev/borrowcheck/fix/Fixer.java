package dev.borrowcheck.fix;

import dev.borrowcheck.driver.CompileError;
import dev.borrowcheck.driver.Links;
import dev.borrowcheck.driver.Outcome;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.host.patch.Patch;
import dev.borrowcheck.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out, in memory, the text of each file with every chosen fix that compiles. Fixes that
 * overlap take turns, with a new analysis in between. One that spans files goes into all or none.
 */
public final class Fixer {
  private static final int MAX_ROUNDS = 10;

  /** A finding, the file it is in, and one of its fixes. */
  public record Target(Path file, Finding finding, Fix fix) {
    private List<Object> identity() {
      return List.of(file, finding.check(), finding.member(), finding.subject());
    }

    private List<Object> attempt() {
      return List.of(identity(), fix.title());
    }
  }

  /** A fix that was left out, and why. */
  public record Refusal(Target target, String reason) {}

  /**
   * What fixing comes to.
   *
   * @param refusals one for each finding of which no chosen fix could be applied
   * @param outcome what a check of the rewritten files finds
   */
  public record Result(
      List<Rewrite> rewrites, List<Target> applied, List<Refusal> refusals, Outcome outcome) {}

  private final Choice choice;
  private final Function<Map<Path, String>, Outcome> check;
  private final Function<Path, TextFile> sources;
  private final Map<Path, String> texts = new TreeMap<>();
  private final List<Target> applied = new ArrayList<>();
  private final Map<List<Object>, Refusal> refusals = new LinkedHashMap<>();
  private final Set<List<Object>> refusedAttempts = new HashSet<>();

  /** Findings that had their turn, so that a fix that does not help is not applied again. */
  private final Set<List<Object>> done = new HashSet<>();

  /** The files that may be changed, by their real paths, which is how javac names them. */
  private final Map<Path, Path> checkedFiles = new HashMap<>();

  private Outcome outcome;

  private Fixer(
      Outcome first,
      Choice choice,
      Function<Map<Path, String>, Outcome> check,
      Function<Path, TextFile> sources) {
    this.outcome = first;
    this.choice = choice;
    this.check = check;
    this.sources = sources;
    first.reports().keySet().forEach(file -> checkedFiles.put(Links.resolve(file), file));
  }

  /**
   * Fixes the findings of {@code first}.
   *
   * @param check compiles and checks everything, with some files' text replaced
   */
  public static Result fix(
      Outcome first,
      Choice choice,
      Function<Map<Path, String>, Outcome> check,
      Function<Path, TextFile> sources) {
    Fixer fixer = new Fixer(first, choice, check, sources);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      if (!fixer.takeTurn()) {
        break;
      }
    }
    List<Rewrite> rewrites =
        fixer.texts.entrySet().stream()
            .map(file -> new Rewrite(sources.apply(file.getKey()), file.getValue()))
            .toList();
    return new Result(rewrites, fixer.applied, List.copyOf(fixer.refusals.values()), fixer.outcome);
  }

  /** Applies the fixes that fit together and compile; false if there was none to try. */
  private boolean takeTurn() {
    List<Target> targets = new ArrayList<>();
    Set<List<Object>> waiting = new HashSet<>();
    Map<Path, Patch> patches = new HashMap<>();
    outcome
        .reports()
        .forEach(
            (file, report) -> {
              for (Finding finding : report.findings()) {
                next(file, finding)
                    .ifPresent(
                        target -> {
                          if (add(target, patches)) {
                            targets.add(target);
                          } else {
                            waiting.add(target.identity());
                          }
                        });
              }
            });
    if (targets.isEmpty()) {
      return false;
    }
    List<Target> accepted = new ArrayList<>();
    acceptWhatCompiles(targets, accepted);
    texts.putAll(patched(accepted));
    for (Target target : accepted) {
      Refusal earlier = refusals.remove(target.identity());
      applied.add(
          earlier != null && earlier.target().fix().view() && !target.fix().view()
              ? new Target(
                  target.file(), target.finding(), target.fix().insteadOfView(earlier.reason()))
              : target);
      if (!waiting.contains(target.identity())) {
        done.add(target.identity());
      }
    }
    return true;
  }

  /** The best fix of a finding that has not been refused. */
  private Optional<Target> next(Path file, Finding finding) {
    for (Fix fix : choice.among(finding)) {
      Target target = new Target(file, finding, fix);
      if (!done.contains(target.identity()) && !refusedAttempts.contains(target.attempt())) {
        Optional<String> obstacle = outOfReach(fix);
        if (obstacle.isEmpty()) {
          return Optional.of(target);
        }
        refuse(target, obstacle.get());
      }
    }
    return Optional.empty();
  }

  /** Why a fix needs a change to a file that is not being fixed, if it does. */
  private Optional<String> outOfReach(Fix fix) {
    Stream<Path> callers =
        fix.elsewhere().stream()
            .map(Fixer::realPath)
            .filter(file -> !checkedFiles.containsKey(file));
    return callers
        .findFirst()
        .map(file -> "it would change " + file.getFileName() + ", which is not being fixed");
  }

  private static Path realPath(Fix.OtherFile part) {
    return "file".equals(part.file().getScheme())
        ? Links.resolve(Path.of(part.file()))
        : Path.of(part.file().getRawSchemeSpecificPart().replaceFirst(".*/", ""));
  }

  private void refuse(Target target, String reason) {
    refusedAttempts.add(target.attempt());
    refusals.putIfAbsent(target.identity(), new Refusal(target, reason));
  }

  /** Adds all parts of a fix to the patches of their files, or else none. */
  private boolean add(Target target, Map<Path, Patch> patches) {
    Map<Patch, Fix> parts = new HashMap<>();
    parts(target)
        .forEach(
            (file, part) ->
                parts.put(patches.computeIfAbsent(file, key -> new Patch(text(key))), part));
    boolean fits = parts.entrySet().stream().allMatch(part -> part.getKey().fits(part.getValue()));
    if (fits) {
      parts.forEach(Patch::add);
    }
    return fits;
  }

  private Map<Path, Fix> parts(Target target) {
    Map<Path, Fix> parts = new HashMap<>(Map.of(target.file(), target.fix()));
    for (Fix.OtherFile other : target.fix().elsewhere()) {
      parts.put(Objects.requireNonNull(checkedFiles.get(realPath(other))), other.alone());
    }
    return parts;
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
      CompileError error = result.errors().get(0);
      Path file = error.file();
      refuse(
          candidates.get(0),
          "it would not compile: "
              + (file == null ? "" : file.getFileName() + ": ")
              + error.message().lines().findFirst().orElse(""));
    } else {
      Set<@Nullable Path> broken = new HashSet<>();
      result.errors().forEach(error -> broken.add(error.file()));
      Map<Boolean, List<Target>> suspect =
          candidates.stream()
              .collect(
                  Collectors.partitioningBy(
                      target -> !Collections.disjoint(broken, parts(target).keySet())));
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
    targets.forEach(target -> add(target, patches));
    return patches.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, file -> file.getValue().text()));
  }

  private String text(Path file) {
    return texts.getOrDefault(file, sources.apply(file).text());
  }
}
