package dev.borrowcheck.engine.library;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.borrowcheck.engine.domain.Summary;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;

/** Calls the real methods on sample objects, and compares what they do with their models. */
class ConformanceTest {
  private static final Path ACCEPTED = Path.of("../test-data/models/differences.txt");

  /** A call that takes this long never returns, and should be named rather than waited for. */
  private static final Duration HANG = Duration.ofMinutes(2);

  /** Each reads like {@code Stack.peek() changes this}, or {@code ... never changes this}. */
  private static final Set<String> differences = new TreeSet<>();

  private static final Set<String> confirmed = new TreeSet<>();
  private static final Set<String> untried = new TreeSet<>();
  private static int methods;

  @BeforeAll
  static void callEverything(@TempDir Path folder) throws Exception {
    BuiltInModels models = new BuiltInModels();
    try (Samples samples = new Samples(folder)) {
      for (Sample sample : samples.all()) {
        int before = methods;
        for (Executable method : sample.methods()) {
          Summary model = models.of(sample.type(), method);
          if (model != null) {
            compare(
                describe(sample, method),
                assertTimeoutPreemptively(
                    HANG, () -> observe(samples, sample, method), describe(sample, method)),
                new Claims(models, sample.type(), method, model));
          }
        }
        if (methods == before) {
          untried.add(sample.type().getName());
        }
      }
    }
    System.out.println("Compared " + methods + " methods with their models.");
  }

  private static Observations observe(Samples samples, Sample sample, Executable method) {
    Observations observations = new Observations();
    for (int i = 0; i < Arguments.VARIANTS; i++) {
      int variant = i;
      if (samples.trial(sample, method, variant) != null) {
        observations.observe(sample.type(), () -> samples.trial(sample, method, variant));
      }
      samples.closeTrials();
    }
    return observations;
  }

  private static void compare(String method, Observations observations, Claims claims) {
    methods += observations.seen.isEmpty() ? 0 : 1;
    observations.seen.forEach(
        (behaviour, isSeen) -> {
          if (isSeen != claims.made.contains(behaviour)) {
            differences.add(method + (isSeen ? ": " : ": never ") + behaviour);
          } else if (isSeen) {
            confirmed.add(behaviour);
          }
        });
  }

  private static String describe(Sample sample, Executable method) {
    return sample.type().getSimpleName()
        + "."
        + (method instanceof Method ? method.getName() : "new")
        + Stream.of(method.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(Collectors.joining(",", "(", ")"));
  }

  @Test
  void theModelsSayWhatTheMethodsDo() throws IOException {
    List<Pattern> accepted = accepted();

    List<String> unexplained =
        differences.stream()
            .filter(found -> accepted.stream().noneMatch(line -> line.matcher(found).matches()))
            .toList();

    assertWithMessage("what real methods do against their models")
        .that(String.join("\n", unexplained))
        .isEmpty();
  }

  /** Some differences show only in methods that older JDKs lack. */
  @Test
  @EnabledForJreRange(minVersion = 25, maxVersion = 25)
  void everyAcceptedDifferenceStillShows() throws IOException {
    assertThat(
            accepted().stream()
                .filter(line -> differences.stream().noneMatch(line.asMatchPredicate()))
                .toList())
        .isEmpty();
  }

  @Test
  void everySampleAndEveryProbeIsPutToUse() {
    assertThat(untried).isEmpty();
    assertThat(confirmed)
        .containsAtLeast(
            "changes this",
            "changes $1",
            "moves this",
            "returns this",
            "breaks iterators",
            "is refused by a read-only this",
            "result shows this",
            "result refuses changes",
            "result refuses additions",
            "needs this open",
            "ends this",
            "result needs this open",
            "result ends $1");
  }

  private static List<Pattern> accepted() throws IOException {
    return Files.readAllLines(ACCEPTED).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(Pattern::compile)
        .toList();
  }
}
