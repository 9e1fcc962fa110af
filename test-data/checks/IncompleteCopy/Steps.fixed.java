import java.util.ArrayList;
import java.util.List;

/** The copy is made by a private constructor, or into an object that exists already. */
public class Steps {
  public static class Pool {
    private String name;
    private int size;
    private boolean daemon;

    public Pool() {}

    private Pool(Pool other) {
      name = other.name;
      size = other.size;
      daemon = other.daemon;
    }

    public Pool copy() {
      return new Pool(this);
    }

    public void setDaemon(boolean daemon) {
      this.daemon = daemon;
    }
  }

  public static class Finished {
    private String name;
    private int size;
    private boolean daemon;

    public Finished() {}

    private Finished(Finished other) {
      name = other.name;
      size = other.size;
    }

    public Finished copy() {
      Finished copy = new Finished(this);
      copy.daemon = daemon;
      return copy;
    }

    public void setDaemon(boolean daemon) {
      this.daemon = daemon;
    }
  }

  public static class Clamped {
    private int width;
    private int height;
    private int margin;
    private int area;

    public Clamped() {}

    public Clamped(Clamped other) {
      width = other.width;
      height = other.height;
      margin = other.margin;
    }

    public void setMargin(int margin) {
      this.margin = Math.max(0, margin);
    }

    public void paint(int pixels) {
      area += pixels;
    }
  }

  public static class Style {
    private List<String> fonts = new ArrayList<>();
    private int size;
    private boolean bold;

    public void copyFrom(Style other) { // finding: IncompleteCopy
      fonts = new ArrayList<>(other.fonts);
      size = other.size;
    }

    public void setBold(boolean bold) {
      this.bold = bold;
    }
  }

  /** A default counts alike in a constructor and in an initialiser, as in a class file. */
  public static class Request {
    private final String method;
    private final String path;
    private int retries;

    public Request(String method, String path) {
      this.method = method;
      this.path = path;
      this.retries = 3;
    }

    public Request copy() { // finding: IncompleteCopy
      return new Request(method, path);
    }

    public void setRetries(int retries) {
      this.retries = retries;
    }
  }

  public static class Accepted {
    private String name;
    private int size;
    private boolean daemon;

    public Accepted() {}

    @SuppressWarnings("CopyConstructorMissesField")
    public Accepted(Accepted other) {
      name = other.name;
      size = other.size;
    }

    public void setDaemon(boolean daemon) {
      this.daemon = daemon;
    }
  }

  /** Equality is by the key alone, so it does not say which fields a copy needs. */
  public static class Account {
    private long id;
    private String owner;
    private String branch;
    private String currency;
    private int limit;

    public Account() {}

    public Account(Account other) {
      id = other.id;
      owner = other.owner;
      branch = other.branch;
      currency = other.currency;
      limit = other.limit;
    }

    public void setLimit(int limit) {
      this.limit = limit;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Account account && id == account.id;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(id);
    }
  }
}
// suggestion: Steps.Pool#Pool(Pool): Copy 'daemon' too (check first: the copy may leave out 'daemon' on purpose)
// suggestion: Steps.Clamped#Clamped(Clamped): Copy 'margin' too (check first: the copy may leave out 'margin' on purpose)
// suggestion: Steps.Account#Account(Account): Copy 'limit' too (check first: the copy may leave out 'limit' on purpose)
