import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

class ClearedForRetry {
  private static void retry(BooleanSupplier attempt) {
    while (!attempt.getAsBoolean()) {}
  }

  List<String> load(List<String> source) {
    List<String> found = new ArrayList<>();
    retry(
        () -> {
          found.clear();
          found.addAll(source);
          return true;
        });
    return found;
  }
}
