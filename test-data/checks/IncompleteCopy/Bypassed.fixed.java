/** A copy constructor skips that of its superclass, or forgets a flag that a method turns on. */
public class Bypassed {
  public static class Definition {
    String scope = "single";
    boolean isLazy;

    public Definition() {}

    public Definition(Definition other) {
      scope = other.scope;
      isLazy = other.isLazy;
    }

    void defer() {
      scope = "session";
      isLazy = true;
    }
  }

  public static class Factory extends Definition {
    String method;

    public Factory(Factory other) {
      method = other.method;
      scope = other.scope;
      isLazy = other.isLazy;
    }
  }

  public static class Alias extends Definition {
    String target;

    public Alias(Alias other) {
      super(other);
      target = other.target;
    }
  }

  public static class Scan {
    private String start = "";
    private int limit;
    private boolean isReversed;

    public Scan(Scan other) {
      start = other.start;
      limit = other.limit;
      isReversed = other.isReversed;
    }

    public Scan reverse() {
      isReversed = true;
      return this;
    }
  }
}
// suggestion: Bypassed.Factory#Factory(Factory): Copy 'scope', 'isLazy' too (check first: the copy may leave out 'scope', 'isLazy' on purpose)
// suggestion: Bypassed.Scan#Scan(Scan): Copy 'isReversed' too (check first: the copy may leave out 'isReversed' on purpose)
