/** Makes a whole family cloneable, most of which nobody clones. */
public abstract class Part implements Cloneable {
  @Override public Part clone() throws CloneNotSupportedException { return (Part) super.clone(); }

  static class A extends Part {}
  static class B extends Part {}
  static class C extends Part {}
  static class D extends Part {}
  static class E extends Part {}
  static class F extends Part {}
  static class G extends Part {}
  static class H extends Part {}
  static class I extends Part {}
  static class J extends Part {}
  static class K extends Part {}
  static class L extends Part {}
  static class M extends Part {}
  static class N extends Part {}
  static class O extends Part {}
  static class P extends Part {}
}
