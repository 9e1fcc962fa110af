import java.text.DecimalFormat;
import java.util.ArrayList;
import java.util.List;

/** What should be one for all is one for each, or the other way round. */
public class OnePerObject {
  private static final List<String> OPEN = new ArrayList<>();
  private static final List<String> CLOSED = new ArrayList<>();
  private static final DecimalFormat PROTOTYPE = new DecimalFormat("0.00");
  private static final ThreadLocal<DecimalFormat> SAME = ThreadLocal.withInitial(() -> PROTOTYPE); // finding: UnsafeThreadShare
  private static final ThreadLocal<DecimalFormat> OWN = ThreadLocal.withInitial(DecimalFormat::new);

  synchronized void open(String name) {
    OPEN.add(name); // finding: UnsafeThreadShare "a lock of its own"
  }

  void close(String name) {
    synchronized (CLOSED) {
      CLOSED.add(name);
    }
  }

  static class Only {
    static final Only INSTANCE = new Only();
    private static final List<String> NAMES = new ArrayList<>();

    synchronized void add(String name) {
      NAMES.add(name);
    }
  }
}
