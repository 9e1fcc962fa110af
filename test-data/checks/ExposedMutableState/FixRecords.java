// options: strict
package fixtures;

import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Members that javac declares, and copies in depth. */
public class FixRecords {
  public record Plain(int[] values) {} // finding: ExposedMutableState // finding: RetainedMutableArgument

  @interface Named { String value(); }

  public record Checked(
      @Named("all") List<String> names) { // finding: ExposedMutableState
    public Checked { // finding: RetainedMutableArgument
      Objects.requireNonNull(names);
    }
  }

  public static class Nested {
    private Map<String, ? extends List<Date>> dates = Map.of();

    public void setDates(Map<String, ? extends List<Date>> dates) {
      this.dates = Objects.requireNonNull(dates); // finding: RetainedMutableArgument
    }

    public Map<String, ? extends List<Date>> getDates() {
      return dates; // finding: ExposedMutableState
    }
  }

  public static class FillsItAfterwards {
    private final List<String> names;

    public FillsItAfterwards(List<String> names) {
      this.names = names; // finding: RetainedMutableArgument
      names.add("default");
    }
  }
}
