/** A mutator that returns its object is taken to give a new one. */
public class Fluent {
  Options overwriting() {
    return Options.DEFAULT.overwrite(true); // finding: ReadOnlyMutation as warning
  }

  Options ownOverwriting() {
    return new Options().overwrite(true);
  }

  void configure() {
    Options.DEFAULT.overwrite(true).overwrite(false);
  }

  double above(Arena arena) {
    return arena.spawn().up(2).height; // finding: ReadOnlyMutation as warning
  }
}

class Options {
  static final Options DEFAULT = new Options();
  private boolean overwrites;

  Options overwrite(boolean value) {
    overwrites = value;
    return this;
  }
}

class Place {
  double height;

  Place(double height) {
    this.height = height;
  }

  Place up(double by) {
    height += by;
    return this;
  }
}

class Arena {
  private final Place spawn;

  Arena(Place spawn) {
    this.spawn = new Place(spawn.height);
  }

  Place spawn() {
    return spawn;
  }
}
