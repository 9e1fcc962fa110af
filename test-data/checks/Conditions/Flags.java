package fixtures;

import java.io.*;
import java.net.Socket;
import java.util.*;

/** Each correct shape stands beside the bug that its condition alone tells it from. */
public class Flags {
  public static class Arguments {
    private final List<String> jobs = new ArrayList<>();
    private void finish(String job, boolean drop) { if (drop) jobs.remove(job); }
    private void forward(String job, boolean drop) { finish(job, drop); }
    void keeps() { for (String job : jobs) forward(job, false); }
    void keepsByVariable() { boolean drop = false; for (String job : jobs) forward(job, drop); }
    void drops() { for (String job : jobs) forward(job, true); } // finding: MutationWhileBorrowed
    void mayDrop(boolean drop) { for (String job : jobs) forward(job, drop); } // finding: MutationWhileBorrowed as warning
    private List<String> jobs(boolean copy) { return copy ? new ArrayList<>(jobs) : jobs; }
    void walksACopy() { for (String job : jobs(true)) jobs.remove(job); }
    void walksItself() { for (String job : jobs(false)) jobs.remove(job); } // finding: MutationWhileBorrowed
  }

  public static class Fields {
    enum Mode { IDLE, WALKING }
    private final List<String> names = new ArrayList<>();
    private final List<String> later = new ArrayList<>();
    private boolean walking;
    private int depth;
    private Mode mode = Mode.IDLE;
    void dropByFlag(String name) { if (walking) later.add(name); else names.remove(name); }
    void dropByDepth(String name) { if (depth > 0) later.add(name); else names.remove(name); }
    void dropByMode(String name) { switch (mode) { case WALKING -> later.add(name); case IDLE -> names.remove(name); } }
    void setsTheFlag() { walking = true; for (String name : names) dropByFlag(name); walking = false; }
    void countsUp() { depth++; for (String name : names) dropByDepth(name); depth--; }
    void setsTheMode() { mode = Mode.WALKING; for (String name : names) dropByMode(name); mode = Mode.IDLE; }
    void clearsTheFlag() { walking = false; for (String name : names) dropByFlag(name); } // finding: MutationWhileBorrowed
    void setsTheWrongMode() { mode = Mode.IDLE; for (String name : names) dropByMode(name); } // finding: MutationWhileBorrowed
  }

  public static class LoopExits {
    private final List<String> names = new ArrayList<>();
    String byObject(String wanted) {
      String found = null;
      for (String name : names) {
        if (name.equals(wanted)) { names.remove(name); found = name; }
        if (found != null) break;
      }
      return found;
    }
    private boolean dropIfBlank(String name) { if (!name.isBlank()) return false; names.remove(name); return true; }
    void byResult() { for (String name : names) if (dropIfBlank(name)) break; }
    void byTheWrongResult() { for (String name : names) if (!dropIfBlank(name)) break; } // finding: MutationWhileBorrowed as warning
  }

  public static class StateTests {
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private void fill() { if (columns.isEmpty()) columns.add("id"); }
    private void pad() { if (!columns.isEmpty()) columns.add("pad"); }
    void fillsOnlyWhenEmpty() { for (String column : columns) fill(); }
    void padsWhenNot() { for (String column : columns) pad(); } // finding: MutationWhileBorrowed
    void updatesWhatIsThere(String other) { for (String key : counts.keySet()) if (counts.containsKey(other)) counts.put(other, 1); }
    void addsWhatIsNot(String other) { for (String key : counts.keySet()) if (!counts.containsKey(other)) counts.put(other, 1); } // finding: MutationWhileBorrowed
    void asksFirst(Socket socket) throws IOException { socket.close(); if (!socket.isClosed()) socket.getInputStream(); }
    void asksTheWrongWay(Socket socket) throws IOException { socket.close(); if (socket.isClosed()) socket.getInputStream(); } // finding: UseAfterMove
    private static void append(List<String> to) { if (to instanceof ArrayList) to.add("x"); }
    void testsTheClass() { append(List.of("a")); }
  }

  public static class Frozen {
    private final List<String> routes = new ArrayList<>();
    private boolean frozen;
    public synchronized void add(String route) { if (frozen) throw new IllegalStateException(); routes.add(route); }
    public synchronized List<String> freeze() { frozen = true; return Collections.unmodifiableList(routes); }
    public synchronized List<String> peek() { return Collections.unmodifiableList(routes); } // finding: GuardedStateEscape
  }

  public static class CopyOnWrite implements Cloneable {
    private List<String> lines = new ArrayList<>();
    private boolean shared;
    public void add(String line) { if (shared) { lines = new ArrayList<>(lines); shared = false; } lines.add(line); }
    @Override public CopyOnWrite clone() throws CloneNotSupportedException {
      shared = true;
      return (CopyOnWrite) super.clone();
    }
  }

  public static class UnrelatedFlag implements Cloneable {
    private List<String> lines = new ArrayList<>();
    private boolean dirty;
    public void add(String line) { lines.add(line); dirty = true; }
    @Override public UnrelatedFlag clone() throws CloneNotSupportedException {
      UnrelatedFlag copy = (UnrelatedFlag) super.clone(); // finding: ShallowCopy as warning
      copy.dirty = false;
      return copy;
    }
  }

  public static class KnownSlot {
    private final byte[][] keys = new byte[4][];
    public KnownSlot() {}
    public KnownSlot(KnownSlot other) { System.arraycopy(other.keys, 0, keys, 0, 4); }
    public void renew(int i) { keys[i] = new byte[16]; Arrays.fill(keys[i], (byte) 1); }
  }
}
