package fixtures;

import java.util.*;

/** A finally block runs before the caller sees the result. */
public class Finally {
  private final List<String> batch = new ArrayList<>();
  private List<String> swapped = new ArrayList<>();

  public void add(String row) { batch.add(row); swapped.add(row); }
  List<String> drain() { try { return batch; } finally { batch.clear(); } } // finding: MutationWhileBorrowed as warning
  List<String> drainView() { try { return Collections.unmodifiableList(batch); } finally { reset(); } } // finding: MutationWhileBorrowed as warning
  List<String> drainCopy() { try { return new ArrayList<>(batch); } finally { batch.clear(); } }
  List<String> swap() { try { return swapped; } finally { swapped = new ArrayList<>(); } }
  List<String> peek(boolean empties) { try { return batch; } finally { if (empties) batch.clear(); } }
  private void reset() { batch.clear(); }
}
