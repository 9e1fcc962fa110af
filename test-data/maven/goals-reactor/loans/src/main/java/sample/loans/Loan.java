package sample.loans;

import com.google.auto.value.AutoValue;

@AutoValue
public abstract class Loan {
  public abstract String title();

  static Loan of(String title) {
    // A name that only Java 8 accepts.
    String _ = title.trim();
    return new AutoValue_Loan(_);
  }
}
