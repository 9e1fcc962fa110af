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
    public synchronized Object a(){ Supplier<List<String>> s = () -> items; return s.get(); } // finding: GuardedStateEscape
    public synchronized Object b(){ Holder h = new Holder(); h.v = items; return h; } // finding: GuardedStateEscape
    public synchronized Object c(){ Object[] r = new Object[1]; r[0] = items; return r; } // finding: GuardedStateEscape
    public synchronized Object d(){ return new Object[]{items}; } // finding: GuardedStateEscape
    public synchronized void e(List<Object> out){ out.add(items); } // finding: GuardedStateEscape
    public synchronized void f(Holder out){ fill(out); } // finding: GuardedStateEscape
    private void fill(Holder out){ out.v = items; }
    public synchronized void g(){ pub = items; } // finding: GuardedStateEscape
    public synchronized void h(){ last = items; } // finding: GuardedStateEscape
    public synchronized Object i(){ List<Object> r = new ArrayList<>(); e(r); return r; } // finding: GuardedStateEscape
    public synchronized Object j(){ List<Object> r = new ArrayList<>(); put(r); return r; } // finding: GuardedStateEscape
    private void put(List<Object> r){ r.add(items); }
    public synchronized Object k(int n){ return switch(n){ case 1 -> items; default -> null; }; } // finding: GuardedStateEscape
    public synchronized Object l(int n){ return switch(n){ case 1: yield items; default: yield null; }; } // finding: GuardedStateEscape
    public synchronized Object m1(){ return m.values().stream().findFirst().orElse(null); } // finding: GuardedStateEscape
    public synchronized Object n(){ return Optional.of(items).map(x -> x).get(); } // finding: GuardedStateEscape
    public synchronized Object o(){ return Optional.of("a").map(x -> items).get(); } // finding: GuardedStateEscape
    public synchronized Object p(){ Holder h = new Holder(); h.set(items); return h.get(); } // finding: GuardedStateEscape
    public synchronized Object q(){ return Util.id(Util.id(items)); } // finding: GuardedStateEscape
    public synchronized Object r(){ return Util.of(this); } // finding: GuardedStateEscape
    public synchronized Object s(){ Map<String,Object> r = new HashMap<>(); m.forEach(r::put); return r; } // finding: GuardedStateEscape
    public synchronized Object t(){ Map<String,Object> r = new HashMap<>(); m.forEach((k,v) -> r.put(k,v)); return r; } // finding: GuardedStateEscape
    public synchronized Object u(){ Map<String,Object> r = new HashMap<>(); r.putAll(m); return r; } // finding: GuardedStateEscape
    public synchronized Object v(){ return new Pair(items, 1); } // finding: GuardedStateEscape
    public synchronized Object w(){ Getter g = new Box(items); return g.get(); } // finding: GuardedStateEscape
    public synchronized Object x(){ return new Object(){ final List<String> z = items; }; } // finding: GuardedStateEscape
    public synchronized void y(Holder out){ out.set(items); } // finding: GuardedStateEscape
    public synchronized void z(Map<String,Object> out){ out.putAll(m); } // finding: GuardedStateEscape
    public synchronized void z2(Map<String,Object> out){ m.forEach(out::put); } // finding: GuardedStateEscape
    public synchronized Object z3(){ Object o = items; if (o instanceof List<?> l) return l; return null; } // finding: GuardedStateEscape
    public synchronized Object z4(){ return new PairBuilder().with(items).build(); } // finding: GuardedStateEscape
    public synchronized Object z5(){ PairBuilder b = new PairBuilder(); b.with(items); return b.build(); } // finding: GuardedStateEscape
    public synchronized Object z6(){ return Arrays.asList(items, items); } // finding: GuardedStateEscape
    private synchronized List<String> peek(){ return items; }
    public int late(){ return peek().indexOf("a"); } // finding: GuardedStateEscape
    public synchronized void task(Executor ex){ later(ex); } // finding: GuardedStateEscape
    private void later(Executor ex){ ex.execute(() -> items.size()); }
  }
  public static class WaysToLock {
    private final Lock lock = new ReentrantLock(); private final List<String> a = new ArrayList<>(), b = new ArrayList<>(), c = new ArrayList<>();
    private void enter(){ lock.lock(); } private void leave(){ lock.unlock(); }
    public void add(String s){ enter(); try { a.add(s);} finally { leave(); } }
    public List<String> a(){ enter(); try { return a;} finally { leave(); } } // finding: GuardedStateEscape
    public void addB(String s){ sync(b, s); } private synchronized void sync(List<String> l, String s){ l.add(s);}
    public synchronized List<String> b(){ return b; } // finding: GuardedStateEscape
    public void addC(String s){ with(() -> c.add(s)); } private synchronized void with(Runnable r){ r.run(); }
    public synchronized List<String> c(){ return c; } // finding: GuardedStateEscape
  }
  public static class Wrapper { private final List<String> l; public Wrapper(){ l = mk(); } private static List<String> mk(){ return Collections.synchronizedList(new ArrayList<>()); }
    public void add(String s){ l.add(s);} public Iterator<String> it(){ return l.iterator(); } } // finding: GuardedStateEscape as warning
  public record Pair(List<String> l, int n){} // finding: RetainedMutableArgument
  interface Getter { Object get(); } static class Box implements Getter { final Object o; Box(Object o){this.o=o;} public Object get(){return o;} }
  public static class Holder { Object v; void set(Object o){v=o;} Object get(){return v;} }
  static class PairBuilder { List<String> l; PairBuilder with(List<String> x){l=x; return this;} Pair build(){ return new Pair(l,1);} }
  public static class Loops implements Iterable<String> {
    final List<String> items = new ArrayList<>(); static final List<String> ALL = new ArrayList<>();
    public Iterator<String> iterator(){ return items.iterator(); }
    List<String> items(){ return items; } void rm(String s){ r1(s);} void r1(String s){ r2(s);} void r2(String s){ r3(s);} void r3(String s){ r4(s);} void r4(String s){ r5(s);} void r5(String s){ items.remove(s);}
    void a(){ for (String s : this) rm(s); } // finding: MutationWhileBorrowed
    void b(){ for (String s : items()) items.remove(s); } // finding: MutationWhileBorrowed
    void c(Loops o){ for (String s : o) o.rm(s); } // finding: MutationWhileBorrowed
    void d(Loops o){ for (String s : o.items()) o.rm(s); } // finding: MutationWhileBorrowed
    void e(){ for (String s : ALL) drop(s); } static void drop(String s){ ALL.remove(s); } // finding: MutationWhileBorrowed
    void f(){ items.forEach(this::rm); } // finding: MutationWhileBorrowed
    void g(List<String> l){ l.forEach(l::remove); } // finding: MutationWhileBorrowed as warning
    void h(List<List<String>> ls){ for (List<String> l : ls) for (String s : l) l.remove(s); } // finding: MutationWhileBorrowed as warning
    void i(List<String> l){ Holder h = new Holder(); h.v = l; for (String s : l) ((List<String>) h.v).remove(s); } // finding: MutationWhileBorrowed as warning
    void j(List<String> l){ for (String s : l) Util.id(l).remove(s); } // finding: MutationWhileBorrowed as warning
    void l(List<String> l){ for (String s : l) Util.rm(l, s); } // finding: MutationWhileBorrowed as warning
    void n(Map<String,String> m){ for (String s : m.keySet()) m.values().remove(s); } // finding: MutationWhileBorrowed as warning
    void o(List<String> l){ Iterator<String> it = l.iterator(); l.clear(); it.next(); } // finding: MutationWhileBorrowed as warning
    void p(){ for (String s : items) Util.rmFrom(this, s); } // finding: MutationWhileBorrowed
  }
  public static class Refills {
    List<int[]> rows = new ArrayList<>(); int[] buf = new int[2];
    void a(){ int[] r = new int[2]; for (int i=0;i<3;i++){ r[0]=i; rows.add(r);} } // finding: RepeatedAlias
    void b(){ for (int i=0;i<3;i++){ buf[0]=i; rows.add(buf);} } // finding: RepeatedAlias
    void c(){ int[] r = new int[2]; for (int i=0;i<3;i++){ int[] q = r; q[0]=i; rows.add(q);} } // finding: RepeatedAlias
    void d(){ int[] r = new int[2]; rows.add(r); r[0]=1; rows.add(r); } // finding: RepeatedAlias
    void e(List<List<String>> out, List<String> in){ List<String> cur = new ArrayList<>(); for (String s : in){ cur.add(s); if (s.isEmpty()) { keep(out, cur); cur.clear(); } } } // finding: RepeatedAlias as warning
    void keep(List<List<String>> out, List<String> x){ out.add(x); }
    void f(){ int[] r = new int[2]; IntStream.range(0,3).forEach(i -> { r[0]=i; rows.add(r); }); } // finding: RepeatedAlias as warning
    void g(int[][] t){ int[] r = new int[2]; for (int i=0;i<3;i++){ set(r,i); t[i]=r;} } void set(int[] r,int i){ r[0]=i; } // finding: RepeatedAlias
    void h(List<Holder> out){ Holder h = new Holder(); for (int i=0;i<3;i++){ h.set(i); out.add(h);} } // finding: RepeatedAlias
    void i(List<Pair> out){ List<String> l = new ArrayList<>(); for (int i=0;i<3;i++){ l.clear(); l.add("a"); out.add(new Pair(l,i)); } } // finding: RepeatedAlias as warning
    void j(){ for (int i=0;i<3;i++) { int[] r = new int[2]; for (int k=0;k<3;k++){ r[0]=k; rows.add(r);} } } // finding: RepeatedAlias
    void k(){ int i=0; for (int[] r = new int[2]; i<3; i++){ r[0]=i; rows.add(r);} } // finding: RepeatedAlias
  }
}

class Util { static <T> T id(T t){ return t; } static Object of(Detours.Exits g){ return g.items; } static void rm(List<String> l, String s){ l.remove(s);} static void rmFrom(Detours.Loops m, String s){ m.items.remove(s);} }
