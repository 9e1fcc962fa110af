package dev.borrowcheck.engine.library;

import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.findings.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One method line of a model file. Its statements are compiled when first needed. */
final class MethodModel {
  private final List<MethodPattern> patterns = new ArrayList<>();
  private final boolean bindsOverrides;
  private final boolean isCallback;
  private final Cursor statements;
  private @Nullable Summary summary;

  MethodModel(Cursor line) {
    bindsOverrides = line.takes("always ");
    isCallback = line.takes("callback ");
    do {
      patterns.add(MethodPattern.parse(line));
    } while (line.takes(","));
    line.expect(":");
    statements = line;
  }

  List<MethodPattern> patterns() {
    return patterns;
  }

  /** Whether the line also stands for overrides whose code is in sight. */
  boolean bindsOverrides() {
    return bindsOverrides;
  }

  /** Whether the line says what a framework does around an override that it calls. */
  boolean isCallback() {
    return isCallback;
  }

  Place place() {
    return statements.place();
  }

  Summary summary() {
    if (summary == null) {
      summary = new Statements(statements.rest()).compile();
    }
    return summary;
  }
}
