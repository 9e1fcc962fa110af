package dev.borrowcheck.leads;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Remembers a set of operands for each method and each number of calls that may still be followed.
 * Counting calls ends a recursion with the same answer wherever it was entered.
 */
final class ByDepth {
  /** Past this many calls, every operand is taken to be concerned. */
  static final int MAX = 4;

  /** Works an answer out. */
  interface Question {
    int ask(MethodSymbol method, int depth);
  }

  private static final int UNKNOWN = -1;

  private final Question question;
  private final Map<MethodSymbol, int[]> answers = new HashMap<>();

  ByDepth(Question question) {

    this.question = question;
  }

  int get(MethodSymbol method, int depth) {
    int[] known = answers.get(method);
    if (known == null) {
      known = new int[MAX + 1];
      Arrays.fill(known, UNKNOWN);
      answers.put(method, known);
    }
    if (known[depth] == UNKNOWN) {
      known[depth] = question.ask(method, depth);
    }
    return known[depth];
  }
}
