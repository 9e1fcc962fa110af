import java.util.*;

public class Example {
  static class Request {
    private final List<String> headers;

    Request() {
      headers = new ArrayList<>();
    }

    Request(Request other) {
      headers = other.headers; // finding: ShallowCopy
    }

    void addHeader(String header) {
      headers.add(header);
    }
  }

  public static void main(String[] args) {
    Request template = new Request();
    new Request(template).addHeader("Authorization: secret");
    assert template.headers.isEmpty() : "the template has its copy's header";
  }
}
