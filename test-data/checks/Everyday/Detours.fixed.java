package fixtures;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;
import java.util.function.*;
import java.util.stream.*;
import java.io.*;

/** Bugs that lie at the end of a detour, which the search for leads must not rule out. */
@SuppressWarnings("unchecked")
public class Detours {
  public static class Exits {
    final List<String> items = new ArrayList<>(); final Map<String,List<String>> m = new HashMap<>();
    public volatile List<String> pub; static List<String> last;
    public synchronized void add(String s){ items.add(s); m.computeIfAbsent(s,k->new ArrayList<>()).add(s);}
    public synchronized Object a(){ Supplier<List<String>> s = () -> items; return new ArrayList<>(s.get()); }
    public synchronized Object b(){ Holder h = new Holder(); h.v = new ArrayList<>(items); return h; }
    public synchronized Object c(){ Object[] r = new Object[1]; r[0] = new ArrayList<>(items); return r; }
    public synchronized Object d(){ return new Object[]{items}; } // finding: GuardedStateEscape
    public synchronized void e(List<Object> out){ out.add(new ArrayList<>(items)); }
    public synchronized void f(Holder out){ fill(out); } // finding: GuardedStateEscape
    private void fill(Holder out){ out.v = items; }
    public synchronized void g(){ pub = new ArrayList<>(items); }
    public synchronized void h(){ last = new ArrayList<>(items); }
    public synchronized Object i(){ List<Object> r = new ArrayList<>(); e(r); return r; }
    public synchronized Object j(){ List<Object> r = new ArrayList<>(); put(r); return r; } // finding: GuardedStateEscape
    private void put(List<Object> r){ r.add(items); }
    public synchronized Object k(int n){ return switch(n){ case 1 -> new ArrayList<>(items); default -> null; }; }
    public synchronized Object l(int n){ return switch(n){ case 1: yield new ArrayList<>(items); default: yield null; }; }
    public synchronized Object m1(){ return copyOfList(m.values().stream().findFirst().orElse(null)); }
    public synchronized Object n(){ return copyOfList(Optional.of(items).map(x -> x).get()); }
    public synchronized Object o(){ return copyOfList(Optional.of("a").map(x -> items).get()); }
    public synchronized Object p(){ Holder h = new Holder(); h.set(items); return h.get(); } // finding: GuardedStateEscape
    public synchronized Object q(){ return new ArrayList<>(Util.id(Util.id(items))); }
    public synchronized Object r(){ return Util.of(this); } // finding: GuardedStateEscape
    public synchronized Object s(){ Map<String,Object> r = new HashMap<>(); copyOfM(m).forEach(r::put); return r; }
    public synchronized Object t(){ Map<String,Object> r = new HashMap<>(); copyOfM(m).forEach((k,v) -> r.put(k,v)); return r; }
    public synchronized Object u(){ Map<String,Object> r = new HashMap<>(); r.putAll(copyOfM(m)); return r; }
    public synchronized Object v(){ return new Pair(new ArrayList<>(items), 1); }
    public synchronized Object w(){ Getter g = new Box(items); return g.get(); } // finding: GuardedStateEscape
    public synchronized Object x(){ return new Object(){ final List<String> z = items; }; } // finding: GuardedStateEscape
    public synchronized void y(Holder out){ out.set(new ArrayList<>(items)); }
    public synchronized void z(Map<String,Object> out){ out.putAll(copyOfM(m)); }
    public synchronized void z2(Map<String,Object> out){ copyOfM(m).forEach(out::put); }
    public synchronized Object z3(){ Object o = items; if (o instanceof List<?> l) return new ArrayList<>(l); return null; }
    public synchronized Object z4(){ return new PairBuilder().with(items).build(); } // finding: GuardedStateEscape
    public synchronized Object z5(){ PairBuilder b = new PairBuilder(); b.with(items); return b.build(); } // finding: GuardedStateEscape
    public synchronized Object z6(){ return copyOfList2(Arrays.asList(items, items)); }
    private synchronized List<String> peek(){ return items; }
    public int late(){ return peek().indexOf("a"); } // finding: GuardedStateEscape
    public synchronized void task(Executor ex){ later(ex); } // finding: GuardedStateEscape
    private void later(Executor ex){ ex.execute(() -> items.size()); }

    private static List<String> copyOfList(List<String> original) {
      if (original == null) {
        return null;
      }
      return new ArrayList<>(original);
    }

    private static Map<String, List<String>> copyOfM(Map<String, List<String>> original) {
      Map<String, List<String>> copy = new LinkedHashMap<>();
      original.forEach((key, value) -> copy.put(key, new ArrayList<>(value)));
      return copy;
    }

