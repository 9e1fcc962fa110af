// options: release=8
package fixtures;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Statements and expressions up to Java 8, with a finding behind the awkward ones. */
public class Java8 {
  public static class ControlFlow {
    private final List<String> items = new ArrayList<>();
    public synchronized void add(String item) { items.add(item); }
    public synchronized List<String> fallsThrough(int kind) {
      List<String> out = null;
      switch (kind) {
        case 0: out = items;
        case 1: break;
        default: out = new ArrayList<>();
      }
      return out == null ? null : new ArrayList<>(out);
    }
    public synchronized List<String> assignedInACatch(String number) {
      List<String> out = new ArrayList<>();
      try { Integer.parseInt(number); } catch (NumberFormatException | NullPointerException e) { out = items; }
      return out == null ? null : new ArrayList<>(out);
    }
    public synchronized List<String> carriedRoundALoop(int rounds) {
      List<String> a = null, b = null;
      do { b = a; a = items; } while (--rounds > 0);
      return b == null ? null : new ArrayList<>(b);
    }
    public synchronized List<String> chainedAssignment() {
      List<String> a, b;
      a = b = (items);
      return new ArrayList<>(a);
    }
    public synchronized List<String> copiedInFinally() { List<String> out = items; try { out.size(); } finally { out = new ArrayList<>(out); } return out; }
    @SuppressWarnings("finally") public synchronized List<String> finallyOverridesTheResult() { try { throw new IllegalStateException(); } finally { return new ArrayList<>(items); } }
  }

  public static class Everything<T extends Comparable<? super T> & Serializable> {
    static int counter;
    static { for (int i = 0, j = 9; i < j; i++, j--) counter += i << 1 >>> 1 ^ ~j; }
    final Runnable initialised = () -> { ; };
    { assert counter >= 0 : "negative"; }
    @interface Marker { int[] value() default {1, 2}; Class<?> type() default int[].class; }
    enum Op { NEGATE { @Override int apply(int x) { return -x; } }; abstract int apply(int x); }
    interface Defaults { default int one() { return 1; } static int two() { return 2; } }
    class Inner implements Defaults { Inner(Everything<T> Everything.this) {} @Override public int one() { return Defaults.super.one() + Everything.this.hashCode(); } }
    class Sub extends Inner { Sub(Everything<T> outer) { outer.super(); } }
    native void external();
    @SafeVarargs static <U> List<U> listOf(U... values) { return new ArrayList<>(Arrays.<U>asList(values)); }
    @SuppressWarnings({"rawtypes", "unchecked"}) Object raw(List list) { list.add(this.new Inner()); return new ArrayList() {{ add(list); }}; }
    Object references() {
      IntFunction<int[][]> arrays = int[][]::new;
      Supplier<String> inherited = super::toString;
      Function<Integer, Function<Integer, Supplier<Integer>>> curried = a -> b -> () -> a + b;
      Object both = (Runnable & Serializable) () -> {};
      class Local { int size() { return arrays.apply(1).length; } }
      return new Object[] {inherited, curried, both, new Local().size(), new int[2][], 'c', 1L, 0x1p3, null};
    }
    String loops(Integer boxed, String text, Op op) {
      block: { if (boxed++ > 0) break block; text += boxed; }
      switch (text) { default: case "a": }
      switch (op) { case NEGATE: text += op.apply(boxed); }
      for (;;) { try { try { if (boxed-- > 0) continue; break; } finally { counter++; } } finally { counter--; } }
      while (true) { if (text.isEmpty()) return text; text = text.substring(1); }
    }
    void never() { for (;;) {} }
  }
}
