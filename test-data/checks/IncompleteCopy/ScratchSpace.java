public class ScratchSpace {
  public static class Transform {
    private final float[] values = new float[2];
    private final float[] operand = new float[2];

    public Transform(Transform other) {
      System.arraycopy(other.values, 0, values, 0, 2);
    }

    public void scale(float x, float y) {
      operand[0] = x;
      operand[1] = y;
      multiply(values, operand);
    }

    private static void multiply(float[] into, float[] by) {
      into[0] *= by[0];
      into[1] *= by[1];
    }
  }

  public static class Smoothed {
    private final float[] values = new float[2];
    private final float[] recent = new float[2];

    public Smoothed(Smoothed other) { // finding: IncompleteCopy
      System.arraycopy(other.values, 0, values, 0, 2);
    }

    public float next(int step, float sample) {
      recent[step % 2] = sample;
      return recent[0] + recent[1];
    }
  }

  public static class Weighted {
    private final float[] values = new float[2];
    private final float[] weights = new float[2];

    public Weighted(Weighted other) { // finding: IncompleteCopy
      System.arraycopy(other.values, 0, values, 0, 2);
    }

    public void weigh(int index, float weight) {
      weights[index] = weight;
    }

    public float get(int index) {
      return values[index] * weights[index];
    }
  }
}
