public class Audit {
  public int countOpen(Ledger ledger) {
    synchronized (ledger) {
      return ledger.open().size();
    }
  }

  public int countSettled(Ledger ledger) {
    int letters = 0;
    for (String entry : ledger.settled()) {
      letters += entry.length();
    }
    return letters;
  }
}
