public class Example {
  static class Shape {
    int x;

    Shape() {}

    Shape(Shape other) {
      x = other.x;
    }

    Shape copy() {
      return new Shape(this);
    }
  }

  static class Circle extends Shape {
    int radius;

    Circle() {}

    Circle(Circle other) {
      super(other);
      radius = other.radius;
    }

    @Override
    Circle copy() {
      return new Circle(this);
    }
  }

  public static void main(String[] args) {
    Shape copy = new Circle().copy();
    assert copy instanceof Circle : "the copy of a circle is a plain shape";
  }
}
