package fixtures;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Nothing follows a call that never returns. */
public class Halting {
  private static void fail(String why) { throw new IllegalStateException(why); }
  private static void quit() { System.err.println("bye"); System.exit(1); }
  protected void hook() { throw new UnsupportedOperationException(); }

  void exits(List<String> names) { for (String name : names) if (name.isEmpty()) { names.remove(name); System.exit(1); } }
  void fails(List<String> names) { for (String name : names) if (name.isEmpty()) { names.clear(); fail("empty"); } }
  void quits(Writer out, boolean broken) throws IOException { if (broken) { out.close(); quit(); } out.write(1); }

  void mayBeOverridden(List<String> names) {
    for (String name : names) {
      names.clear(); // finding: MutationWhileBorrowed as warning
      hook();
    }
  }
}
