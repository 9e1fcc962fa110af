import org.apache.commons.collections4.map.MultiKeyMap;

/** An entry put in a clone shows up in the original. */
public class ClonedMap {
  public static void main(String[] args) {
    MultiKeyMap<String, Integer> original = new MultiKeyMap<>();
    original.clone().put("row", "column", 1);
    assert original.isEmpty() : "the original holds " + original;
  }
}
