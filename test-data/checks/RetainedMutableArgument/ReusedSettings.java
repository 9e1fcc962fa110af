import java.util.List;
import java.util.Properties;

public class ReusedSettings {
  public static final class Sender {
    private final Properties settings;

    public Sender(Properties settings) {
      this.settings = settings; // finding: RetainedMutableArgument
    }

    public String topic() {
      return settings.getProperty("topic");
    }
  }

  public static final class Receiver {
    private final Properties settings;

    public Receiver(Properties settings) {
      this.settings = settings;
    }

    public String topic() {
      return settings.getProperty("topic");
    }
  }

  List<Sender> differInTopic() {
    Properties settings = new Properties();
    settings.setProperty("topic", "orders");
    Sender orders = new Sender(settings);
    settings.setProperty("topic", "refunds");
    Sender refunds = new Sender(settings);
    return List.of(orders, refunds);
  }

  List<Receiver> onlyAddsAnEntry() {
    Properties settings = new Properties();
    settings.setProperty("topic", "orders");
    Receiver first = new Receiver(settings);
    settings.setProperty("group", "second");
    Receiver second = new Receiver(settings);
    return List.of(first, second);
  }
}
