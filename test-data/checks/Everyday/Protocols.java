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
import java.net.*;

/** Correct code whose safety lies in waiting, in the order of its steps, or in expecting to fail. */
@SuppressWarnings("unchecked")
public class Protocols {
  static class Threads {
    void latch(Executor ex) throws Exception { List<String> r = new ArrayList<>(); CountDownLatch done = new CountDownLatch(1); ex.execute(() -> { r.add("a"); done.countDown(); }); done.await(); r.size(); }
    void joinAll() throws Exception { int[] r = new int[4]; Thread[] ts = new Thread[4]; for (int i=0;i<4;i++){ int k=i; ts[i] = new Thread(() -> r[k]++); ts[i].start(); } for (Thread t : ts) t.join(); int s = r[0]; }
    void semaphore(Executor ex) throws Exception { List<String> r = new ArrayList<>(); Semaphore s = new Semaphore(0); ex.execute(() -> { r.add("a"); s.release(); }); s.acquire(); r.size(); }
    void queue(Executor ex) throws Exception { List<String> r = new ArrayList<>(); BlockingQueue<Object> q = new LinkedBlockingQueue<>(); ex.execute(() -> { r.add("a"); q.add(1); }); q.take(); r.size(); }
    void barrier(Executor ex) throws Exception { List<String> r = new ArrayList<>(); CyclicBarrier b = new CyclicBarrier(2); ex.execute(() -> { r.add("a"); try { b.await(); } catch (Exception e) {} }); b.await(); r.size(); }
    void future(Executor ex) { List<String> r = new ArrayList<>(); CompletableFuture<Void> f = new CompletableFuture<>(); ex.execute(() -> { r.add("a"); f.complete(null); }); f.join(); r.size(); }
    void futureTask() throws Exception { List<String> r = new ArrayList<>(); FutureTask<Boolean> f = new FutureTask<>(() -> r.add("a")); new Thread(f).start(); f.get(); r.size(); }
    void waitNotify(Executor ex) throws Exception { List<String> r = new ArrayList<>(); ex.execute(() -> { synchronized (r) { r.add("a"); r.notifyAll(); } }); synchronized (r) { while (r.isEmpty()) r.wait(); } r.size(); }
    void helperWaits(Executor ex) throws Exception { List<String> r = new ArrayList<>(); Thread t = new Thread(() -> r.add("a")); t.start(); finish(t); r.size(); } static void finish(Thread t){ try { t.join(); } catch (InterruptedException e) { Thread.currentThread().interrupt(); } }
    void perTask(ExecutorService ex) { for (int i=0;i<3;i++){ List<String> r = new ArrayList<>(); r.add("a"); ex.submit(() -> r.add("b")); } }
    void readOnly(ExecutorService ex) { List<String> r = new ArrayList<>(); r.add("a"); for (int i=0;i<3;i++) ex.submit(() -> r.size()); r.size(); }
    void ordered(List<String> in) { List<String> r = new ArrayList<>(); in.parallelStream().forEachOrdered(r::add); }
    void collect(List<String> in) { in.parallelStream().collect(ArrayList::new, ArrayList::add, ArrayList::addAll); }
    void chained() { List<String> r = new ArrayList<>(); CompletableFuture.runAsync(() -> r.add("a")).thenRunAsync(() -> r.add("b")).join(); r.size(); }
    void timer(ScheduledExecutorService ex) { int[] n = {0}; ex.scheduleAtFixedRate(() -> n[0]++, 0, 1, TimeUnit.SECONDS); }
    void hook() { List<String> r = new ArrayList<>(); Runtime.getRuntime().addShutdownHook(new Thread(() -> r.clear())); r.add("a"); }
    void phaser(Executor ex) { List<String> r = new ArrayList<>(); Phaser p = new Phaser(2); ex.execute(() -> { r.add("a"); p.arrive(); }); p.arriveAndAwaitAdvance(); r.size(); }
    void alive() throws Exception { List<String> r = new ArrayList<>(); Thread t = new Thread(() -> r.add("a")); t.start(); while (t.isAlive()) Thread.sleep(1); r.size(); }
    void isDone(ExecutorService ex) throws Exception { List<String> r = new ArrayList<>(); Future<?> f = ex.submit(() -> r.add("a")); while (!f.isDone()) Thread.sleep(1); r.size(); }
    void lockBoth(ExecutorService ex) { List<String> r = new ArrayList<>(); Lock l = new ReentrantLock(); for (int i=0;i<3;i++) ex.submit(() -> { l.lock(); try { r.add("a"); } finally { l.unlock(); } }); }
    void tryLock(ExecutorService ex) { List<String> r = new ArrayList<>(); Lock l = new ReentrantLock(); for (int i=0;i<3;i++) ex.submit(() -> { if (l.tryLock()) try { r.add("a"); } finally { l.unlock(); } }); }
    void inCompute(List<String> in) { ConcurrentMap<String,List<String>> m = new ConcurrentHashMap<>(); in.parallelStream().forEach(s -> m.compute(s, (k, v) -> { if (v == null) v = new ArrayList<>(); v.add(s); return v; })); }
    void local(List<String> in) { ThreadLocal<List<String>> t = ThreadLocal.withInitial(ArrayList::new); in.parallelStream().forEach(s -> t.get().add(s)); }
  }
  static class Closing {
    void retry(File f) throws IOException { InputStream in = new FileInputStream(f); try { in.read(); } catch (IOException e) { in.close(); in = new FileInputStream(f); } in.read(); }
    void state(InputStream in, int mode) throws IOException { if (mode == 0) in.close(); if (mode != 0) in.read(); }
    void sw(InputStream in, int mode) throws IOException { switch (mode) { case 0: in.close(); break; default: in.read(); } }
    void loop(ServerSocket s) throws IOException { while (!s.isClosed()) { Socket c = s.accept(); if (c.getPort() == 0) s.close(); } }
    void chan(java.nio.channels.FileChannel c, ByteBuffer b) throws IOException { while (c.isOpen()) { if (c.read(b) < 0) c.close(); } }
    void checked(java.nio.channels.FileChannel c, ByteBuffer b, boolean x) throws IOException { if (x) c.close(); if (c.isOpen()) c.read(b); }
    private Reader r; private boolean eof; int field() throws IOException { while (!eof) { int c = r.read(); if (c < 0) { r.close(); eof = true; } } return 0; }
    void nulls(Reader x) throws IOException { while (x != null) { if (x.read() < 0) { x.close(); x = null; } } }
    void rollback(Connection c) throws SQLException { try { c.commit(); } catch (SQLException e) { c.rollback(); } finally { c.close(); } }
    void stdout() { try (PrintWriter w = new PrintWriter(new StringWriter())) { w.print(1); } System.out.println(); }
    byte[] gz(byte[] d) throws IOException { ByteArrayOutputStream o = new ByteArrayOutputStream(); try (o; OutputStream z = new java.util.zip.GZIPOutputStream(o)) { z.write(d); } return o.toByteArray(); }
    Properties load(File f) throws IOException { Properties p = new Properties(); try (Reader x = new FileReader(f)) { p.load(x); return p; } }
    Stream<String> lines(Path p) throws IOException { try (BufferedReader x = Files.newBufferedReader(p)) { return x.lines().toList().stream(); } }
    InputStream buffered(InputStream in) throws IOException { try (in) { return new ByteArrayInputStream(in.readAllBytes()); } }
    Stream<String> owned(Path p) throws IOException { BufferedReader x = Files.newBufferedReader(p); try { return x.lines().onClose(() -> { try { x.close(); } catch (IOException e) {} }); } catch (RuntimeException e) { x.close(); throw e; } }
    java.util.zip.ZipEntry entry(File f) throws IOException { try (java.util.zip.ZipFile z = new java.util.zip.ZipFile(f)) { return z.getEntry("a"); } }
    Object obj(InputStream in) throws Exception { try (ObjectInputStream o = new ObjectInputStream(in)) { return o.readObject(); } }
    int port() throws IOException { ServerSocket s = new ServerSocket(0); s.close(); return s.getLocalPort(); }
    ByteBuffer map(Path p) throws IOException { try (var c = java.nio.channels.FileChannel.open(p)) { return c.map(java.nio.channels.FileChannel.MapMode.READ_ONLY, 0, 1); } }
    void expects(InputStream in) throws IOException { in.close(); try { in.read(); throw new AssertionError(); } catch (IOException expected) { } }
    void expectsStream(List<String> l) { Stream<String> s = l.stream(); s.count(); try { s.count(); throw new AssertionError(); } catch (IllegalStateException expected) { } }
    void expectsCme(List<String> l) { try { for (String s : l) l.add(s); throw new AssertionError(); } catch (ConcurrentModificationException expected) { } }
    static void assertThrows(Class<?> c, Callable<?> r) { try { r.call(); } catch (Exception e) { return; } throw new AssertionError(); }
    void inLambda(InputStream in) throws IOException { in.close(); assertThrows(IOException.class, () -> in.read()); assertThrows(UnsupportedOperationException.class, () -> List.of(1).add(2)); }
    void iter(List<String> l) { Iterator<String> it = l.iterator(); l.add("a"); assertThrows(ConcurrentModificationException.class, it::next); }
  }
  static class CopiesAndSlots {
    private final List<String> l = new ArrayList<>(); private final int[] a = new int[4]; List<String> copy(){ return new ArrayList<>(l); }
    boolean removed(){ return copy().remove("a"); } void sorted(){ List<String> c = copy(); Collections.sort(c); System.out.println(c); }
    void drain(){ List<String> c = copy(); while (!c.isEmpty()) System.out.println(c.remove(0)); }
    void wipe(String s){ char[] c = s.toCharArray(); Arrays.fill(c, '0'); }
    void self(){ System.arraycopy(a, 0, a, 1, 3); l.addAll(l); l.removeAll(l); Collections.swap(l, 0, 1); add(a, a, a); }
    static void add(int[] x, int[] y, int[] out){ for (int i=0;i<x.length;i++) out[i] = x[i] + y[i]; }
    void fills(){ String[] s = new String[2]; Arrays.fill(s, ""); List<String>[] t = new List[2]; Arrays.fill(t, List.of()); t[0] = new ArrayList<>(); t[0].add("a"); int[][] g = new int[2][2]; for (int[] r : g) Arrays.fill(r, 1); }
    void nested(){ List<List<String>> t = new ArrayList<>(Collections.nCopies(3, null)); t.set(0, new ArrayList<>()); t.get(0).add("a"); }
    void index(Map<String,Set<String>> m, Set<String> group){ Set<String> all = new HashSet<>(); for (String s : group) { all.add(s); m.put(s, all); } }
    void parent(List<Map<String,Object>> kids){ Map<String,Object> p = new HashMap<>(); for (Map<String,Object> k : kids) { k.put("parent", p); p.put("last", k); } }
    void empty(List<String> in){ List<String> x = in == null ? Collections.emptyList() : in; if (!x.isEmpty()) x.remove(0); }
    void maybe(boolean b){ List<String> x = b ? new ArrayList<>() : List.of(); if (b) x.add("a"); }
  }
  public static class Stamped { private final StampedLock s = new StampedLock(); private final List<String> l = new ArrayList<>(); private final Lock k = new ReentrantLock(); private final List<String> m = new ArrayList<>();
    public void add(String x){ long t = s.writeLock(); try { l.add(x);} finally { s.unlockWrite(t);} }
    public int size(){ long t = s.readLock(); try { List<String> x = l; return x.size(); } finally { s.unlockRead(t);} }
    public void addM(String x){ k.lock(); try { m.add(x);} finally { k.unlock(); } }
    public int relock(){ k.lock(); try { List<String> x = m; k.unlock(); try { Thread.yield(); } finally { k.lock(); } return x.size(); } finally { k.unlock(); } }
    public int timed() throws Exception { if (!k.tryLock(1, TimeUnit.SECONDS)) return 0; try { return m.size(); } finally { k.unlock(); } }
    public <T> T with(Function<List<String>,T> f){ k.lock(); try { return f.apply(m); } finally { k.unlock(); } }
    public void ownLock(){ List<String> x; k.lock(); try { x = m; } finally { k.unlock(); } k.lock(); try { x.add("a"); } finally { k.unlock(); } }
  }

