package fixtures;

import java.util.*;

/** A link back to the owner, and a clone that leaves many fields shared. */
public class Owners {
  public static class Table implements Cloneable {
    private Policy policy;
    private int version;

    public void touch() { version++; }
    @Override public Table clone() throws CloneNotSupportedException {
      Table copy = (Table) super.clone();
      copy.policy = policy.clone();
      return copy;
    }
  }

  public static class Policy implements Cloneable {
    private Table table;

    public void attach(Table table) { this.table = table; }
    public void apply() { table.touch(); }
    @Override public Policy clone() throws CloneNotSupportedException { return (Policy) super.clone(); } // finding: ShallowCopy as hint "'table'"
  }

  void again(Policy policy) throws CloneNotSupportedException { policy.clone().apply(); }

  /** An interface that declares clone() offers a copy, though it is not Cloneable. */
  public interface Attribute { Attribute clone(); void add(String value); }

  public static class Modification implements Cloneable {
    private Attribute attribute;

    public void set(Attribute attribute) { this.attribute = attribute; }
    @Override public Modification clone() throws CloneNotSupportedException {
      Modification copy = (Modification) super.clone();
      copy.attribute = attribute; // finding: ShallowCopy as warning
      return copy;
    }
  }

  public static class Wide implements Cloneable {
    private List<String> a = new ArrayList<>(), b = new ArrayList<>(), c = new ArrayList<>(), d = new ArrayList<>();
    private List<String> e = new ArrayList<>(), f = new ArrayList<>(), g = new ArrayList<>(), h = new ArrayList<>();

    public void add(String s) { a.add(s); b.add(s); c.add(s); d.add(s); e.add(s); f.add(s); g.add(s); h.add(s); }

    @Override public Wide clone() throws CloneNotSupportedException {
      Wide copy = (Wide) super.clone(); // finding: ShallowCopy as warning "'a'" // finding: ShallowCopy as hint "'b'" // finding: ShallowCopy as hint "'c'" // finding: ShallowCopy as hint "'d'"
      copy.e = new ArrayList<>(e); copy.f = new ArrayList<>(f); copy.g = new ArrayList<>(g); copy.h = new ArrayList<>(h);
      return copy;
    }
  }

  /** A list of its own would not keep the two apart, as only its elements change. */
  public static class Call implements Cloneable {
    public static class Field { int index; }
    private final List<Field> fields;

    public Call(List<Field> fields) { this.fields = new ArrayList<>(fields); }
    public void bind(int index) { for (Field field : fields) field.index = index; }
    @Override public Call clone() throws CloneNotSupportedException { return (Call) super.clone(); } // finding: ShallowCopy as hint
  }
}
