package dev.borrowcheck.driver;

import java.lang.reflect.Field;

/** Tells what a driver compiles to those who run a part or an earlier state of it. */
public final class Selections {
  private Selections() {}

  public static Selection of(Driver driver) {
    try {
      Field selection = Driver.class.getDeclaredField("selection");
      selection.setAccessible(true);
      return (Selection) selection.get(driver);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Driver has no selection", e);
    }
  }
}
