package sinks;

import java.util.ArrayList;
import java.util.List;

public class Recording implements Output {
  private final List<int[]> samples = new ArrayList<>();

  @Override
  public void accept(int[] sample) {
    samples.add(sample);
  }
}
