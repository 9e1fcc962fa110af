import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

class Answers {
  private static Optional<Integer> claim(Set<Integer> free, int slot) {
    if (slot % 2 == 0) {
      free.remove(slot);
      return Optional.of(slot);
    }
    return Optional.empty();
  }

  int claimFirst() {
    Set<Integer> free = new TreeSet<>(List.of(1, 2, 4));
    for (int slot : free) {
      if (claim(free, slot).isPresent()) {
        return slot;
      }
    }
    return -1;
  }

  int claimUntilRefused() {
    Set<Integer> free = new TreeSet<>(List.of(2, 4, 5));
    for (int slot : new ArrayList<>(free)) {
      if (claim(free, slot).isEmpty()) {
        return slot;
      }
    }
    return -1;
  }

  interface Layer {
    boolean takes(int key);
  }

  static final class Screen {
    private final List<Layer> layers = new ArrayList<>();

    void open() {
      layers.add(
          new Layer() {
            @Override
            public boolean takes(int key) {
              if (key != 27) {
                return false;
              }
              layers.remove(this);
              return true;
            }
          });
    }

    void toFirst(int key) {
      for (Layer layer : layers) {
        if (layer.takes(key)) {
          break;
        }
      }
    }

    void toAll(int key) {
      for (Layer layer : new ArrayList<>(layers)) {
        layer.takes(key);
      }
    }
  }
}
