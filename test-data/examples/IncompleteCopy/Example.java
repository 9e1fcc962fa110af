public class Example {
  public static class Endpoint {
    private String host;
    private int port;
    private boolean secure;

    public Endpoint(String host, int port, boolean secure) {
      this.host = host;
      this.port = port;
      this.secure = secure;
    }

    public Endpoint(Endpoint other) { // finding: IncompleteCopy
      host = other.host;
      port = other.port;
    }

    public String url() {
      return (secure ? "https://" : "http://") + host + ":" + port;
    }
  }

  public static void main(String[] args) {
    Endpoint copy = new Endpoint(new Endpoint("example.org", 443, true));
    assert copy.url().startsWith("https") : "the copy lost TLS";
  }
}
