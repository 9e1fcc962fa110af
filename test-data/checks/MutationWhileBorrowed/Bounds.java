package fixtures;

import java.util.*;

/** An error needs a callee that must make the change, given what its caller knows. */
public class Bounds {
  private final List<int[]> spilled = new ArrayList<>();
  private int rows;
  private int columns;

  private void place(int[] cell) { if (cell[0] < rows && cell[1] < columns) System.out.println(cell[0]); else spilled.add(cell); }
  private void spill(int[] cell, boolean again) { if (again) spilled.add(cell); }

  void grow() {
    rows *= 2;
    for (int[] cell : spilled) place(cell); // finding: MutationWhileBorrowed as warning
  }

  void repeat() {
    for (int[] cell : spilled) spill(cell, true); // finding: MutationWhileBorrowed
  }
}
