import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import jakarta.annotation.PostConstruct;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSessionEvent;
import jakarta.servlet.http.HttpSessionListener;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.security.MessageDigest;
import java.text.DecimalFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.servlet.HandlerInterceptor;

/** Objects that a container calls from many threads. */
public class Containers {
  public static class Greeting extends HttpServlet {
    private final SimpleDateFormat day = new SimpleDateFormat("yyyy-MM-dd");
    private final List<String> pages = new ArrayList<>();
    private final AtomicLong served = new AtomicLong();
    private String visitor;
    private String banner;
    private int hits;

    @Override
    public void init() {
      pages.add("index");
      day.setTimeZone(TimeZone.getTimeZone("UTC"));
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
      visitor = request.getParameter("name"); // finding: UnsafeThreadShare "one call"
      hits++; // finding: UnsafeThreadShare
      served.incrementAndGet();
      if (banner == null) {
        banner = getInitParameter("banner");
      }
      response.getWriter().println(banner + visitor + pages.get(0));
      response.getWriter().println(day.format(new Date())); // finding: UnsafeThreadShare
    }
  }

  public static class Download extends HttpServlet {
    private final byte[] chunk = new byte[512];
    private HttpServletResponse current;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
      current = response; // finding: UnsafeThreadShare
      int length = request.getInputStream().read(chunk); // finding: UnsafeThreadShare
      send(length);
    }

