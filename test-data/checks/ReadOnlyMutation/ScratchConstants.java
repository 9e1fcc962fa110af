public class ScratchConstants {
  void draw(Canvas canvas, Vector from, Vector to) {
    canvas.dot(Vector.SCRATCH.set(from.x, from.y).add(to));
  }

  void drawAt(Canvas canvas, int x) {
    canvas.dot(Vector.SCRATCH.set(x, 0));
  }

  void drawMoved(Canvas canvas, Vector by) {
    canvas.dot(Vector.CENTRE.add(by)); // finding: ReadOnlyMutation as warning
  }

  void drawCorner(Canvas canvas) {
    canvas.dot(Vector.ORIGIN.set(9, 9)); // finding: ReadOnlyMutation as warning
  }

  int left() {
    return Vector.ORIGIN.x;
  }
}

interface Canvas {
  void dot(Vector at);
}

class Vector {
  static final Vector SCRATCH = new Vector();
  static final Vector CENTRE = new Vector();
  static final Vector ORIGIN = new Vector();
  int x;
  int y;

  Vector set(int newX, int newY) {
    x = newX;
    y = newY;
    return this;
  }

  Vector add(Vector other) {
    x += other.x;
    y += other.y;
    return this;
  }
}
