package fixtures;

public class Itself {
  private int seen;

  private int note(Itself dialog) {
    dialog.seen = 1;
    return seen;
  }

  int start() {
    return note(this); // finding: AliasedArguments as hint
  }
}
