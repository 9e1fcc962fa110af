package fixtures;

import java.util.*;

public class Frozen {
  public static class Pattern implements Cloneable {
    private boolean frozen;
    private int width;

    public void freeze() { frozen = true; }

    public void widen(int by) { width = by; }

    @Override
    public Pattern clone() throws CloneNotSupportedException {
      return frozen ? this : (Pattern) super.clone();
    }
  }

  public static class Message implements Cloneable {
    private Pattern pattern = new Pattern();

    public void widen(int by) { pattern.widen(by); }

    @Override
    public Message clone() throws CloneNotSupportedException {
      Message copy = (Message) super.clone();
      copy.pattern = pattern.clone(); // finding: ShallowCopy as hint
      return copy;
    }
  }

  public static class Tuple implements Cloneable {
    private boolean frozen;
    private String[] items = new String[2];

    public void freeze() { frozen = true; }

    public void set(int index, String item) { items[index] = item; }

    @Override
    public Tuple clone() throws CloneNotSupportedException {
      if (frozen) return this;
      Tuple copy = (Tuple) super.clone();
      items = items.clone();
      return copy;
    }
  }

  public static final class Digits {
    private byte[] digits = new byte[4];
    private int sign;

    private static Digits alias(Digits other) {
      Digits same = new Digits();
      same.digits = other.digits.clone();
      same.sign = other.sign;
      return same;
    }

    public int carry(Digits other) {
      Digits scratch = alias(other);
      scratch.digits[0] = 0;
      return scratch.sign;
    }
  }
}
