import java.util.ArrayList;
import java.util.List;

/** A loop calls a hook of its own object, or passes that object on. */
public class Hooks {
  abstract static class Batch {
    final List<String> jobs = new ArrayList<>();

    void runAll() {
      for (String job : jobs) {
        run(job); // finding: MutationWhileBorrowed as warning
      }
    }

    void logAll() {
      for (String job : jobs) {
        log(job);
      }
    }

    abstract void run(String job);

    abstract void log(String job);
  }

  static class Once extends Batch {
    final List<String> seen = new ArrayList<>();

    @Override
    void run(String job) {
      jobs.remove(job);
    }

    @Override
    void log(String job) {
      seen.add(job);
    }
  }
}