    private static List<List<String>> copyOfList2(List<List<String>> original) {
      List<List<String>> copy = new ArrayList<>();
      for (List<String> element : original) {
        copy.add(element == null ? null : new ArrayList<>(element));
      }
      return copy;
    }
  }
  public static class WaysToLock {
    private final Lock lock = new ReentrantLock(); private final List<String> a = new ArrayList<>(), b = new ArrayList<>(), c = new ArrayList<>();
    private void enter(){ lock.lock(); } private void leave(){ lock.unlock(); }
    public void add(String s){ enter(); try { a.add(s);} finally { leave(); } }
    public List<String> a(){ enter(); try { return new ArrayList<>(a);} finally { leave(); } }
    public void addB(String s){ sync(b, s); } private synchronized void sync(List<String> l, String s){ l.add(s);}
    public synchronized List<String> b(){ return new ArrayList<>(b); }
    public void addC(String s){ with(() -> c.add(s)); } private synchronized void with(Runnable r){ r.run(); }
    public synchronized List<String> c(){ return new ArrayList<>(c); }
  }
  public static class Wrapper { private final List<String> l; public Wrapper(){ l = mk(); } private static List<String> mk(){ return Collections.synchronizedList(new ArrayList<>()); }
    public void add(String s){ l.add(s);} public Iterator<String> it(){ synchronized (l) { return new ArrayList<>(l).iterator(); } } }
  public record Pair(List<String> l, int n){}
  interface Getter { Object get(); } static class Box implements Getter { final Object o; Box(Object o){this.o=o;} public Object get(){return o;} }
  public static class Holder { Object v; void set(Object o){v=o;} Object get(){return v;} }
  static class PairBuilder { List<String> l; PairBuilder with(List<String> x){l=x; return this;} Pair build(){ return new Pair(l,1);} }
  public static class Loops implements Iterable<String> {
    final List<String> items = new ArrayList<>(); static final List<String> ALL = new ArrayList<>();
    public Iterator<String> iterator(){ return items.iterator(); }
    List<String> items(){ return items; } void rm(String s){ r1(s);} void r1(String s){ r2(s);} void r2(String s){ r3(s);} void r3(String s){ r4(s);} void r4(String s){ r5(s);} void r5(String s){ items.remove(s);}
    void a(){ for (String s : this) rm(s); } // finding: MutationWhileBorrowed
    void b(){ for (String s : new ArrayList<>(items())) items.remove(s); }
    void c(Loops o){ for (String s : o) o.rm(s); } // finding: MutationWhileBorrowed
    void d(Loops o){ for (String s : new ArrayList<>(o.items())) o.rm(s); }
    void e(){ for (String s : new ArrayList<>(ALL)) drop(s); } static void drop(String s){ ALL.remove(s); }
    void f(){ new ArrayList<>(items).forEach(this::rm); }
    void g(List<String> l){ new ArrayList<>(l).forEach(l::remove); }
    void h(List<List<String>> ls){ for (List<String> l : ls) for (String s : new ArrayList<>(l)) l.remove(s); }
    void i(List<String> l){ Holder h = new Holder(); h.v = l; for (String s : new ArrayList<>(l)) ((List<String>) h.v).remove(s); }
    void j(List<String> l){ for (String s : new ArrayList<>(l)) Util.id(l).remove(s); }
    void l(List<String> l){ for (String s : new ArrayList<>(l)) Util.rm(l, s); }
    void n(Map<String,String> m){ for (String s : new ArrayList<>(m.keySet())) m.values().remove(s); }
    void o(List<String> l){ Iterator<String> it = new ArrayList<>(l).iterator(); l.clear(); it.next(); }
    void p(){ for (String s : new ArrayList<>(items)) Util.rmFrom(this, s); }
  }
  public static class Refills {
    List<int[]> rows = new ArrayList<>(); int[] buf = new int[2];
    void a(){ int[] r = new int[2]; for (int i=0;i<3;i++){ r[0]=i; rows.add(r.clone());} }
    void b(){ for (int i=0;i<3;i++){ buf[0]=i; rows.add(buf.clone());} }
    void c(){ int[] r = new int[2]; for (int i=0;i<3;i++){ int[] q = r; q[0]=i; rows.add(q.clone());} }
    void d(){ int[] r = new int[2]; rows.add(r.clone()); r[0]=1; rows.add(r); }
    void e(List<List<String>> out, List<String> in){ List<String> cur = new ArrayList<>(); for (String s : in){ cur.add(s); if (s.isEmpty()) { keep(out, new ArrayList<>(cur)); cur.clear(); } } }
    void keep(List<List<String>> out, List<String> x){ out.add(x); }
    void f(){ int[] r = new int[2]; IntStream.range(0,3).forEach(i -> { r[0]=i; rows.add(r); }); } // finding: RepeatedAlias as warning
    void g(int[][] t){ int[] r = new int[2]; for (int i=0;i<3;i++){ set(r,i); t[i]=r.clone();} } void set(int[] r,int i){ r[0]=i; }
    void h(List<Holder> out){ Holder h = new Holder(); for (int i=0;i<3;i++){ h.set(i); out.add(h);} } // finding: RepeatedAlias
    void i(List<Pair> out){ List<String> l = new ArrayList<>(); for (int i=0;i<3;i++){ l.clear(); l.add("a"); out.add(new Pair(new ArrayList<>(l),i)); } }
    void j(){ for (int i=0;i<3;i++) { int[] r = new int[2]; for (int k=0;k<3;k++){ r[0]=k; rows.add(r.clone());} } }
    void k(){ int i=0; for (int[] r = new int[2]; i<3; i++){ r[0]=i; rows.add(r.clone());} }
  }
}

class Util { static <T> T id(T t){ return t; } static Object of(Detours.Exits g){ return g.items; } static void rm(List<String> l, String s){ l.remove(s);} static void rmFrom(Detours.Loops m, String s){ m.items.remove(s);} }
// suggestion: fixtures.Detours.Exits#b(): Return a copy of 'items', made under the lock (check first: Loops.i() reads what Exits.b() hands out, and may expect to see later changes)
// suggestion: fixtures.Detours.Exits#y(Holder): Store a copy of 'items', made under the lock (check first: Loops.i() reads what Exits.y() hands out, and may expect to see later changes)
// suggestion: fixtures.Detours.Refills#d(): Add a copy each time (check first: the object is filled after it is added, which the copy would miss)
