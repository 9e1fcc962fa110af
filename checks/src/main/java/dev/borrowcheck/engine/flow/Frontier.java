package dev.borrowcheck.engine.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The queue of a breadth-first search, which takes each instruction once for each state of the
 * flags.
 */
final class Frontier {
  private final Map<Integer, BitSet> seen = new HashMap<>(2);

  /** Pairs of an instruction and what is known there. */
  private int[] queue = new int[32];

  private int current = -2;
  private int end;

  void offer(List<Integer> instructions, int known) {
    BitSet taken = seen.computeIfAbsent(known, key -> new BitSet());
    for (int at : instructions) {
      if (!taken.get(at)) {
        taken.set(at);
        queue = end == queue.length ? Arrays.copyOf(queue, 2 * end) : queue;
        queue[end++] = at;
        queue[end++] = known;
      }
    }
  }

  /** Moves on to the next entry, and tells whether there is one. */
  boolean advance() {
    current += 2;
    return current < end;
  }

  int instruction() {
    return queue[current];
  }

  int known() {
    return queue[current + 1];
  }
}