  static class WorkingState {
    private RandomAccessFile out;
    private void writeHeader() throws IOException { out.write(1); }
    void save(File file) throws IOException { out = new RandomAccessFile(file, "rw"); try { writeHeader(); } finally { out.close(); } } // finding: BorrowEscape as hint

    private final List<StringBuilder> lines = new ArrayList<>();
    private StringBuilder line;
    private void endLine() { if (line.length() > 0) { lines.add(line); line = null; } }
    void parse(char[] text) { for (char c : text) { if (line == null) line = new StringBuilder(); line.append(c); if (c == ';') endLine(); } }
  }

  public static class Chains {
    private static class Link {
      final Link next;
      final int[] hits;
      Link(Link next, int[] hits) { this.next = next; this.hits = hits; }
      void hit() { hits[0]++; }
    }
    private static Link relinked(Link top) { return top == null ? null : new Link(relinked(top.next), top.hits); }
  }

  public static class Published {
    public static class Table { int size; }
    private final AtomicReference<Table> table = new AtomicReference<>(new Table());
    public synchronized void grow() { table.get().size++; }
    public synchronized Table table() { return table.get(); }
  }

  static class Parsers {
    static class Header { final InputStream in; final int version; Header(InputStream in) throws IOException { this.in = in; version = in.read(); } }
    Header header(File file) throws IOException { try (InputStream in = new FileInputStream(file)) { return new Header(in); } } // finding: BorrowEscape as hint

