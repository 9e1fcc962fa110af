package dev.borrowcheck.driver;

/** Hears how far a long run has come. */
public interface Progress {
  Progress SILENT = status -> {};

  void update(String status);
}
