import java.util.ArrayList;
import java.util.List;

public class SetForOneCall implements Cloneable {
  private List<String> words = new ArrayList<>();
  private List<Integer> marks;

  public String print(String word) {
    words.add(word);
    if (marks != null) {
      marks.add(word.length());
    }
    return word;
  }

  public List<Integer> measure(String word) {
    List<Integer> found = new ArrayList<>();
    marks = found;
    try {
      print(word);
    } finally {
      marks = null;
    }
    return found;
  }

  @Override
  public SetForOneCall clone() throws CloneNotSupportedException {
    SetForOneCall copy = (SetForOneCall) super.clone();
    copy.words = new ArrayList<>(words);
    return copy;
  }
}
