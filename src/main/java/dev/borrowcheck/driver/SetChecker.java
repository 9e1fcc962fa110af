package dev.borrowcheck.driver;

import java.nio.file.Path;
import java.util.Map;

/** Decides how much of a source set must be compiled and analysed to know its findings. */
public interface SetChecker {
  SetChecker WHOLE = OpenSet::checkAll;

  /** The verdict on each reported file. With fewer, as after a compile error, it gives up. */
  Map<Path, Verdict> check(OpenSet set);
}
