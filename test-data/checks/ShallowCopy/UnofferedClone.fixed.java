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
    private List<String> sources = new ArrayList<>();

    public void add(String source) {
      sources.add(source);
    }

    @Override
    protected Handle clone() throws CloneNotSupportedException {
      Program copy = (Program) super.clone();
      copy.sources = new ArrayList<>(sources);
      return copy;
    }
  }
}
// suggestion: UnofferedClone.Program#sources: Override clone() to copy 'sources' (check first: not all callers of Handle.clone() can be followed)
