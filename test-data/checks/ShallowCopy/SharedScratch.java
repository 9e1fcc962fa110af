public class SharedScratch implements Cloneable {
  public static class Point {
    int x;
    int y;

    void set(int newX, int newY) {
      x = newX;
      y = newY;
    }
  }

  private final Point scratch = new Point();
  private final Point position = new Point();

  public int length(int x, int y) {
    scratch.set(x, y);
    return scratch.x + scratch.y;
  }

  public void move(int x, int y) {
    position.set(x, y);
  }

  public int left() {
    return position.x;
  }

  @Override
  public SharedScratch clone() throws CloneNotSupportedException {
    return (SharedScratch) super.clone(); // finding: ShallowCopy as hint "'scratch'" // finding: ShallowCopy as warning "'position'"
  }
}
