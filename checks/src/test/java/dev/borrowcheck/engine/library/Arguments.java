package dev.borrowcheck.engine.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.nio.file.CopyOption;
import java.nio.file.FileVisitOption;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes arguments by their types. It makes no address and no file name, so a method that needs one
 * is never called.
 */
final class Arguments {
  /** Each method is tried with each row: the samples hold "a" and have no "z". */
  private static final List<List<String>> OBJECTS =
      List.of(
          List.of("a", "a", "z"),
          List.of("z", "z", "z"),
          List.of("a", "z", "z"),
          List.of("c", "y", "z"));

  private static final List<List<Integer>> NUMBERS =
      List.of(List.of(0, 1, 2), List.of(1, 1, 1), List.of(2, 0, 1), List.of(1, 3, 0));

  static final int VARIANTS = OBJECTS.size();

  private static final Map<Class<?>, Object> CONSTANTS =
      Map.of(
          boolean.class,
          false,
          char.class,
          'z',
          Charset.class,
          UTF_8,
          Locale.class,
          Locale.ROOT,
          TimeUnit.class,
          TimeUnit.NANOSECONDS,
          Duration.class,
          Duration.ofNanos(1),
          Comparator.class,
          Comparator.comparing(String::valueOf),
          Collector.class,
          Collectors.counting(),
          IntFunction.class,
          (IntFunction<Object[]>) Object[]::new);

  private static final Set<Class<?>> OPTIONS =
      Set.of(OpenOption.class, CopyOption.class, FileVisitOption.class, LinkOption.class);

  private final Samples samples;
  private final int variant;
  private final @Nullable String text;
  private int objects;
  private int numbers;

  /** Takes what to pass for a string, if the sample needs a certain one. */
  Arguments(Samples samples, int variant, @Nullable String text) {
    this.samples = samples;
    this.variant = variant;
    this.text = text;
  }

  /** Null if no such argument can be made. */
  @Nullable Object next(Class<?> type) throws Exception {
    if (CONSTANTS.containsKey(type)) {
      return CONSTANTS.get(type);
    } else if (type.isAssignableFrom(String.class)) {
      return text != null ? text : OBJECTS.get(variant).get(Math.min(objects++, 2));
    } else if (type.isPrimitive()) {
      return number(type, NUMBERS.get(variant).get(numbers++ % 3));
    } else if (type.isArray() && OPTIONS.contains(type.getComponentType())) {
      return Array.newInstance(type.getComponentType(), 0);
    } else if (type.getName().startsWith("java.lang.foreign.ValueLayout")) {
      return Foreign.layout(type);
    } else if (isFunction(type)) {
      return Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type}, answer());
    }
    return samples.argument(type);
  }

  private static Object number(Class<?> type, int value) {
    return switch (type.getName()) {
      case "byte" -> (Object) (byte) value;
      case "short" -> (Object) (short) value;
      default -> (Object) value;
    };
  }

  private static boolean isFunction(Class<?> type) {
    return type.getPackageName().equals("java.util.function")
        || type == Runnable.class
        || type == Callable.class
        || type == com.google.common.base.Function.class
        || type == com.google.common.base.Predicate.class;
  }

  /** Predicates accept everything, and other functions give something new. */
  private static InvocationHandler answer() {
    return (proxy, method, arguments) -> {
      Class<?> type = method.getReturnType();
      if (method.isDefault()) {
        return InvocationHandler.invokeDefault(proxy, method, arguments);
      } else if (type == boolean.class) {
        return true;
      }
      return type.isPrimitive() && type != void.class
          ? Array.get(Array.newInstance(type, 1), 0)
          : "z";
    };
  }
}
