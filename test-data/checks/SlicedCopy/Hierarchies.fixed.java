package fixtures;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;

/** Copies that build the base class. */
public class Hierarchies {
  public static class Shape {
    int x;
    public Shape() {}
    public Shape(Shape other) { x = other.x; }
    public Shape copy() { return new Shape(this); }
  }

  public static class Circle extends Shape {
    private int radius;
    public void grow() { radius++; }

    public Circle() {}

    protected Circle(Circle other) {
      super(other);
      this.radius = other.radius;
    }

    @Override
    public Shape copy() {
      return new Circle(this);
    }
  }

  public static class Square extends Shape {
    int side;
    public Square() {}
    public Square(Square other) { super(other); side = other.side; }
    @Override public Square copy() { return new Square(this); }
  }

  public static class RoundedSquare extends Square {
    private int corner;
    public void round(int by) { corner = by; }

    public RoundedSquare() {}

    protected RoundedSquare(RoundedSquare other) {
      super(other);
      this.corner = other.corner;
    }

    @Override
    public Square copy() {
      return new RoundedSquare(this);
    }
  }

  public static class HasACopyConstructorButNoOverride extends Shape {
    int sides;
    public HasACopyConstructorButNoOverride() {}
    public HasACopyConstructorButNoOverride(HasACopyConstructorButNoOverride other) { super(other); sides = other.sides; }

    @Override
    public Shape copy() {
      return new HasACopyConstructorButNoOverride(this);
    }
  }

  public static class AddsNoState extends Shape {
    static final int ORIGIN = 0;
    public AddsNoState() { x = ORIGIN; }
  }

  public static abstract class LeavesItToSubclasses extends Shape {
    int layer;
    @Override public abstract Shape copy();
  }

  public static class Canvas {
    Shape knownSubclass() {
      Shape shape = new Square();
      return new Shape(shape); // finding: SlicedCopy
    }
    List<Shape> maybeASubclass(List<Shape> shapes) {
      List<Shape> copies = new ArrayList<>();
      for (Shape shape : shapes) {
        copies.add(new Shape(shape)); // finding: SlicedCopy
      }
      return copies;
    }
    Shape polymorphic(Shape shape) { return shape.copy(); }
    Shape knownBase() { Shape shape = new Shape(); shape.x = 1; Shape copy = new Shape(shape); shape.x = 2; return copy; }
    Shape checksTheClass(Shape shape) { return shape.getClass() == Shape.class ? new Shape(shape) : shape.copy(); }
    List<String> jdkConversion(LinkedList<String> names) { return new ArrayList<>(names); }
  }

  public static class Setting implements Cloneable {
    String name = "";
    @Override public Setting clone() { Setting copy = new Setting(); copy.name = name; return copy; }
  }

  public static class NumericSetting extends Setting {
    int value;
    public void set(int newValue) { value = newValue; }

    @Override
    public Setting clone() {
      NumericSetting copy = new NumericSetting();
      copy.name = name;
      copy.value = value;
      return copy;
    }
  }

  public static class Token implements Cloneable {
    int kind;
    public Token copy() { try { return (Token) clone(); } catch (CloneNotSupportedException e) { throw new AssertionError(e); } }
  }

  public static class CloneKeepsTheClass extends Token {
    int line;
    public void at(int newLine) { line = newLine; }
  }

  public static class Message {
    String text = "";
    protected Message blank() { return new Message(); }
    protected void copyInto(Message target) { target.text = text; }
    public Message copy() { Message copy = blank(); copyInto(copy); return copy; }
  }

  public static class OverridesTheHooks extends Message {
    int priority;
    @Override protected Message blank() { return new OverridesTheHooks(); }
    @Override protected void copyInto(Message target) { super.copyInto(target); ((OverridesTheHooks) target).priority = priority; }
  }

  public static class Version {
    final int number;
    public Version(int number) { this.number = number; }
    public static Version first() { return new Version(1); }
    public Version next() { return new Version(number + 1); }
  }

  public static class InheritsNoCopy extends Version {
    final String label;
    public InheritsNoCopy(String label) { super(0); this.label = label; }
  }

  @SuppressWarnings("SlicedCopy")
  public static class Suppressed extends Shape {
    int depth;
  }
}
// suggestion: fixtures.Hierarchies.Circle: Override copy() to make a Circle (check first: a copy may be meant to start without 'radius')
// suggestion: fixtures.Hierarchies.RoundedSquare: Override copy() to make a RoundedSquare (check first: a copy may be meant to start without 'corner')
// suggestion: fixtures.Hierarchies.NumericSetting: Override clone() to make a NumericSetting (check first: a copy may be meant to start without 'value')
