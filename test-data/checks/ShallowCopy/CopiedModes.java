public class CopiedModes implements Cloneable {
  private int[] slots;
  private int mode;

  public CopiedModes() {
    reset();
  }

  private void reset() {
    mode = 0;
    slots = new int[8];
  }

  public void open() {
    mode = 1;
  }

  public void put(int at, int value) {
    if (mode == 1) {
      slots[at] = value;
    }
  }

  @Override
  public CopiedModes clone() {
    CopiedModes copy = new CopiedModes();
    copy.slots = slots; // finding: ShallowCopy as warning
    copy.mode = mode;
    return copy;
  }
}
