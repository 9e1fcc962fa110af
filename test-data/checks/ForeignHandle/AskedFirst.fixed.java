import java.util.ArrayList;
import java.util.List;

class AskedFirst {
  record Token(Rack rack, int hook) {}

  static final class Rack {
    private final List<String> coats = new ArrayList<>();

    Token hang(String coat) {
      coats.add(coat);
      return new Token(this, coats.size() - 1);
    }

    boolean owns(Token token) {
      return token.rack() == this;
    }

    String fetch(Token token) {
      return coats.get(token.hook());
    }
  }

  String heedsTheAnswer() {
    Rack left = new Rack();
    Rack right = new Rack();
    Token token = right.hang("cape");
    return left.owns(token) ? left.fetch(token) : right.fetch(token);
  }

  String takesItTheWrongWay() {
    Rack left = new Rack();
    Rack right = new Rack();
    Token token = right.hang("cape");
    return left.owns(token) ? "" : right.fetch(token);
  }
}
