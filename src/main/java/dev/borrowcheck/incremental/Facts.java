package dev.borrowcheck.incremental;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What one attributed file holds: its share of the module's index, and of every answer. */
final class Facts {
  static final Facts NONE = new Facts(0, new long[0], new long[0], new int[0], new int[0]);

  final long text;

  /** The questions that the file helps to answer, sorted, and a hash of its share in each. */
  final long[] keys;

  final long[] shares;

  /** The names that javac looked up for the file, and the classes that it looked in. Sorted. */
  final int[] lookups;

  /** Where its method bodies are, so that the next run need not parse them. */
  final int[] braces;

  Facts(long text, long[] keys, long[] shares, int[] lookups, int[] braces) {
    this.text = text;
    this.keys = keys;
    this.shares = shares;
    this.lookups = lookups;
    this.braces = braces;
  }

  static Facts of(long text, Map<Long, Long> shares, Set<Integer> lookups, int[] braces) {
    long[] keys = Hashes.sorted(shares.keySet());
    return new Facts(
        text,
        keys,
        Arrays.stream(keys).map(key -> shares.getOrDefault(key, 0L)).toArray(),
        lookups.stream().mapToInt(Integer::intValue).sorted().toArray(),
        braces);
  }

  boolean has(long key) {
    return Arrays.binarySearch(keys, key) >= 0;
  }

  boolean looksUp(int classOrName) {
    return Arrays.binarySearch(lookups, classOrName) >= 0;
  }

  /** The keys in which the two have different shares, or only one has any. */
  Set<Long> differences(Facts other) {
    Set<Long> different = new HashSet<>();
    addMissingIn(other, different);
    other.addMissingIn(this, different);
    return different;
  }

  private void addMissingIn(Facts other, Set<Long> missing) {
    for (int i = 0; i < keys.length; i++) {
      int at = Arrays.binarySearch(other.keys, keys[i]);
      if (at < 0 || other.shares[at] != shares[i]) {
        missing.add(keys[i]);
      }
    }
  }
}
