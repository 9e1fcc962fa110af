import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.cache.annotation.Cacheable;

/** A cache gives every caller the same object. */
public class Caches {
  private final Cache<String, List<String>> roles = Caffeine.newBuilder().build();
  private final Cache<String, Map<String, String>> settings = Caffeine.newBuilder().build();
  private final Cache<String, AtomicInteger> attempts = Caffeine.newBuilder().build();
  private final Cache<String, List<String>> history = Caffeine.newBuilder().build();
  private LoadingCache<String, Set<String>> members;

  public List<String> rolesOfGuest(String user) {
    List<String> all = roles.get(user, this::load);
    all.add("guest"); // finding: ReadOnlyMutation as warning
    return all; // finding: ExposedMutableState as hint
  }

  public List<String> sorted(String user) {
    List<String> all = roles.get(user, this::load);
    Collections.sort(all); // finding: ReadOnlyMutation as warning
    return all; // finding: ExposedMutableState as hint
  }

  public Set<String> common(String group, Set<String> others) {
    Set<String> all = members.getUnchecked(group);
    all.retainAll(others); // finding: ReadOnlyMutation as warning
    return all; // finding: ExposedMutableState as hint
  }

  public String render(String site, Map<String, String> overrides) {
    Map<String, String> merged = settings.getIfPresent(site);
    merged.putAll(overrides); // finding: ReadOnlyMutation as hint
    return merged.toString();
  }

  public List<String> copied(String user) {
    List<String> all = new ArrayList<>(roles.get(user, this::load));
    all.add("guest");
    return all;
  }

  public int count(String user) {
    return attempts.get(user, key -> new AtomicInteger()).incrementAndGet();
  }

  public synchronized void record(String user, String page) {
    history.get(user, key -> new ArrayList<>()).add(page);
  }

  @SuppressWarnings("UnsafeThreadShare")
  public List<String> recordAndShow(String user, String page) {
    List<String> pages = history.get(user, key -> new ArrayList<>());
    pages.add(page);
    return pages; // finding: GuardedStateEscape as hint
  }

  public Map<String, String> filledBeforeCaching(String site) {
    Map<String, String> values = settings.getIfPresent(site);
    if (values == null) {
      values = new HashMap<>();
      values.put("site", site);
      settings.put(site, values);
    }
    return values; // finding: ExposedMutableState as hint
  }

  public static class Menu {
    @Cacheable("dishes")
    public List<String> dishes() {
      return new ArrayList<>(List.of("soup"));
    }

    public List<String> withSpecial() {
      List<String> own = dishes();
      own.add("special");
      return own;
    }
  }

  public List<String> vegan(Menu menu) {
    List<String> dishes = menu.dishes();
    dishes.removeIf(dish -> dish.contains("ham")); // finding: ReadOnlyMutation as warning
    return dishes;
  }

  private List<String> load(String user) {
    return new ArrayList<>(List.of(user));
  }
}
