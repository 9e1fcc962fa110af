package fixtures;

import static com.google.common.base.Preconditions.checkState;

import java.util.*;

/** What a precondition refuses does not happen. */
public class Required {
  private final List<String> orphans = new ArrayList<>();

  private void connect(String block, boolean mayDefer) {
    if (block.isEmpty()) {
      checkState(mayDefer, "already deferred");
      orphans.add(block);
    }
  }

  void retry() { for (String orphan : orphans) connect(orphan, false); }

  void defer() { for (String orphan : orphans) connect(orphan, true); } // finding: MutationWhileBorrowed as warning
}