    private void send(int length) throws IOException {
      current.getOutputStream().write(chunk, 0, length);
    }
  }

  public static class Throttle implements Filter {
    private final Map<String, Integer> calls = new HashMap<>();
    private final Set<String> exempt = new HashSet<>();

    @Override
    public void init(FilterConfig config) {
      exempt.add(config.getInitParameter("exempt"));
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
        throws IOException, ServletException {
      if (!exempt.contains(request.getRemoteAddr())) {
        calls.merge(request.getRemoteAddr(), 1, Integer::sum); // finding: UnsafeThreadShare
      }
      chain.doFilter(request, response);
    }
  }

  public static class Stopwatch implements HandlerInterceptor {
    private long started;

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
      started = System.nanoTime(); // finding: UnsafeThreadShare
      return true;
    }

    @Override
    public void afterCompletion(HttpServletRequest request, HttpServletResponse response, Object handler, Exception failure) {
      response.setHeader("Took", Long.toString(System.nanoTime() - started));
    }
  }

  @RestController
  public static class Notes {
    private static final DecimalFormat PRICE = new DecimalFormat("0.00");
    private final List<String> notes = new ArrayList<>();
    private final StringBuilder page = new StringBuilder();
    private final List<String> safe = Collections.synchronizedList(new ArrayList<>());
    private long nextId;

    @PostMapping
    public long add(String note) {
      notes.add(note); // finding: UnsafeThreadShare
      safe.add(note);
      return ++nextId; // finding: UnsafeThreadShare
    }

    @GetMapping
    String render(double price) {
      page.setLength(0); // finding: UnsafeThreadShare
      return page + PRICE.format(price); // finding: UnsafeThreadShare
    }
  }

  @Service
  public static class Rates implements InitializingBean {
    private final Map<String, Double> cached = new HashMap<>();
    private final Map<String, Double> fixed = new HashMap<>();
    private final Map<String, Double> concurrent = new ConcurrentHashMap<>();
    private final Map<String, List<Double>> history = new ConcurrentHashMap<>();
    private final Calendar calendar = Calendar.getInstance();
    private final ThreadLocal<SimpleDateFormat> own = ThreadLocal.withInitial(SimpleDateFormat::new);
    private MessageDigest digest;
    private List<String> sources;
    private String currency;
    private boolean paused;

    @Autowired
    public void setSources(List<String> sources) {
      this.sources = sources;
    }

    public void setCurrency(String currency) {
      this.currency = currency;
    }

    @PostConstruct
    public void start() throws Exception {
      digest = MessageDigest.getInstance("SHA-256");
      load();
    }

    @Override
    public void afterPropertiesSet() {
      fixed.put("CHF", 1.1);
    }

    public void load() {
      fixed.put(currency, 1.0); // finding: UnsafeThreadShare as hint
    }

    public double rate(String code) {
      concurrent.put(code, fixed.get(code));
      return cached.computeIfAbsent(code, key -> 1.0); // finding: UnsafeThreadShare
    }

    public void quote(String code, double rate) {
      history.computeIfAbsent(code, key -> new ArrayList<>()).add(rate); // finding: UnsafeThreadShare
    }

    public void forget(String code) {
      history.computeIfPresent(code, (key, rates) -> { rates.clear(); return rates; });
    }

    public void pause() {
      paused = true;
    }

    public int year(Date date) {
      calendar.setTime(date); // finding: UnsafeThreadShare
      return calendar.get(Calendar.YEAR);
    }

    public byte[] sign(byte[] body) {
      return digest.digest(body); // finding: UnsafeThreadShare
    }

    public String show(Date date) {
      return own.get().format(date) + new SimpleDateFormat().format(date) + sources.size();
    }
  }

  @Service
  public static class Locked {
    private final SimpleDateFormat day = new SimpleDateFormat();
    private final List<String> seen = new ArrayList<>();
    private final ReentrantLock lock = new ReentrantLock();
    private volatile Map<String, String> table = Map.of();
    private final List<String> batch = new ArrayList<>();

    public synchronized String show(Date date) {
      return day.format(date);
    }

    public void see(String name) {
      lock.lock();
      try {
        seen.add(name);
      } finally {
        lock.unlock();
      }
    }

    public void replace(Map<String, String> next) {
      table = Map.copyOf(next);
    }

    @Scheduled
    public void flush() {
      batch.add("tick");
      batch.clear();
    }
  }

  @Component
  public static class Refreshed {
    private final Map<String, String> flags = new HashMap<>();

    @Scheduled
    void refresh() {
      flags.clear(); // finding: UnsafeThreadShare
    }

    public String flag(String name) {
      return flags.get(name);
    }
  }

  @Component
  public static class Recent {
    private final Map<String, String> pages = new LinkedHashMap<>(16, 0.75f, true);
    private final List<String> hosts = new ArrayList<>();

    public void setHosts(List<String> configured) {
      hosts.addAll(configured); // finding: UnsafeThreadShare as hint
    }

    public String page(String name) {
      return pages.get(name); // finding: UnsafeThreadShare
    }
  }

  public static class Sessions implements HttpSessionListener {
    private int open;

    @Override
    public void sessionCreated(HttpSessionEvent event) {
      open++; // finding: UnsafeThreadShare
    }
  }

  @Component
  @Scope("prototype")
  public static class Draft {
    private final List<String> lines = new ArrayList<>();

    public void add(String line) {
      lines.add(line);
    }
  }

  @Component
  @RequestScope
  public static class Basket {
    private final List<String> items = new ArrayList<>();

    public void add(String item) {
      items.add(item);
    }
  }

  @RestController
  public static class Shop {
    @Autowired private Basket basket;

    @PostMapping
    public void buy(String item) {
      basket.add(item);
    }
  }

  @Configuration
  public static class Wiring {
    private final List<String> names = new ArrayList<>();

    @Bean
    public Object clock() {
      names.add("clock");
      return new Object();
    }
  }

  @Path("perRequest")
  public static class Search {
    private final List<String> hits = new ArrayList<>();

    @GET
    public int find(String word) {
      hits.add(word);
      return hits.size();
    }
  }

  @Path("shared")
  @Singleton
  public static class SharedSearch {
    private final List<String> hits = new ArrayList<>();

    @GET
    public int find(String word) {
      hits.add(word); // finding: UnsafeThreadShare
      return hits.size();
    }
  }

  @ApplicationScoped
  public static class Invoices {
    private final SimpleDateFormat day = new SimpleDateFormat();
    @Inject private Cart cart;

    public Date due(String text) throws Exception {
      cart.add(text);
      return day.parse(text); // finding: UnsafeThreadShare
    }
  }

  @RequestScoped
  public static class Cart {
    private final List<String> items = new ArrayList<>();

    public void add(String item) {
      items.add(item);
    }
  }

  @ChannelHandler.Sharable
  public static class ForAllChannels extends SimpleChannelInboundHandler<String> {
    private final List<String> lines = new ArrayList<>();

    @Override
    protected void channelRead0(ChannelHandlerContext context, String line) {
      lines.add(line); // finding: UnsafeThreadShare
    }
  }

  @ChannelHandler.Sharable
  public static class SetUpByItsMaker extends SimpleChannelInboundHandler<String> {
    private final List<Runnable> watchers = new ArrayList<>();

    public void watch(Runnable watcher) {
      watchers.add(watcher); // finding: UnsafeThreadShare as hint
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, String line) {
      watchers.forEach(Runnable::run);
    }
  }

  static ChannelHandler watched(Runnable watcher) {
    SetUpByItsMaker handler = new SetUpByItsMaker();
    handler.watch(watcher);
    return handler;
  }

  public static class ForOneChannel extends SimpleChannelInboundHandler<String> {
    private final List<String> lines = new ArrayList<>();

    @Override
    protected void channelRead0(ChannelHandlerContext context, String line) {
      lines.add(line);
    }
  }

  @jakarta.ejb.Singleton
  public static class LockedByContainer {
    private final List<String> jobs = new ArrayList<>();

    public void add(String job) {
      jobs.add(job);
    }
  }

  @jakarta.ejb.Singleton
  @ConcurrencyManagement(ConcurrencyManagementType.BEAN)
  public static class LockedByNobody {
    private final List<String> jobs = new ArrayList<>();

    public void add(String job) {
      jobs.add(job); // finding: UnsafeThreadShare
    }
  }
}
