package shop;

class Till {
  interface Pool {
    void give(StringBuilder text);
  }

  void print(Pool pool, StringBuilder receipt) {
    pool.give(receipt);
    pool.give(receipt);
  }
}
