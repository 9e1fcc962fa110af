import java.util.ArrayList;
import java.util.List;

public class SpentAtOnce {
  public static class Adder {
    private final List<Integer> terms;

    public Adder(List<Integer> terms) {
      this.terms = terms;
    }

    public int sum() {
      int sum = 0;
      for (int term : terms) {
        sum += term;
      }
      return sum;
    }
  }

  private final List<Integer> pending = new ArrayList<>();

  public int settle() {
    try {
      return new Adder(pending).sum();
    } finally {
      pending.clear();
    }
  }
}
