package plans;

import sinks.Output;

/** Only the sibling module shows that an Output keeps what it is given. */
public class Sampler {
  public void run(Output output, int rounds) {
    int[] sample = new int[1];
    for (int round = 0; round < rounds; round++) {
      sample[0] = round;
      output.accept(sample);
    }
  }
}
