package dev.borrowcheck.text;

import dev.borrowcheck.findings.BadInputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Suggests what a misspelt name stands for. */
public final class Spelling {
  private Spelling() {}

  /** The error for a name that is not one of {@code known}: the nearest, or else all of them. */
  public static BadInputException unknown(String kind, String name, List<String> known) {
    String nearest = Collections.min(known, Comparator.comparingInt(k -> distance(name, k)));
    String help =
        distance(name, nearest) <= Math.max(2, name.length() / 3)
            ? "did you mean '" + nearest + "'?"
            : "expected one of " + String.join(", ", known);
    return new BadInputException("unknown " + kind + " '" + name + "'; " + help);
  }

  /** Levenshtein distance, ignoring case. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replace = diagonal + (a.regionMatches(true, i, b, j, 1) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replace, Math.min(row[j], row[j + 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
