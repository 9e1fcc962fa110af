package sample.loans;

import java.util.ArrayList;
import java.util.List;
import org.opentest4j.AssertionFailedError;

public final class Recorder {
  private final List<Loan> reçus = new ArrayList<>();

  public synchronized void record(Loan loan) {
    if (loan.title().isEmpty()) {
      throw new AssertionFailedError("no title");
    }
    reçus.add(loan);
  }

  public synchronized List<Loan> recorded() {
    return reçus;
  }
}
