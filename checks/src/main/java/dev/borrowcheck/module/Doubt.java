package dev.borrowcheck.module;

/** A "may" in a finding's evidence. Each kind that applies lowers the finding by one level. */
public enum Doubt {
  OBJECT("it may be another object"),
  ROUTE("it depends on a condition or a call that could not be decided"),
  TESTED("the code tests for this case, or sets a flag for it"),
  CLASS("the object's class is not known"),
  UNKNOWN_CODE("code that is not in sight may see to it"),
  INTENT("the sharing may be the point"),
  CALLER("it takes a caller that is not in sight");

  private final String reason;

  Doubt(String reason) {
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
