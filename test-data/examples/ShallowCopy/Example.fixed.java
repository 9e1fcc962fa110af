import java.util.*;

public class Example {
  static class Request {
    private final List<String> headers;

    Request() {
      headers = new ArrayList<>();
    }

    Request(Request other) {
      headers = new ArrayList<>(other.headers);
    }

    void addHeader(String header) {
      headers.add(header);
    }
  }

  public static void main(String[] args) {
    Request template = new Request();
    Request login = new Request(template);
    login.addHeader("Authorization: secret");
    boolean leaked = template.headers.containsAll(login.headers);
    assert !leaked : "the template has its copy's header";
  }
}