    void lines(Reader in, List<StringBuilder> lines) throws IOException {
      StringBuilder line = null;
      for (int c; (c = in.read()) >= 0; ) {
        if (line == null) line = new StringBuilder(); else line.setLength(0);
        line.append((char) c);
        if (c != ' ') { lines.add(line); line = null; }
      }
    }

    private OutputStream out;
    private void shut() { if (out != null) try { out.write(0); out.close(); out = null; } catch (IOException e) { e.printStackTrace(); } }
    private void open(File file) throws IOException { shut(); out = new FileOutputStream(file); }
    void rollOver(File file) throws IOException { shut(); open(file); }
  }

  public static class Diagonal {
    private final double[] cells;
    public Diagonal(double[] cells) { this(cells, true); }
    private Diagonal(double[] cells, boolean copy) { this.cells = copy ? cells.clone() : cells; }
    public void set(int i, double value) { cells[i] = value; }
    public Diagonal copy() { return new Diagonal(cells); }
  }

  public static class Measure {
    private final double value;
    private String unit;
    public Measure(double value) { this.value = value; }
    public void setUnit(String unit) { this.unit = unit; }
    private static double whole(double x) { return x > 1e9 ? x : Math.floor(x); }
    public Measure floor() { return new Measure(whole(value)); }
  }

  public static class Statement {
    private List<String> parts = new ArrayList<>();
    public List<String> parts() { return parts; } // finding: ExposedMutableState as hint
    public static class Builder {
      private final Statement made = new Statement();
      public Builder add(String part) { if (part.isEmpty()) throw new IllegalArgumentException(); made.parts.add(part); return this; }
      public Statement build() { made.parts = Collections.unmodifiableList(made.parts); return made; }
    }
  }

  public static class Settings {
    private final List<String> imports = new ArrayList<>();
    private List<String> options = List.of();
    public synchronized void addImport(String name) { imports.add(name); }
    /** The result is not a snapshot. */
    public List<String> imports() { return imports; } // finding: GuardedStateEscape as warning
    /** Takes ownership of the list. */
    public void setOptions(List<String> options) { this.options = options; } // finding: RetainedMutableArgument as hint
    public List<String> options() { return Collections.unmodifiableList(options); }
  }

  static class OneService {
    static class Registry { final List<String> names = new ArrayList<>(); }
    static class Client { final Registry registry; Client(Registry registry) { this.registry = registry; } }
    static int introduce(Client host, Client guest) { host.registry.names.add("a"); return guest.registry.names.size(); }
    int alone(Client client) { return introduce(client, client); }
  }
}
