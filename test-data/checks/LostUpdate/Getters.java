import java.text.DecimalFormat;
import java.util.ArrayList;
import java.util.List;

/** A getter gives a copy, which its caller takes for the original. */
public class Getters {
  static class Box {
    int x;
    int y;

    Box(int x, int y) {
      this.x = x;
      this.y = y;
    }

    void move(int by) {
      x += by;
    }
  }

  static class Sprite {
    private final Box box = new Box(0, 0);
    private final List<String> tags = new ArrayList<>();

    Box box() {
      return new Box(box.x, box.y);
    }

    List<String> tags() {
      return new ArrayList<>(tags);
    }
  }

  void drag(List<Sprite> sprites) {
    sprites.forEach(sprite -> sprite.box().move(5)); // finding: LostUpdate
  }

  int preview(Sprite sprite) {
    Box box = sprite.box();
    box.move(5);
    return box.x;
  }

  void tag(Sprite sprite, String tag) {
    List<String> tags = sprite.tags();
    if (!tags.contains(tag)) {
      tags.add(tag); // finding: LostUpdate
    }
  }

  int countWith(Sprite sprite, String tag) {
    List<String> tags = sprite.tags();
    tags.add(tag);
    return tags.size();
  }

  void useCommas(DecimalFormat format) {
    format.getDecimalFormatSymbols().setDecimalSeparator(','); // finding: LostUpdate
  }
}
