package dev.borrowcheck.findings;

/**
 * Replaces the characters from {@code start} to {@code end}. Lines of {@code text} end in {@code
 * \n} and are already indented like their surroundings.
 */
public record Edit(int start, int end, String text) {}
