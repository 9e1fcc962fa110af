package fixtures;

import java.util.*;
import java.util.concurrent.CopyOnWriteArrayList;

public class Vectors {
  private Vector<Runnable> listeners = new Vector<>();
  private final List<Runnable> tolerant = new CopyOnWriteArrayList<>();

  public synchronized void add(Runnable listener) {
    listeners.addElement(listener);
    tolerant.add(listener);
  }

  public synchronized void remove(Runnable listener) {
    listeners.removeElement(listener);
    tolerant.remove(listener);
  }

  public void byIndex() {
    Vector<Runnable> now;
    synchronized (this) {
      now = new Vector<>(listeners);
    }
    for (int i = 0; i < now.size(); i++) now.elementAt(i).run();
  }

  public void byIterator() {
    Vector<Runnable> now;
    synchronized (this) {
      now = new Vector<>(listeners);
    }
    for (Runnable listener : now) listener.run();
  }

  public void copied() {
    Vector<Runnable> now;
    synchronized (this) {
      now = new Vector<>(listeners);
    }
    for (int i = 0; i < now.size(); i++) now.elementAt(i).run();
  }

  public void swapped() {
    Vector<Runnable> now;
    synchronized (this) {
      now = listeners;
      listeners = new Vector<>();
    }
    for (Runnable listener : now) listener.run();
  }

  public int singleCalls(List<Runnable> others) {
    Vector<Runnable> now;
    synchronized (this) {
      now = listeners;
    }
    int known = 0;
    for (Runnable other : others) known += now.contains(other) ? 1 : 0;
    return known;
  }

  public void snapshots() {
    List<Runnable> now;
    synchronized (this) {
      now = tolerant;
    }
    for (Runnable listener : now) listener.run();
  }
}
