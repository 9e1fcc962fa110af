package fixtures;

import java.util.*;

/** A change that callers ask for, against one that is a step of the object's own work. */
public class OwnWork {
  public interface Engine { void start(); String nextStage(); }

  public static class SetUpOnStart implements Cloneable {
    private Set<String> stages = new HashSet<>();
    private Engine engine;
    public void start() { engine.start(); stages.add(engine.nextStage()); }
    @Override public SetUpOnStart clone() throws CloneNotSupportedException {
      SetUpOnStart copy = (SetUpOnStart) super.clone();
      copy.stages = new HashSet<>(stages);
      return copy;
    }
  }

  public static class GivenOnStart implements Cloneable {
    private Set<String> stages = new HashSet<>();
    private Engine engine;
    public void start(String stage) { engine.start(); stages.add(stage); }
    @Override public GivenOnStart clone() throws CloneNotSupportedException {
      GivenOnStart copy = (GivenOnStart) super.clone();
      copy.stages = new HashSet<>(stages);
      return copy;
    }
  }

  /** Unlike a constructor or clone(), a method of any other name may be there to share. */
  public static final class Scope {
    private List<String> names = new ArrayList<>();
    private int depth;
    public void declare(String name) { names.add(name); }
    public Scope inner() {
      Scope inner = new Scope();
      inner.depth = depth;
      inner.names = new ArrayList<>(names);
      return inner;
    }
    static Scope enter(Scope outer) { Scope inner = outer.inner(); inner.declare("this"); return inner; }
  }
}
