// options: strict
package fixtures;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;

/** Strict needs no mutation in sight. */
public class Strict {
  public static class NobodyMutatesYet {
    private final List<String> names;
    public NobodyMutatesYet() { names = new ArrayList<>(); }
    public NobodyMutatesYet(NobodyMutatesYet other) {
      names = new ArrayList<>(other.names);
    }
    public int size() { return names.size(); }
  }

  public static class ClonedArray implements Cloneable {
    private int[] digits = new int[4];
    public int first() { return digits[0]; }
    @Override public ClonedArray clone() throws CloneNotSupportedException {
      ClonedArray copy = (ClonedArray) super.clone();
      copy.digits = digits.clone();
      return copy;
    }
  }

  public static class StillSilentForImmutables {
    private final String name;
    private final ImmutableList<String> tags;
    private final List<String> roles;
    public StillSilentForImmutables() { name = ""; tags = ImmutableList.of(); roles = List.of("user"); }
    public StillSilentForImmutables(StillSilentForImmutables other) { name = other.name; tags = other.tags; roles = other.roles; }
  }
}
