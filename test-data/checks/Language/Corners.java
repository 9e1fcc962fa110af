// options: jdk=25, enable=RedundantCopy
package fixtures;

import java.io.*; import java.util.*; import java.util.function.*; import java.lang.invoke.*;

/** Odd corners of the syntax. RedundantCopy has every body analysed, and a failure fails the fixture. */
public class Corners<X extends Exception & Serializable> {
  sealed interface S permits A,B {} record A(List<String> l, S n) implements S {} record B(int i) implements S {}
  enum E { P(1,2), Q; E(int... a) {} }
  class In { In(String... s) {} class Deep extends In { Deep() { Corners.this.super("a","b"); } } }
  int n = switch (1) { case 1 -> { try { yield f(); } catch (IOException e) { yield 2; } finally { g(); } } default -> 0; };
  static boolean b = new Object() instanceof String s && s.isEmpty();
  Integer boxed; Boolean flag; long[][] m; String str;
  int f() throws IOException { return 1; } void g() {} void h() throws X {}
  void a(Object o, S s, Iterable raw, List<? extends int[]> w, Iterable<? extends Iterable<? super String>> z, Corners<X> t) throws Throwable {
    try { f(); h(); } catch (IOException | RuntimeException e) { try { throw e; } finally { g(); } }
    while (switch (s) { case A(var l, A(var k, _)) when l == k -> true; case A _ -> false; case B(int i) -> { synchronized (this) { g(); } yield i > 0; } }) { if (flag) continue; break; }
    for (var x : switch (n) { case 1 -> List.of(1); default -> Set.of(2); }) boxed += x;
    for (Object x : raw) for (int i : w.get(0)) m[i][i++] <<= --boxed;
    for (var y : z) for (var q : y) str += q;
    for (;;) { if (flag) break; } do ; while (false);
    l: { if (b) break l; g(); }
    t.new In("x") { void q() { g(); } }; t.new In(); new In((String[]) null);
    MethodHandle mh = null; int r = (int) mh.invokeExact(1, o, "s"); mh.invoke();
    Supplier<Supplier<long[]>> sp = () -> () -> m[0].clone(); IntFunction<int[]> mk = int[]::new; Supplier<String> su = super::toString;
    (boxed)++; (m)[0] = (null); Class<?> c = int[].class; c = void.class; flag = !flag; (str) = null;
    synchronized (o) { int k = switch (r) { default -> { synchronized (t) { yield 1; } } }; try (var in = new StringReader(""); Reader i2 = in) { return; } finally { g(); } }
  }
  void e() { try { g(); throw null; } catch (NullPointerException e) {} }
  void b(String s, Object o) { switch (s) { case null, default -> g(); } switch (o) { case String x when x.isEmpty() -> g(); case null -> {} default -> throw new Error(); } }
  <Y extends Iterable<String> & Closeable> void c(Y y) throws IOException { try (y) { for (String s : y) g(); } }
  <Y extends List<String>, Z extends Y> void d(Z z) { for (String s : z) g(); for (String s : (Iterable<String>) z::iterator) g(); for (String s : new ArrayList<String>() {}) g(); }
  Corners() { int k = 1; this(k); } Corners(int k) { super(); }
}
