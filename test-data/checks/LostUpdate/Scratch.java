package fixtures;

import java.util.*;

public class Scratch {
  private final int[] cells = new int[9];

  int[] cells() {
    return cells.clone();
  }

  static void rotate(int[] room) {
    int first = room[0];
    room[0] = room[1];
    room[1] = first;
  }

  void onPurpose() {
    rotate(cells.clone()); // finding: LostUpdate as hint
  }

  void byAccident() {
    rotate(cells()); // finding: LostUpdate
  }
}
