package dev.borrowcheck.engine.domain;

/** What the analysis can ask about a symbol, where an edit may change the answer. */
public enum Question {
  /** A routine's code, wherever in its file it stands. */
  BODY,
  OUTLINE,
  /** The outlines of all routines in a top-level class. */
  OUTLINES,
  /** Anything in the file of a top-level class, positions included. */
  TEXT,
  /** The routines that name a member, or the lambdas of an interface. */
  USERS,
  SUBTYPES,
  /** The local and anonymous classes that directly extend a type. */
  LOCAL_CHILDREN,
  /** A class's header, and those of its members that other code depends on without naming them. */
  SHAPE,
  /** All members of a class. */
  MEMBERS,
  /** Those with one name. */
  MEMBER,
  /** The members of a method's class and its supertypes that have the method's name. */
  NAMESAKES,
  /** The fields of a class and its supertypes. */
  FIELDS,
  /** The top-level and member classes of the module. */
  CLASSES,
  /** Whether the analysis fails again, which only running it tells. */
  FAILURE,

  // The answers to the rest are worked out from other answers.
  SUMMARY,
  RELEVANCE,
  ABILITIES,
  /** The abilities of the routines that assign a field, or any field in a top-level class. */
  HOLDINGS,
  /** Whether a top-level class uses locks. */
  LOCKING,
  /** How many hazards the checks of one declaration find that can be shown. */
  HAZARDS,
  /** Whatever is read from any class file. */
  CLASS_FILES,
  /** Work whose users ask one of the other questions instead. */
  ASIDE
}
