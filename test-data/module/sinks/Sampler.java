public class Sampler {
  public void run(Output output, int rounds) {
    int[] sample = new int[1];
    for (int round = 0; round < rounds; round++) {
      sample[0] = round;
      output.accept(sample); // finding: RepeatedAlias as warning
    }
  }

  public void runAfresh(Output output, int rounds) {
    for (int round = 0; round < rounds; round++) {
      output.accept(new int[] {round});
    }
  }
}
