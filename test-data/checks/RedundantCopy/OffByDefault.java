package fixtures;

/** The opt-in checks say nothing unless enabled. */
public class OffByDefault {
  public interface Mergeable { void merge(Mergeable other); }

  public static class Sum implements Mergeable {
    private int total;
    @Override public void merge(Mergeable other) { total += ((Sum) other).total; }
    int[] redundant() { int[] values = {total}; return values.clone(); }
  }
}
