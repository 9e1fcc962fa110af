import java.util.ArrayList;
import java.util.List;

public class Exchanged {
  private List<Runnable> pending = new ArrayList<>();

  public synchronized void add(Runnable task) {
    pending.add(task);
  }

  public void drain() {
    List<Runnable> batch = new ArrayList<>();
    while (true) {
      synchronized (this) {
        if (pending.isEmpty()) {
          pending = null;
          return;
        }
        List<Runnable> spare = batch;
        batch = pending;
        pending = spare;
      }
      for (Runnable task : batch) {
        task.run();
      }
      batch.clear();
    }
  }

  public void drainTheOtherWayRound() {
    List<Runnable> batch = new ArrayList<>();
    while (true) {
      synchronized (this) {
        if (pending.isEmpty()) {
          return;
        }
        List<Runnable> full = pending;
        pending = batch;
        batch = full;
      }
      for (Runnable task : batch) {
        task.run();
      }
      batch.clear();
    }
  }

  public void drainAndPutBack() {
    List<Runnable> batch;
    synchronized (this) {
      batch = pending;
      List<Runnable> spare = batch;
      pending = spare;
    }
    for (Runnable task : batch) { // finding: GuardedStateEscape as warning
      task.run();
    }
  }
}
