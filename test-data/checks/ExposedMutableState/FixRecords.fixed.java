// options: strict
package fixtures;

import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Members that javac declares, and copies in depth. */
public class FixRecords {
  public record Plain(int[] values) {
    public Plain {
      values = values == null ? null : values.clone();
    }

    @Override
    public int[] values() {
      return values == null ? null : values.clone();
    }
  }

  @interface Named { String value(); }

  public record Checked(
      @Named("all") List<String> names) {
    public Checked {
      Objects.requireNonNull(names);
      names = new ArrayList<>(names);
    }

    @Override
    @Named("all")
    public List<String> names() {
      return new ArrayList<>(names);
    }
  }

  public static class Nested {
    private Map<String, ? extends List<Date>> dates = Map.of();

    public void setDates(Map<String, ? extends List<Date>> dates) {
      this.dates = new LinkedHashMap<>(Objects.requireNonNull(dates));
    }

    public Map<String, ? extends List<Date>> getDates() {
      return copyOfDates(dates);
    }

    private static List<Date> copyOfList(List<Date> original) {
      if (original == null) {
        return null;
      }
      List<Date> copy = new ArrayList<>();
      for (Date element : original) {
        copy.add(element == null ? null : (Date) element.clone());
      }
      return copy;
    }

    private static Map<String, ? extends List<Date>> copyOfDates(Map<String, ? extends List<Date>> original) {
      Map<String, List<Date>> copy = new LinkedHashMap<>();
      original.forEach((key, value) -> copy.put(key, copyOfList(value)));
      return copy;
    }
  }

  public static class FillsItAfterwards {
    private final List<String> names;

    public FillsItAfterwards(List<String> names) {
      this.names = names == null ? null : new ArrayList<>(names);
      names.add("default");
    }
  }
}
// suggestion: fixtures.FixRecords.Nested#setDates(Map): Keep a copy of 'dates' (check first: the class of the Map is not known, so its copy may lose a comparator, an order or thread safety)
// suggestion: fixtures.FixRecords.FillsItAfterwards#FillsItAfterwards(List): Keep a copy of 'names' (check first: a constructor of FillsItAfterwards changes 'names', which its supplier may expect to see)
