import java.util.ArrayList;
import java.util.List;

class Sinks {
  static final class Scope {
    private final List<String> problems;

    Scope(List<String> problems) {
      this.problems = problems;
    }

    Scope(Scope outer) {
      problems = outer.problems == null ? null : new ArrayList<>(outer.problems);
    }

    void complain(String problem) {
      problems.add(problem);
    }
  }

  List<String> check() {
    List<String> problems = new ArrayList<>();
    Scope outer = new Scope(problems);
    new Scope(outer).complain("unused");
    return problems;
  }
}
