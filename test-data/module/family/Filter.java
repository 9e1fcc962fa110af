import java.util.ArrayList;
import java.util.List;

public class Filter extends Part {
  private final List<String> rules = new ArrayList<>(); // finding: ShallowCopy as hint

  public void add(String rule) { rules.add(rule); }
}
