import java.util.ArrayList;
import java.util.List;

public class UnofferedClone {
  public abstract static class Handle implements Cloneable {
    private int id;

    @Override
    protected Handle clone() throws CloneNotSupportedException {
      Handle copy = (Handle) super.clone();
      copy.id = -1;
      return copy;
    }
  }

  public static class Picture extends Handle {
    @Override
    public Picture clone() throws CloneNotSupportedException {
      return (Picture) super.clone();
    }
  }

  public static class Program extends Handle {
    private final List<String> sources = new ArrayList<>(); // finding: ShallowCopy as hint

    public void add(String source) {
      sources.add(source);
    }
  }
}
