package dev.borrowcheck.engine.domain;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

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
  /** Refuses additions, as the key set of a map does. */
  CLOSED_TO_ADDITIONS,
  /** Has no elements and cannot gain any. */
  EMPTY,
  /** Has one element and cannot gain or lose any. */
  SINGLE,
  /** Every slot holds the same object. */
  REPEATED,
  /** Threads may share it with no further locking. */
  THREAD_SAFE,
  /** Single calls lock the object itself; iteration is left to the caller to lock. */
  SYNCHRONIZED,
  /** Is thread-safe by the way, as a {@code Vector} is, and so is not chosen for being shared. */
  SELF_LOCKING,
  /** May be changed while it is iterated. */
  TOLERANT,
  /** Its iterators walk a snapshot, and refuse changes. */
  SNAPSHOTS,
  /**
   * Must not be changed from within one of its own compute functions, though it is tolerant
   * otherwise.
   */
  NOT_REENTRANT,
  /** Accepts being sorted, though it is read-only. */
  SORTABLE,
  /** Finds its keys by their hash codes. */
  HASHED,
  /** Has its hash code, and any natural order, from its contents. */
  BY_CONTENT,
  /** Shows what its backing holds under one key. */
  KEYED,
  /**
   * Is the part of the call's first argument, or else has its traits, as what a collector makes
   * does.
   */
  LIKE_ARGUMENT,
  /** Gives each caller the same stored object, or is an annotation on a method that does. */
  CACHE,
  /** Each use changes working state that is no part of its value. */
  SCRATCH,

  /** An executor or a future that runs a task at once, on the calling thread. */
  DIRECT,
  /** An annotation on a class of which a container makes one instance for all threads. */
  SINGLETON,
  /** An annotation that gives a class another scope, or a supertype that does. */
  SCOPED,
  /** An annotation on a method that a container calls before or after all others. */
  LIFECYCLE,
  /** An annotation on a method that a container calls for each request. */
  HANDLER,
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
  /** Gives its items by index, and has no iterator. */
  INDEXED,
  /** An indexed list that loses an item as soon as that is moved, as a DOM's lists of nodes do. */
  LIVE,
  /** The array behind its backing, which only one that takes changes gives out. */
  STORAGE,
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
  /** An executor that runs one task at a time, or an annotation on what a container so runs. */
  SERIAL,
  /** A future that runs its stages within the call that writes its result. */
  STAGED,
  /** A queue or a future by which one thread hands an object to another. */
  CHANNEL,
  /** Is there to give each thread a content of its own. */
  PER_THREAD,
  /** An executor that runs tasks by a timetable. */
  TIMED,
  /** Cannot be used once closed. */
  RESOURCE,
  /** Stays usable once closed. */
  REUSABLE,
  /** Holds a lock until closed, and lends its contents meanwhile. */
  GUARD,
  /** A lock. */
  LOCK;

  public static final Map<String, Trait> BY_SPELLING = bySpelling();

  private static Map<String, Trait> bySpelling() {
    Map<String, Trait> all = new LinkedHashMap<>();
    for (Trait trait : values()) {
      all.put(trait.name().toLowerCase(Locale.ROOT).replace('_', '-'), trait);
    }
    return Collections.unmodifiableMap(all);
  }
}
