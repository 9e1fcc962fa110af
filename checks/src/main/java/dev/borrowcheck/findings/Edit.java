package dev.borrowcheck.findings;

import java.util.Collection;

/**
 * Replaces the characters from {@code start} to {@code end}. Lines of {@code text} end in {@code
 * \n} and are already indented like their surroundings.
 */
public record Edit(int start, int end, String text) {
  boolean conflictsWith(Collection<Edit> others) {
    if (others.contains(this)) {
      // Two fixes can share a replacement or a new member, but each needs its own ")".
      return start == end && !text.contains("\n");
    }
    return others.stream()
        .anyMatch(other -> start == other.start || (start < other.end && other.start < end));
  }
}
