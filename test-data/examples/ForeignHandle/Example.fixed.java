import java.util.*;

public class Example {
  record Id(int index) {}

  static class Storage {
    private final List<String> slots = new ArrayList<>();

    Id add(String value) {
      slots.add(value);
      return new Id(slots.size() - 1);
    }

    String get(Id id) {
      return slots.get(id.index());
    }
  }

  public static void main(String[] args) {
    Storage textures = new Storage();
    Storage sounds = new Storage();
    sounds.add("beep.wav");
    Id logo = textures.add("logo.png");
    String file = textures.get(logo);
    assert file.equals("logo.png") : "got " + file;
  }
}
