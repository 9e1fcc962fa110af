package fixtures;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;
import java.util.function.*;
import java.util.stream.*;
import java.io.*;
import java.nio.*;
import java.nio.file.*;
import java.sql.*;

/** Correct code that looks like a bug at first sight. */
@SuppressWarnings("unchecked")
public class LookAlikes {
  static class Maps {
    Map<String,Integer> m = new HashMap<>(); Map<String,List<String>> g = new HashMap<>(); List<String> l = new ArrayList<>();
    void a(){ for (Map.Entry<String,Integer> e : m.entrySet()) m.put(e.getKey(), e.getValue()+1); }
    void b(){ m.keySet().forEach(k -> m.put(k, 0)); }
    void c(){ m.entrySet().forEach(e -> m.put(e.getKey(), 0)); }
    void d(){ m.keySet().stream().filter(k -> k.isEmpty()).forEach(k -> m.put(k, 0)); }
    void e(){ for (String k : m.keySet()) m.replace(k, 1); }
    void f(){ for (String k : m.keySet()) m.computeIfPresent(k, (x, v) -> v + 1); }
    void g(){ for (String k : m.keySet()) bump(k); } void bump(String k){ m.put(k, m.get(k) + 1); }
    void h(){ m.keySet().forEach(this::bump); }
    void i(){ for (Iterator<String> it = m.keySet().iterator(); it.hasNext();) { String k = it.next(); m.put(k, 1); } }
    void j(){ for (String s : l) { if (s.isEmpty()) { l.remove(s); break; } } }
    boolean k(){ for (String s : l) { if (s.isEmpty()) { return l.remove(s); } } return false; }
    void l(){ outer: for (List<String> x : g.values()) for (String s : x) if (s.isEmpty()) { x.remove(s); continue outer; } }
    void m(){ for (String s : l) { if (s.isEmpty()) { l.clear(); throw new IllegalStateException(); } } }
    void n(){ for (String s : l.toArray(new String[0])) l.remove(s); }
    void o(){ for (String k : g.keySet()) g.computeIfAbsent(k, x -> new ArrayList<>()).add("a"); }
    void p(){ for (ListIterator<String> it = l.listIterator(); it.hasNext();) { it.next(); it.add("x"); it.set("y"); } }
    void q(){ Iterator<String> it = l.iterator(); while (it.hasNext()) { if (it.next().isEmpty()) { l.remove(0); it = l.iterator(); } } }
    void r(){ for (String s : l) l.set(0, s); }
    void s(){ List<String> old = l; l = new ArrayList<>(); for (String s : old) l.add(s); }
    void t(){ for (String s : l) { l = new ArrayList<>(l); l.remove(s); } }
    void u(){ l.subList(0, 2).clear(); l.add("a"); }
    void w(Set<String> other){ for (String k : m.keySet()) { for (String o : other) if (m.containsKey(o)) m.put(o, 1); } }
    void x(){ for (Object k : m.keySet()) m.put((String) k, 1); }
    void z(){ boolean changed; do { changed = false; for (String s : l) if (s.isEmpty()) { l.remove(s); changed = true; break; } } while (changed); }
    void aa(){ for (String s : l) { try { l.remove(s); } finally { return; } } }
    void ab(Map<Long,Long> t){ for (long k : t.keySet()) t.put(k, 0L); }
    void ac(Map<Character,Double> t){ for (char k : t.keySet()) t.put(k, t.get(k) / 2); }
    void ad(Map<Double,Double> t){ for (double k : t.keySet()) t.put(k, 0.0); }
    void ae(){ Map<String,Integer> x = new HashMap<>(); x.put("a",1); for (String k : x.keySet()) x.put(k, 2); }
    void af(){ for (String s : l) { if (s.isEmpty()) { l.remove(s); System.exit(1); } } }
    void ag(Properties p){ for (Object k : p.keySet()) p.setProperty((String) k, ""); }
    void ah(){ for (Map.Entry<String,Integer> e : m.entrySet()) { String k = e.getKey(); m.merge(k, 1, Integer::sum); } }
    void ai(){ l.stream().filter(String::isEmpty).findAny().ifPresent(s -> l.remove(s)); l.removeAll(l.stream().filter(String::isEmpty).collect(Collectors.toList())); }
    void aj(){ l.stream().filter(String::isEmpty).toList().forEach(l::remove); l.addAll(l.stream().map(String::trim).toList()); }
  }
  static class Clones implements Cloneable {
    List<String> a = new ArrayList<>(); Map<String,String> b = new HashMap<>(); int[] c = new int[1]; java.util.Date d = new java.util.Date();
    void add(String s){ a.add(s); b.put(s,s); c[0]++; d.setTime(1); }
    public Clones c1(){ Clones x = null; try { x = (Clones) super.clone(); } catch (CloneNotSupportedException e) { e.printStackTrace(); } x.a = new ArrayList<>(a); x.b = new HashMap<>(b); x.c = c.clone(); x.d = (java.util.Date) d.clone(); return x; }
    public Clones c2(){ Clones x = null; try { x = (Clones) super.clone(); } catch (CloneNotSupportedException e) { } if (x != null) { x.a = new ArrayList<>(a); x.b = new HashMap<>(b); x.c = c.clone(); x.d = null; } return x; }
    public Clones c3() throws Exception { Clones x = (Clones) super.clone(); x.a = a == null ? null : new ArrayList<>(a); x.b = x.b != null ? new HashMap<>(x.b) : x.b; if (x.c != null) x.c = Arrays.copyOf(x.c, x.c.length); if (null != getD()) x.d = new java.util.Date(getD().getTime()); return x; } java.util.Date getD(){ return d; }
    public Clones c4() throws Exception { Clones x = (Clones) super.clone(); x.init(); x.a.addAll(a); x.b.putAll(b); System.arraycopy(c,0,x.c,0,1); return x; } void init(){ a = new ArrayList<>(); b = new HashMap<>(); c = new int[1]; d = new java.util.Date(); }
    public Clones c5() throws Exception { Clones x = (Clones) super.clone(); x.init(); if (c != null && c.length > 0) x.c = c.clone(); return x; }
    public Clones c7() throws Exception { Clones x = (Clones) super.clone(); List<String> t = a; if (t != null) x.a = new ArrayList<>(t); if (Objects.nonNull(b)) x.b = new HashMap<>(b); if (c != null && d != null) { x.c = c.clone(); x.d = null; } else { x.c = null; x.d = null; } return x; } // finding: ShallowCopy as hint
    public Clones c8() throws Exception { Clones x = (Clones) super.clone(); x.init(); x.a = Optional.ofNullable(a).map(ArrayList::new).orElse(null); return x; }
    public Clones c9() throws Exception { Clones x = (Clones) super.clone(); x.b = null; x.c = null; x.d = null; if (hasA()) x.a = new ArrayList<>(a); return x; } boolean hasA(){ return a != null; }
    public Clones c10() throws Exception { Clones x = (Clones) super.clone(); x.b = null; x.c = null; x.d = null; if (a instanceof ArrayList) x.a = (List<String>) ((ArrayList<String>) a).clone(); else if (a != null) x.a = new LinkedList<>(a); return x; }
    public Clones c11() throws Exception { Clones x = (Clones) super.clone(); x.b = null; x.c = null; x.d = null; synchronized (this) { x.a = new ArrayList<>(a); } return x; }
  }
  public static class Locks {
    private final Map<String,List<String>> m = new HashMap<>(); private List<String> q = new ArrayList<>(); private byte[] buf = new byte[8]; private final Deque<byte[]> pool = new ArrayDeque<>(); private List<String> cow = new ArrayList<>(); private final ReadWriteLock rw = new ReentrantReadWriteLock();
    public synchronized void add(String s){ m.computeIfAbsent(s, k -> new ArrayList<>()).add(s); q.add(s); buf[0]++; }
    public synchronized List<String> drain(){ try { return q; } finally { q = new ArrayList<>(); } }
    public synchronized List<String> drain2(){ if (q.isEmpty()) return Collections.emptyList(); List<String> r = q; q = new ArrayList<>(); return r; }
    public synchronized List<String> take(String k){ List<String> r = m.remove(k); return r == null ? List.of() : r; }
    public synchronized List<String> take2(String k){ List<String> r = m.get(k); if (r != null) m.remove(k); return r; }
    public synchronized Map<String,List<String>> all(){ Map<String,List<String>> r = new HashMap<>(m); m.clear(); return r; }
    public synchronized Map<String,List<String>> deep(){ Map<String,List<String>> r = new HashMap<>(m); r.replaceAll((k,v) -> new ArrayList<>(v)); return r; }
    public synchronized Map<String,List<String>> deep2(){ return m.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, e -> List.copyOf(e.getValue()))); }
    public synchronized Map<String,List<String>> deep3(){ Map<String,List<String>> r = new HashMap<>(m); for (Map.Entry<String,List<String>> e : r.entrySet()) e.setValue(new ArrayList<>(e.getValue())); return r; }
    public synchronized void give(byte[] b){ pool.push(b); } public synchronized byte[] get(){ byte[] b = pool.poll(); return b != null ? b : new byte[8]; }
    public synchronized void reg(String s){ List<String> n = new ArrayList<>(cow); n.add(s); cow = n; } public synchronized List<String> cow(){ return Collections.unmodifiableList(cow); }
    public synchronized void reg2(String s){ cow = new ArrayList<>(cow); cow.add(s); }
    public synchronized Iterator<String> it(){ return new ArrayList<>(q).iterator(); }
    public synchronized Stream<String> st(){ return Stream.of(q.toArray(String[]::new)); }
    public synchronized Stream<String> st2(){ return q.stream().toList().stream(); }
    public synchronized Optional<String> first(){ return q.stream().findFirst(); }
    public synchronized InputStream in(){ return new ByteArrayInputStream(buf.clone()); }
    public synchronized String str(){ return new String(buf) + q + m; }
    public synchronized void into(Collection<String> out){ out.addAll(q); q.forEach(out::add); }
    public void fire(Consumer<String> c){ List<String> s; synchronized (this) { s = q.isEmpty() ? List.of() : new ArrayList<>(q); } s.forEach(c); }
    public void fire2(Consumer<String> c){ List<String> s; synchronized (this) { s = m.get("a"); if (s != null) s = new ArrayList<>(s); } if (s != null) s.forEach(c); }
    public void fire3(Consumer<String> c){ List<String> s; synchronized (this) { s = m.get("a"); if (s == null) return; s = new ArrayList<>(s); } s.forEach(c); }
    public void fire4(Consumer<String> c){ List<String> s; synchronized (this) { s = m.get("a"); if (s == null || s.isEmpty()) return; m.put("a", new ArrayList<>()); } s.forEach(c); }
    public synchronized List<String> opt(String k){ return Optional.ofNullable(m.get(k)).map(List::copyOf).orElse(List.of()); }
    public synchronized List<String> flat(){ return m.values().stream().flatMap(List::stream).collect(Collectors.toList()); }
    public synchronized List<String> def(String k){ return new ArrayList<>(m.getOrDefault(k, List.of())); }
  }
  static class Resources {
    void a(InputStream in) throws IOException { try { in.read(); } finally { in.close(); } }
    byte[] b() throws IOException { ByteArrayOutputStream o = new ByteArrayOutputStream(); try (ObjectOutputStream s = new ObjectOutputStream(o)) { s.writeObject(1); } return o.toByteArray(); }
    String c() throws IOException { try (StringWriter w = new StringWriter(); PrintWriter p = new PrintWriter(w)) { p.print(1); p.close(); return w.toString(); } }
    void d(File[] fs) throws IOException { Reader r = null; for (File f : fs) { if (r != null) r.close(); r = new FileReader(f); r.read(); } }
    InputStream e(File f) throws IOException { InputStream in = new FileInputStream(f); try { in.read(); return in; } catch (IOException x) { in.close(); throw x; } }
    List<String> f(Path p) throws IOException { try (Stream<String> s = Files.lines(p)) { return s.filter(x -> !x.isEmpty()).toList(); } }
    long g(List<String> l, boolean b){ Stream<String> s = l.stream(); if (b) s = s.filter(String::isEmpty); return s.count(); }
    long h(List<String> l, boolean b){ Stream<String> s = l.stream(); if (b) return s.count(); else return s.distinct().count(); }
    long i(List<String> l, List<Predicate<String>> ps){ Stream<String> s = l.stream(); for (Predicate<String> p : ps) s = s.filter(p); return s.count(); }
    void j(Connection c) throws SQLException { PreparedStatement s = c.prepareStatement("a"); ResultSet r = s.executeQuery(); r.close(); r = s.executeQuery(); r.next(); s.close(); s = c.prepareStatement("b"); s.execute(); }
    Writer w; void k(File f) throws IOException { for (int i=0;i<3;i++){ w.write(1); if (i==1) { w.close(); open(f);} } } void open(File f) throws IOException { w = new FileWriter(f); }
    void l(Reopenable s) throws IOException { s.close(); s.open(); s.send(); }
    void m(OutputStream o, boolean close) throws IOException { if (close) o.close(); if (!close) o.flush(); }
    void n(OutputStream o, int n) throws IOException { for (int i=0;i<n;i++){ o.write(i); if (i == n-1) o.close(); } } // finding: UseAfterMove as hint
    void o(OutputStream o, Iterator<String> it) throws IOException { while (it.hasNext()) { o.write(1); it.next(); if (!it.hasNext()) o.close(); } } // finding: UseAfterMove as hint
    Path p(Path d) throws IOException { try (Stream<Path> s = Files.list(d)) { return s.findFirst().orElseThrow(); } }
    String q(File f) throws IOException { try (Scanner s = new Scanner(f)) { return s.useDelimiter("x").next(); } }
    void r(java.util.zip.ZipInputStream z) throws IOException { while (z.getNextEntry() != null) { z.read(); z.closeEntry(); } }
    void s(ExecutorService e){ e.shutdown(); e.isTerminated(); }
    long t(Supplier<Stream<String>> s){ return s.get().count() + s.get().count(); }
    void u(List<String> l){ Stream<String> s = l.stream(); s.parallel(); s.onClose(() -> {}); s.count(); s.close(); }
    static class Reopenable implements Closeable { boolean closed; public void close(){ closed = true; } void open(){ closed = false; } void send(){ if (closed) throw new IllegalStateException(); } }
  }
  static class Refills {
    void a(List<List<String>> out, List<String> in){ List<String> cur = new ArrayList<>(); for (String s : in){ cur.add(s); if (cur.size()==2){ out.add(cur); cur = new ArrayList<>(); } } if (!cur.isEmpty()) out.add(cur); }
    void b(List<List<String>> out, List<String> in){ List<String> cur = null; for (String s : in){ if (cur == null || s.isEmpty()) { cur = new ArrayList<>(); out.add(cur);} cur.add(s); } }
    void c(Map<String,List<String>> m, List<String> in){ for (String s : in){ List<String> l = m.get(s); if (l == null) l = new ArrayList<>(); l.add(s); m.put(s, l); } }
    void d(Map<String,List<String>> m, List<String> in, String k){ List<String> l = new ArrayList<>(); for (String s : in){ l.add(s); m.put(k, l); } }
    void e(List<String> out, List<String> in){ StringBuilder b = new StringBuilder(); for (String s : in){ b.append(s); out.add(b.toString()); b.setLength(0);} }
    void f(List<int[]> out){ int[] r = new int[2]; for (int i=0;i<3;i++){ r[0]=i; out.add(r.clone()); } }
    void g(List<List<Integer>> out, List<Integer> cur, int n){ if (n==0){ out.add(new ArrayList<>(cur)); return;} for (int i=0;i<n;i++){ cur.add(i); g(out,cur,n-1); cur.remove(cur.size()-1);} }
    void h(int[][] t){ int[] prev = new int[2], cur = new int[2]; for (int i=0;i<3;i++){ cur[0] = prev[0]+1; int[] x = prev; prev = cur; cur = x; } t[0] = prev; }
    void i(Consumer<List<String>> sink, List<String> in){ List<String> b = new ArrayList<>(); for (String s : in){ b.add(s); if (b.size()>9){ sink.accept(b); b.clear(); } } }
    void j(Deque<byte[]> pool){ byte[] b = new byte[8]; for (int i=0;i<3;i++){ b[0]=1; pool.push(b); b = pool.pop(); } }
    void k(Map<String,Object> model, List<String> in){ List<String> l = new ArrayList<>(); model.put("a", l); l.addAll(in); model.put("b", l.size()); }
    void l(Object[] args, java.lang.reflect.Method m) throws Exception { int[] r = new int[1]; for (int i=0;i<3;i++){ r[0]=i; args[0]=r; m.invoke(null,args);} }
    List<String> m(boolean b){ List<String> l = Collections.emptyList(); if (b) { l = new ArrayList<>(); l.add("a"); } return l; }
    List<String> n(List<String> in){ List<String> l = List.of(); for (String s : in){ if (l.isEmpty()) l = new ArrayList<>(); l.add(s);} return l; } // finding: ReadOnlyMutation as hint
    List<String> o(){ List<String> l = Arrays.asList("b","a"); Collections.sort(l); l.set(0,"c"); l.replaceAll(String::trim); return l; }
    private List<String> lazy = Collections.emptyList(); void p(String s){ if (lazy.isEmpty()) lazy = new ArrayList<>(); lazy.add(s); }
    private List<String> frozen = new ArrayList<>(); void q(String s){ frozen.add(s);} void freeze(){ frozen = List.copyOf(frozen); }
  }
}
