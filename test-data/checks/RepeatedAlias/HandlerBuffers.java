import java.util.ArrayList;
import java.util.List;

class HandlerBuffers {
  interface Events {
    void start();

    void text(String text);

    void end();
  }

  static final class Titles implements Events {
    private final StringBuilder title = new StringBuilder();
    private final List<CharSequence> titles = new ArrayList<>();

    @Override
    public void start() {
      title.setLength(0);
    }

    @Override
    public void text(String text) {
      title.append(text);
    }

    @Override
    public void end() {
      titles.add(title); // finding: RepeatedAlias as warning
    }
  }

  static final class Rows implements Events {
    private List<String> row = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    @Override
    public void start() {
      row = new ArrayList<>();
    }

    @Override
    public void text(String text) {
      row.add(text);
    }

    @Override
    public void end() {
      rows.add(row);
    }
  }
}
