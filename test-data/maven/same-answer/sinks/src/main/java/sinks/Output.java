package sinks;

public interface Output {
  void accept(int[] sample);
}
