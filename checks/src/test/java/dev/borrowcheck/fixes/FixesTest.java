package dev.borrowcheck.fixes;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixtures.FixedForm;
import dev.borrowcheck.fixtures.Javac;
import dev.borrowcheck.fixtures.Source;
import dev.borrowcheck.host.patch.Patch;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs fixed code. The fixed forms under {@code test-data/checks} show how it reads. */
class FixesTest {
  @Test
  void snapshotsReadLikeTheirOriginalsAndNoLongerFollowThem() throws Exception {
    Source live = read("Snapshots");
    Source fixed = fixed(live);

    assertThat(call(fixed, "describe")).isEqualTo(call(live, "describe"));
    assertThat((List<?>) call(live, "following")).hasSize(10);
    assertThat((List<?>) call(fixed, "following")).isEmpty();
  }

  @Test
  void clonesBehaveAsBeforeButApart() throws Exception {
    Source shallow = read("Clones");
    Source fixed = fixed(shallow);

    assertThat(call(fixed, "describe")).isEqualTo(call(shallow, "describe"));
    assertThat(call(shallow, "originalIsUnchanged")).isEqualTo(false);
    assertThat(call(fixed, "originalIsUnchanged")).isEqualTo(true);
  }

  @Test
  void lendingIsOfferedAfterTheCopyAndNeverAppliedUnasked() throws Exception {
    Finding finding = onlyFinding(read("Lending"));

    assertThat(finding.fixes().stream().map(Fix::title))
        .containsExactly(
            "Return a copy of 'counts', made under the lock",
            "Replace keys() with withKeys(), which runs each caller's code under the lock",
            "Replace keys() with borrowKeys(), which returns a Ref that holds the lock")
        .inOrder();
    assertThat(finding.fixes().stream().map(finding::isAutomatic))
        .containsExactly(true, false, false)
        .inOrder();
  }

  @Test
  void scopedViewHoldsTheReadLockForTheCallAlone() throws Exception {
    Source lending =
        lend(1, "String seen = it.withKeys(keys -> keys + \" \" + it.lock.getReadHoldCount());");

    assertThat(call(lending, "use")).isEqualTo("[a] 1, then 0");
  }

  @Test
  void scopedViewIsReadOnly() throws Exception {
    Source lending = lend(1, "Object seen = it.withKeys(keys -> keys.getClass().getSimpleName());");

    assertThat(call(lending, "use")).isEqualTo("UnmodifiableSet, then 0");
  }

  @Test
  void mappedRefHoldsTheReadLockUntilItIsClosed() throws Exception {
    Source lending =
        lend(
            2,
            """
            String seen;
            try (Ref<Set<String>> keys = it.borrowKeys()) {
              seen = keys.get() + " " + it.lock.getReadHoldCount();
            }
            """);

    assertThat(call(lending, "use")).isEqualTo("[a] 1, then 0");
  }

  @Test
  void lentStateLeavesNoFinding() throws Exception {
    Source source = read("Lending");

    for (Fix alternative : onlyFinding(source).fixes().subList(1, 3)) {
      Source added = source.withText(Patch.of(source.text(), List.of(alternative)).text());
      assertThat(Javac.check(added)).isEmpty();
    }
  }

  @Test
  void entityGetsNoCopy() throws Exception {
    Source source = read("Lending");
    Source entity =
        source.withText(
            source.text().replace("public class", "@jakarta.persistence.Entity public class"));

    assertThat(onlyFinding(entity).defaultFix()).isEmpty();
  }

  @Test
  void lineEndsAreTheFilesOwn() throws Exception {
    Source unix = read("Clones");
    Source windows = unix.withText(unix.text().replace("\n", "\r\n"));

    assertThat(fixed(windows).text()).isEqualTo(fixed(unix).text().replace("\n", "\r\n"));
  }

  /** Applies one of the alternatives, and has {@code use()} call the method that it adds. */
  private static Source lend(int alternative, String caller) throws IOException {
    Source source = read("Lending");
    Fix fix = onlyFinding(source).fixes().get(alternative);
    String text = Patch.of(source.text(), List.of(fix)).text();
    return source.withText(text.replace("Object seen = null;", caller));
  }

  private static Finding onlyFinding(Source source) {
    List<Finding> findings = Javac.check(source);
    assertThat(findings).hasSize(1);
    return findings.get(0);
  }

  /**
   * Fixes a class without the callers at its end, which rely on the aliases in order to show them.
   */
  private static Source fixed(Source source) {
    int callers = source.text().indexOf("  // Callers that the fixes do not see:");
    Source seen = source.withText(source.text().substring(0, callers) + "}");
    FixedForm fixed = FixedForm.of(seen, Javac.check(seen));
    assertThat(fixed.remaining()).isEmpty();
    String text = fixed.source().text();
    return source.withText(
        text.substring(0, text.lastIndexOf('}')) + source.text().substring(callers));
  }

  private static Source read(String name) throws IOException {
    return Source.read(Source.TEST_DATA.resolve("fixes").resolve(name + ".java"));
  }

  private static Object call(Source source, String method) throws ReflectiveOperationException {
    return Javac.load(source).getMethod(method).invoke(null);
  }
}
