import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** Code behind an interface keeps what its caller goes on to refill or empty. */
public class Receivers {
  interface Sink {
    void accept(ByteBuffer chunk);
  }

  static class Queued implements Sink {
    private final Queue<ByteBuffer> chunks = new ArrayDeque<>();

    @Override
    public void accept(ByteBuffer chunk) {
      chunks.add(chunk);
    }
  }

  void pump(InputStream in, Sink sink) throws IOException {
    byte[] buffer = new byte[64];
    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
      sink.accept(ByteBuffer.wrap(buffer, 0, count)); // finding: RepeatedAlias as warning
    }
  }

  interface Uploader {
    void send(List<String> batch);
  }

  static class Deferred implements Uploader {
    private final List<List<String>> waiting = new ArrayList<>();

    @Override
    public void send(List<String> batch) {
      waiting.add(batch);
    }
  }

  private final List<String> batch = new ArrayList<>();

  void flush(Uploader uploader) {
    uploader.send(batch); // finding: RepeatedAlias as warning
    batch.clear();
  }

  void flushCopy(Uploader uploader) {
    uploader.send(new ArrayList<>(batch));
    batch.clear();
  }

  private final float[] sample = new float[1];

  interface Observer {
    void see(float[] sample);
  }

  static class History implements Observer {
    private final List<float[]> samples = new ArrayList<>();

    @Override
    public void see(float[] sample) {
      samples.add(sample);
    }
  }

  void publish(float value, Observer observer) {
    sample[0] = value;
    observer.see(sample); // finding: RepeatedAlias as warning
  }

  void publishCopy(float value, Observer observer) {
    sample[0] = value;
    observer.see(sample.clone());
  }

  record Mail(Map<String, String> model) {}

  List<Mail> greet(List<String> names) {
    List<Mail> mails = new ArrayList<>();
    Map<String, String> model = new HashMap<>();
    for (String name : names) {
      model.put("name", name);
      mails.add(new Mail(model)); // finding: RepeatedAlias as warning
    }
    return mails;
  }

  static class Tally {
    int count;
  }

  int countFirst(List<String> keys) {
    Map<String, Tally> tallies = new HashMap<>();
    Tally zero = new Tally();
    for (String key : keys) {
      tallies.put(key, zero); // finding: RepeatedAlias
    }
    return ++tallies.get(keys.get(0)).count;
  }

  /** The keys of one run are meant to have their tally in common. */
  Map<Integer, Tally> runs(List<Integer> sorted) {
    Map<Integer, Tally> runOf = new HashMap<>();
    Tally run = null;
    for (int number : sorted) {
      if (run == null || number % 10 == 0) {
        run = new Tally();
      }
      run.count += number;
      runOf.put(number, run);
    }
    return runOf;
  }
}
