import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Classes that no other package sees, so that it takes a caller to show the harm. */
class Witnessed {
  static class Request {
    private final Map<String, String> headers;

    private Request(Builder builder) {
      headers = Collections.unmodifiableMap(builder.headers); // finding: ShallowCopy
    }
  }

  static class Builder {
    private final Map<String, String> headers = new HashMap<>();

    Builder header(String name) {
      headers.put(name, "yes");
      return this;
    }

    Request build() {
      return new Request(this);
    }
  }

  List<Request> two() {
    Builder builder = new Builder();
    Request open = builder.build();
    return List.of(open, builder.header("Admin").build());
  }

  static class Line {
    long cents;

    void setCents(long cents) {
      this.cents = cents;
    }
  }

  static class Invoice {
    private final List<Line> lines = new ArrayList<>();

    Invoice duplicate() {
      Invoice copy = new Invoice();
      copy.lines.addAll(lines); // finding: ShallowCopy as warning
      return copy;
    }

    void waive() {
      lines.forEach(line -> line.setCents(0));
    }
  }

  Invoice waived(Invoice invoice) {
    Invoice copy = invoice.duplicate();
    copy.waive();
    return copy;
  }

  record Context(String name, Map<String, String> fields) {
    Context child(String part) {
      return new Context(name + part, fields);
    }

    void bind(String user) {
      fields.put("user", user);
    }
  }

  String line(Context parent, String user) {
    Context context = parent.child("http"); // finding: ShallowCopy as warning
    context.bind(user);
    return context.name();
  }
}
