package joint;

class Punctuation {
  static final String END = "!";
}
