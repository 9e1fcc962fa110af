package fixtures;

/** A constant of another class of the module stands at the start of every object. */
public class Origins {
  static class Position {
    int x;
    void move(int by) { x += by; }
  }

  private static final Position ORIGIN = new Position();

  public static class Sprite {
    private Position position = ORIGIN; // finding: ExposedMutableState
    public void step(int by) { position.move(by); }
  }

  public static class Marker {
    private Position position = ORIGIN;
    public void place(int x) { position = new Position(); position.move(x); }
  }
}
