package dev.borrowcheck.incremental;

import com.google.gson.Gson;
import dev.borrowcheck.driver.Verdict;
import dev.borrowcheck.engine.domain.Question;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What a run of one source set leaves for the next. Files are named by their paths. */
public final class Ledger {
  private static final long CLASS_FILES = Hashes.key(Question.CLASS_FILES, 0);

  /** A file's verdict, and the sorted keys of the questions that led to it. */
  static final class Result {
    final Verdict verdict;
    final long[] asked;

    Result(Verdict verdict, long[] asked) {
      this.verdict = verdict;
      this.asked = asked;
    }
  }

  final Map<String, Facts> facts = new HashMap<>();
  final Map<String, Result> results = new HashMap<>();
  final Map<Long, Answer> answers = new HashMap<>();

  /** See {@link Sources#surroundings}. */
  final Set<Integer> surroundings = new HashSet<>();

  /** An empty one, as before a first run. */
  public Ledger() {}

  void add(Map<Long, Answer> fresh) {
    fresh.forEach(
        (key, answer) ->
            answers.merge(key, answer, key == CLASS_FILES ? Answer::and : (before, now) -> now));
  }

  /** If so, there is no telling which answers are stale. */
  boolean classFilesRestOn(Set<Long> changed) {
    Answer classFiles = answers.get(CLASS_FILES);
    return classFiles != null && Hashes.meet(classFiles.asked, Hashes.sorted(changed));
  }

  /** Throws a {@code RuntimeException} if the bytes are not a ledger's. */
  public static Ledger decode(ByteBuffer in) {
    Ledger ledger = new Ledger();
    Gson gson = new Gson();
    for (int left = in.getInt(); left > 0; left--) {
      ledger.facts.put(text(in), new Facts(in.getLong(), longs(in), longs(in), ints(in), ints(in)));
    }
    for (int left = in.getInt(); left > 0; left--) {
      String file = text(in);
      String json = text(in);
      Verdict verdict = json.isEmpty() ? Verdict.CLEAN : gson.fromJson(json, Verdict.class);
      ledger.results.put(file, new Result(verdict, longs(in)));
    }
    for (int left = in.getInt(); left > 0; left--) {
      ledger.answers.put(in.getLong(), new Answer(longs(in), in.getInt()));
    }
    Arrays.stream(ints(in)).forEach(ledger.surroundings::add);
    return ledger;
  }

  public byte[] encode() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Gson gson = new Gson();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(facts.size());
      for (Map.Entry<String, Facts> file : facts.entrySet()) {
        write(file.getKey(), out);
        out.writeLong(file.getValue().text);
        write(file.getValue().keys, out);
        write(file.getValue().shares, out);
        write(file.getValue().lookups, out);
        write(file.getValue().braces, out);
      }
      out.writeInt(results.size());
      for (Map.Entry<String, Result> file : results.entrySet()) {
        Verdict verdict = file.getValue().verdict;
        write(file.getKey(), out);
        write(verdict.equals(Verdict.CLEAN) ? "" : gson.toJson(verdict), out);
        write(file.getValue().asked, out);
      }
      out.writeInt(answers.size());
      for (Map.Entry<Long, Answer> answer : answers.entrySet()) {
        out.writeLong(answer.getKey());
        write(answer.getValue().asked, out);
        out.writeInt(answer.getValue().value);
      }
      write(surroundings.stream().mapToInt(Integer::intValue).toArray(), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Reads the length of an array, and steps over its elements, which it returns. */
  private static ByteBuffer array(ByteBuffer in, int elementBytes) {
    int length = Math.multiplyExact(in.getInt(), elementBytes);
    ByteBuffer elements = in.slice(in.position(), length);
    in.position(in.position() + length);
    return elements;
  }

  private static long[] longs(ByteBuffer in) {
    ByteBuffer elements = array(in, Long.BYTES);
    long[] values = new long[elements.remaining() / Long.BYTES];
    elements.asLongBuffer().get(values);
    return values;
  }

  private static int[] ints(ByteBuffer in) {
    ByteBuffer elements = array(in, Integer.BYTES);
    int[] values = new int[elements.remaining() / Integer.BYTES];
    elements.asIntBuffer().get(values);
    return values;
  }

  /** As UTF-16 units, which any string has. */
  private static String text(ByteBuffer in) {
    return array(in, Character.BYTES).asCharBuffer().toString();
  }

  private static void write(long[] values, DataOutputStream out) throws IOException {
    ByteBuffer array = ByteBuffer.allocate(Integer.BYTES + values.length * Long.BYTES);
    array.putInt(values.length).asLongBuffer().put(values);
    out.write(array.array());
  }

  private static void write(int[] values, DataOutputStream out) throws IOException {
    ByteBuffer array = ByteBuffer.allocate(Integer.BYTES + values.length * Integer.BYTES);
    array.putInt(values.length).asIntBuffer().put(values);
    out.write(array.array());
  }

  private static void write(String text, DataOutputStream out) throws IOException {
    ByteBuffer array = ByteBuffer.allocate(Integer.BYTES + text.length() * Character.BYTES);
    array.putInt(text.length()).asCharBuffer().put(text);
    out.write(array.array());
  }
}
