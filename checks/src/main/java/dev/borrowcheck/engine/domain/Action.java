package dev.borrowcheck.engine.domain;

/** What code does to an object. The operands of each are named in brackets. */
public enum Action {
  /** Reads its contents [key]. */
  READ,
  /**
   * Turns it into text. A flow keeps this only of a collection; of a sublist, which can fail, as a
   * read.
   */
  PRINT,
  /** Reads an entry in a way that moves it, if the map is access-ordered [key]. */
  TOUCH,
  /** Assigns one of its fields, or moves a cursor of its own [nothing, value]. */
  STORE,
  /** Changes it in place without changing its size [key, value]. */
  WRITE,
  /** Gives an entry that is there another value [key, value]. */
  REPLACE,
  /** Rearranges it, which iterators notice. */
  SORT,
  /** Puts one value in every slot, or in those of a range [its start, value]. */
  FILL,
  /** Adds to it [key, value]. */
  ADD,
  /** Sets an entry, which adds one if the key is new [key, value]. */
  PUT,
  /** Takes something out of it [key]. */
  REMOVE,
  /** Empties it. */
  CLEAR,
  /** Asks for its storage, which a read-only object refuses. */
  UNWRAP,
  /** Takes it out of the live lists that show it. */
  DETACH,
  /** Sets each of its properties to what another object has there [that object]. */
  MIRROR,

  /** Needs it to be open. */
  USE,
  CLOSE,
  /** Gives up a counted reference to it. */
  RELEASE,
  /** Takes another counted reference to it. */
  RETAIN,
  /** Uses it up. */
  CONSUME,
  /** Moves its cursor to the end, by sending what is left of it [where to]. */
  DRAIN,
  /** Hands it to a new owner. */
  MOVE,

  /** Calls it, and so code that is not in sight [its arguments]. */
  RUN,
  /** Arranges for it to be called at another time or on another thread [executor or future]. */
  SPAWN,
  /** Waits for it, a task, to end. */
  JOIN,
  /** Presents a handle to it, a storage [handle]. */
  REDEEM,

  /** Passes it to code that is not in sight. */
  ESCAPE,
  /** Throws, depending on it. */
  VALIDATE,
  /** Tests its class, or what it allows. */
  TEST,
  /** Finds it to be null. */
  IS_NULL,
  /** Casts it. */
  CAST,
  /** Calls a method on it, or a static method or constructor [its arguments]. */
  CALL,
  /** Never returns normally; it has no object. */
  HALT,
  /** Returns it. */
  RETURN;

  public boolean mutates() {
    return this == STORE
        || this == WRITE
        || this == REPLACE
        || this == SORT
        || this == FILL
        || resizes();
  }

  public boolean resizes() {
    return this == ADD || this == PUT || this == REMOVE || this == CLEAR;
  }

  /** Whether the object keeps the value operand. */
  public boolean inserts() {
    return this == STORE
        || this == WRITE
        || this == REPLACE
        || this == FILL
        || this == ADD
        || this == PUT;
  }

  public boolean reads() {
    return this == READ || this == TOUCH;
  }

  /** Whether it reads or changes the object's contents. */
  public boolean accesses() {
    return reads() || mutates();
  }

  /** Whether the object must not be used afterwards. */
  public boolean ends() {
    return this == CLOSE || this == RELEASE || this == CONSUME || this == MOVE;
  }

  /** Whether an object was made to refuse this change. */
  public boolean isRefusedBy(Path object) {
    return object.madeAs(Trait.READ_ONLY)
        || object.madeAs(Trait.FROZEN)
        || (object.madeAs(Trait.FIXED_SIZE) && resizes())
        || (object.madeAs(Trait.CLOSED_TO_ADDITIONS) && (this == ADD || this == PUT));
  }
}
