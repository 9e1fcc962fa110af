package dev.borrowcheck.driver;

/** Hears how far a long run has come. */
public interface Progress {
  Progress SILENT = status -> {};

  void update(String status);

  /** Something that the user should still be able to read when the run is over. */
  default void note(String message) {}
}
