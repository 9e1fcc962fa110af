package dev.borrowcheck.measure.speed;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a whole process used.
 *
 * @param peakMegabytes its largest resident set
 */
record Cost(double wallSeconds, double cpuSeconds, double peakMegabytes) {
  /** The cost of running one program after the other. */
  Cost then(Cost next) {
    return new Cost(
        wallSeconds + next.wallSeconds,
        cpuSeconds + next.cpuSeconds,
        Math.max(peakMegabytes, next.peakMegabytes));
  }

  static Cost median(List<Cost> costs) {
    return new Cost(
        median(costs, Cost::wallSeconds),
        median(costs, Cost::cpuSeconds),
        median(costs, Cost::peakMegabytes));
  }

  private static double median(List<Cost> costs, ToDoubleFunction<Cost> figure) {
    double[] sorted = costs.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
