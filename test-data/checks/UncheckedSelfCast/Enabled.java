// options: enable=UncheckedSelfCast
package fixtures;

import java.util.function.Consumer;

/** Overrides that assume their argument is of their own class. */
public class Enabled {
  public interface Statistic { void merge(Statistic other); }

  public static class Casts implements Statistic {
    private long sum;
    @Override public void merge(Statistic other) {
      sum += ((Casts) other).sum; // finding: UncheckedSelfCast "other"
    }
  }

  public static class CastsInEquals {
    private int id;
    @Override public boolean equals(Object other) {
      CastsInEquals that = (CastsInEquals) other; // finding: UncheckedSelfCast
      return id == that.id;
    }
  }

  public static class OnlyChecksForNull implements Statistic {
    private long max;
    @Override public void merge(Statistic other) {
      if (other == null) return;
      max = Math.max(max, ((OnlyChecksForNull) other).max); // finding: UncheckedSelfCast
    }
  }

  public static class ChecksWithInstanceof implements Statistic {
    private long sum;
    @Override public void merge(Statistic other) { if (!(other instanceof ChecksWithInstanceof)) throw new IllegalArgumentException(); sum += ((ChecksWithInstanceof) other).sum; }
  }

  public static class ChecksTheClass {
    private int id;
    @Override public boolean equals(Object other) { return other != null && getClass() == other.getClass() && id == ((ChecksTheClass) other).id; }
  }

  public static class UsesAPattern implements Statistic {
    private long sum;
    @Override public void merge(Statistic other) { if (other instanceof UsesAPattern that) sum += that.sum; }
  }

  public static class CatchesTheFailure {
    private int id;
    @Override public boolean equals(Object other) { try { return other != null && id == ((CatchesTheFailure) other).id; } catch (ClassCastException e) { return false; } }
  }

  public static class Generic implements Comparable<Generic> {
    private int rank;
    @Override public int compareTo(Generic other) { return Integer.compare(rank, other.rank); }
    int notAnOverride(Object other) { return ((Generic) other).rank; }
  }

  public static class CastsToAnotherClass implements Consumer<Object> {
    @Override public void accept(Object value) { System.out.println(((String) value).length()); }
  }
}
