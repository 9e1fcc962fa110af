package fixtures;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Each use is a bug, or is none, only because of the way that control takes to it. */
public class ControlFlow {
  interface Work {
    void checked() throws IOException;

    void plain();

    int number() throws IOException;
  }

  void narrowerHandler(Writer out, Work work) throws IOException {
    try {
      out.close();
      work.checked();
    } catch (FileNotFoundException e) {
      out.write(1); // finding: UseAfterMove as warning
    }
  }

  void uncheckedHandler(Writer out, Work work) throws IOException {
    try {
      out.close();
      work.plain();
    } catch (IllegalStateException e) {
      out.write(1); // finding: UseAfterMove as warning
    }
  }

  void handlerThatOnlyEarlierCallsReach(List<String> names, Work work) {
    for (String name : names) {
      try {
        work.checked();
        names.clear();
        work.plain();
        return;
      } catch (IOException e) {
        continue;
      }
    }
  }

  void throughAFinally(Writer out, Work work) throws IOException {
    try {
      try {
        work.checked();
        return;
      } finally {
        out.close();
      }
    } catch (IOException e) {
      out.write(1); // finding: UseAfterMove as warning
    }
  }

  void notThroughAFinally(Writer out, Work work) throws IOException {
    try {
      Thread.sleep(1);
      try {
        work.checked();
      } finally {
        out.close();
      }
    } catch (InterruptedException e) {
      out.write(1);
    }
  }

  void throughAResource(Writer out, Work work) throws IOException {
    try (out) {
      work.plain();
      return;
    } catch (IllegalStateException e) {
      out.write(1); // finding: UseAfterMove as warning
    }
  }

  void outOfASwitchExpression(Writer out, Work work, int key) throws IOException {
    out.close();
    try {
      System.exit(switch (key) { case 1 -> work.number(); default -> 2; });
    } catch (FileNotFoundException e) {
      out.write(1); // finding: UseAfterMove as warning
    }
  }

  void shortCircuit(List<String> names, boolean wanted) {
    for (String name : names) {
      if (wanted && names.remove(name)) {
        break;
      }
    }
  }

  <T extends Serializable & Iterable<String> & List<String>> void intersection(T names) {
    for (String name : names) {
      names.add(name); // finding: MutationWhileBorrowed as warning
    }
  }

  void labelled(List<List<String>> groups, List<String> names) {
    outer:
    for (List<String> group : groups) {
      for (String name : names) {
        if (group.contains(name)) {
          names.remove(name);
          continue outer;
        }
      }
    }
  }

  void countedLoop(List<String> names) {
    Iterator<String> cursor = new ArrayList<>(names).iterator();
    for (int i = 0; i < 3; i++, names.add("x")) {
      cursor.next();
    }
  }
}
// suggestion: fixtures.ControlFlow#countedLoop(List): Iterate over a copy (check first: the loop may be meant to visit what it adds)
