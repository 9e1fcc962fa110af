import java.util.ArrayList;
import java.util.List;

class DefaultFromGetter {
  static final class Theme {
    private static final List<String> STYLES = new ArrayList<>();

    List<String> styles() {
      return STYLES;
    }
  }

  static final class Panel {
    private final List<String> styles;

    Panel(Theme theme) {
      styles = theme.styles(); // finding: ExposedMutableState
    }

    void style(String name) {
      styles.add(name);
    }
  }
}
