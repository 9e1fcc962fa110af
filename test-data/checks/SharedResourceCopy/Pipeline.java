import java.util.function.Predicate;
import java.util.stream.Stream;

public class Pipeline<T> implements AutoCloseable {
  private final Stream<T> items;

  public Pipeline(Stream<T> items) {
    this.items = items;
  }

  public Pipeline(T item) {
    this.items = Stream.of(item);
  }

  public Pipeline<T> distinct() {
    return new Pipeline<>(items.distinct());
  }

  public Pipeline<T> only(Predicate<T> test) {
    return new Pipeline<>(items.filter(test));
  }

  public Pipeline<T> parallel() {
    return new Pipeline<>(items.parallel());
  }

  public Pipeline<T> onClose(Runnable action) {
    return new Pipeline<>(items.onClose(action));
  }

  public Pipeline<T> copy() {
    return new Pipeline<>(items); // finding: SharedResourceCopy 
  }

  @Override
  public void close() {
    items.close();
  }
}
