import java.util.ArrayList;
import java.util.List;

/** The only change is made through a getter that passes another getter's result on. */
public class Forwarded {
  private final ForwardedPolicy policy = new ForwardedPolicy();

  public List<String> columns() {
    return policy.columns();
  }

  public void select(String column) {
    columns().add(column);
  }
}

class ForwardedPolicy implements Cloneable {
  private List<String> columns = new ArrayList<>();

  List<String> columns() {
    return columns;
  }

  @Override
  public ForwardedPolicy clone() throws CloneNotSupportedException {
    ForwardedPolicy copy = (ForwardedPolicy) super.clone();
    copy.columns = columns; // finding: ShallowCopy as warning
    return copy;
  }
}
