import java.util.ArrayDeque;
import java.util.Queue;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterRegistry;

class OwnConverters {
  private static class Replies implements Converter<String, String> {
    private final Queue<String> expected = new ArrayDeque<>();

    @Override
    public String convert(String reply) {
      return expected.remove() + reply;
    }
  }

  private static class Numbering implements Converter<String, String> {
    private final Queue<String> seen = new ArrayDeque<>();

    @Override
    public String convert(String text) {
      seen.add(text); // finding: UnsafeThreadShare
      return seen.size() + text;
    }
  }

  private final Queue<Converter<String, String>> pending = new ArrayDeque<>();

  void send() {
    pending.add(new Replies());
  }

  void register(ConverterRegistry registry) {
    registry.addConverter(new Numbering());
  }
}
