package dev.borrowcheck.engine.domain;

import java.util.Locale;

/** A property of a type or of one object. Model files spell them in lower case, with hyphens. */
public enum Trait {
  /** Plain data that can change in place: a collection, a date, a buffer. */
  DATA,
  /** A collection, map or other holder of elements. */
  COLLECTION,
  /** Nothing about it can change. */
  IMMUTABLE,
  /** Refuses changes, though what it shows may be changed by others. */
  READ_ONLY,
  /** Must not be changed, nor anything reached through it. */
  FROZEN,
  /** Refuses changes of size. */
  FIXED_SIZE,
  /** Has no elements and cannot gain any. */
  EMPTY,
  /** Every slot holds the same object. */
  REPEATED,
  /** Threads may share it with no further locking. */
  THREAD_SAFE,
  /** Single calls lock the object itself; iteration is left to the caller to lock. */
  SYNCHRONIZED,
  /** May be changed while it is iterated. */
  TOLERANT,
  /** Reading an entry moves it. */
  ACCESS_ORDERED,
  /** Keeps its elements sorted by a comparator. */
  SORTED,
  /** Compares its keys by identity or holds them weakly, which an ordinary copy would not. */
  SPECIAL_KEYS,
  /** Walks its backing collection, and is invalid once that changes. */
  ITERATOR,
  /** A part of its backing list, invalid once that changes size. */
  RANGE,
  /** One entry of its backing map. */
  ENTRY,
  /** Does its work only when consumed. */
  LAZY,
  /** A pipeline that has read all of its source before it passes anything on. */
  BUFFERED,
  /** A pipeline that runs on several threads. */
  PARALLEL,
  /** A pipeline set back to one thread. */
  SEQUENTIAL,
  /** An interface for work that is handed to a thread. */
  TASK,
  /** An executor that runs one task at a time. */
  SERIAL,
  /** Cannot be used once closed. */
  RESOURCE,
  /** Stays usable once closed. */
  REUSABLE,
  /** Holds a lock until closed, and lends its contents meanwhile. */
  GUARD,
  /** A lock. */
  LOCK;

  private final String spelling = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public String spelling() {
    return spelling;
  }
}
