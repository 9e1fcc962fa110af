package dev.borrowcheck.project;

import java.util.List;
import java.util.Optional;

/** Turns a build's language level into options for the running javac. */
final class LanguageLevel {
  private LanguageLevel() {}

  static List<String> options(Optional<String> release, Optional<String> source) {
    return release
        .map(level -> List.of("--release", atLeast8(level)))
        .or(() -> source.map(level -> List.of("-source", atLeast8(level))))
        .orElse(List.of());
  }

  /** Current compilers refuse older levels. */
  private static String atLeast8(String level) {
    return level.matches("(1\\.)?[1-8]") ? "8" : level;
  }
}
