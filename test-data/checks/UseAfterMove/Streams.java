package fixtures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A stream can be operated on once. */
public class Streams {
  public static class Reused {
    long twoTerminals(List<String> words) {
      Stream<String> stream = words.stream();
      stream.forEach(System.out::println);
      return stream.count(); // finding: UseAfterMove "stream"
    }
    long intermediateResultDropped(Stream<String> words) {
      words.filter(String::isEmpty);
      return words.count(); // finding: UseAfterMove
    }
    double primitive(int[] values) {
      IntStream stream = Arrays.stream(values);
      int sum = stream.sum();
      return (double) sum / stream.count(); // finding: UseAfterMove
    }
    void inALoop(List<String> words, List<String> wanted) {
      Stream<String> stream = words.stream();
      for (String word : wanted) {
        System.out.println(stream.anyMatch(word::equals)); // finding: UseAfterMove
      }
    }
    long onOneBranch(List<String> words, boolean debug) {
      Stream<String> stream = words.stream();
      if (debug) stream.forEach(System.out::println);
      return stream.count(); // finding: UseAfterMove
    }
    private static long size(Stream<String> stream) { return stream.count(); }
    List<String> byACallee(List<String> words) {
      Stream<String> stream = words.stream();
      System.out.println(size(stream));
      return stream.toList(); // finding: UseAfterMove
    }
    long throughAnAlias(List<String> words) {
      Stream<String> first = words.stream();
      Stream<String> second = first;
      first.findFirst();
      return second.count(); // finding: UseAfterMove
    }
    long concatenated(Stream<String> a, Stream<String> b) {
      long all = Stream.concat(a, b).count();
      return all - a.count(); // finding: UseAfterMove
    }
  }

  public static class UsedOnce {
    long rebound(List<String> words, List<String> banned) { Stream<String> stream = words.stream(); for (String word : banned) stream = stream.filter(w -> !w.equals(word)); return stream.count(); }
    long supplied(Supplier<Stream<String>> streams) { return streams.get().count() + streams.get().count(); }
    long eitherWay(Stream<String> stream, int mode) { return switch (mode) { case 0 -> stream.count(); case 1 -> stream.distinct().count(); default -> 0; }; }
    long renewed(List<String> words) { Stream<String> stream = words.stream(); long n = stream.count(); stream = words.stream(); return n + stream.count(); }
    void onePerRound(List<List<String>> pages) { for (List<String> page : pages) { Stream<String> stream = page.stream(); stream.forEach(System.out::println); } }
    long eachOfMany(List<Stream<String>> streams) { long n = 0; for (Stream<String> stream : streams) n += stream.count(); return n; }
    long closedAfterwards(Path file) throws IOException { Stream<String> lines = Files.lines(file); try { return lines.count(); } finally { lines.close(); } }
    long madeParallel(List<String> words) { Stream<String> stream = words.stream(); stream.parallel(); return stream.count(); }
    boolean askedAfterwards(Stream<String> stream) { return stream.count() > 0 && stream.isParallel(); }
    long oppositeConditions(Stream<String> stream, boolean print) { if (print) stream.forEach(System.out::println); return print ? 0 : stream.count(); }
    int optionalIsNoStream(Optional<String> name) { return name.map(String::length).orElse(0) + name.map(String::hashCode).orElse(0); }
  }
}
