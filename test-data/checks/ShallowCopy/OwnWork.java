package fixtures;

import java.util.*;

/** A change that callers ask for, against one that is a step of the object's own work. */
public class OwnWork {
  public interface Engine { void start(); String nextStage(); }

  public static class SetUpOnStart implements Cloneable {
    private final Set<String> stages = new HashSet<>();
    private Engine engine;
    public void start() { engine.start(); stages.add(engine.nextStage()); }
    @Override public SetUpOnStart clone() throws CloneNotSupportedException {
      return (SetUpOnStart) super.clone(); // finding: ShallowCopy as hint
    }
  }

  public static class GivenOnStart implements Cloneable {
    private final Set<String> stages = new HashSet<>();
    private Engine engine;
    public void start(String stage) { engine.start(); stages.add(stage); }
    @Override public GivenOnStart clone() throws CloneNotSupportedException {
      return (GivenOnStart) super.clone(); // finding: ShallowCopy as warning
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
      inner.names = names; // finding: ShallowCopy as warning
      return inner;
    }
    static Scope enter(Scope outer) { Scope inner = outer.inner(); inner.declare("this"); return inner; }
  }
}
