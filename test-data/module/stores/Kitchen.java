import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;

public class Kitchen {
  private final Menu menu = new Menu();
  private final Leases leases = new Leases(new ConcurrentHashMap<>());

  public void open(String... dishes) {
    menu.setDishes(Arrays.asList(dishes)); // finding: ReadOnlyMutation as warning
  }

  public void tick(long now) {
    leases.expire(now);
    menu.addSpecial("soup");
  }
}
