package sample.loans;

import java.util.ArrayList;
import java.util.List;
import sample.catalogue.Catalogue;

public final class Ledger {
  private final List<Loan> prêts = new ArrayList<>();

  public synchronized void lend(Catalogue catalogue, String title) {
    if (catalogue.has(title)) {
      prêts.add(Loan.of(title));
    }
  }

  public synchronized List<Loan> loans() {
    return prêts;
  }
}
