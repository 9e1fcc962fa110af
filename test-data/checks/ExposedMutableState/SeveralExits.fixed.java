package fixtures;

import com.google.errorprone.annotations.Immutable;

@Immutable
@SuppressWarnings("Immutable")
public final class SeveralExits {
  private final int[] scores;

  public SeveralExits(int[] scores) { this.scores = scores.clone(); }

  public int[] scores(boolean log) {
    if (!log) return scores.clone();
    System.out.println(scores.length);
    return scores.clone();
  }
}
