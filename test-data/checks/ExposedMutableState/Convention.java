package fixtures;

import com.google.errorprone.annotations.Immutable;
import java.util.*;

// Five classes that all do it show that the module means only that their fields stay.
@Immutable
public final class Convention {
  private final List<String> values;
  public Convention(List<String> values) { this.values = values; }
  public List<String> values() { return values; }
}

@Immutable
final class Grant {
  private final List<String> values;
  public Grant(List<String> values) { this.values = values; }
  public List<String> values() { return values; }
}

@Immutable
final class Token {
  private final List<String> values;
  public Token(List<String> values) { this.values = values; }
  public List<String> values() { return values; }
}

@Immutable
final class Claim {
  private final List<String> values;
  public Claim(List<String> values) { this.values = values; }
  public List<String> values() { return values; }
}

@Immutable
final class Scope {
  private final List<String> values;
  public Scope(List<String> values) { this.values = values; }
  public List<String> values() { return values; }
}
