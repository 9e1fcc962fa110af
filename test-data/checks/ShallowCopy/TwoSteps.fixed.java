import java.util.ArrayList;
import java.util.List;

public class TwoSteps {
  public interface Deep extends Cloneable {
    Object shallow();

    void deepen(Copier copier);
  }

  public static class Copier {
    public Object copy(Deep original) {
      Object copy = original.shallow();
      ((Deep) copy).deepen(this);
      return copy;
    }

    public <T> List<T> copy(List<T> original) {
      return new ArrayList<>(original);
    }
  }

  public static class Bone implements Deep {
    private List<String> children = new ArrayList<>();
    private List<String> tags = new ArrayList<>();

    public void attach(String child) {
      children.add(child);
    }

    public void tag(String tag) {
      tags.add(tag);
    }

    @Override
    public Object shallow() {
      try {
        Bone copy = (Bone) super.clone();
        copy.tags = new ArrayList<>(tags);
        return copy;
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }

    @Override
    public void deepen(Copier copier) {
      children = copier.copy(children);
    }
  }
}
