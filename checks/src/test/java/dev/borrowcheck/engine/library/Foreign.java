package dev.borrowcheck.engine.library;

import java.nio.ByteBuffer;
import java.util.IdentityHashMap;
import java.util.Locale;

/** The foreign memory API by reflection, since the tests are compiled for JDK 17. */
final class Foreign {
  static final boolean EXISTS = Runtime.version().feature() >= 22;
  static final Class<?> ARENA = named("Arena");
  static final Class<?> SEGMENT = named("MemorySegment");

  /** A segment does not tell which arena it is from. */
  private static final IdentityHashMap<Object, AutoCloseable> ARENAS = new IdentityHashMap<>();

  private Foreign() {}

  /** On an older JDK, a class with no instances. */
  private static Class<?> named(String name) {
    try {
      return EXISTS ? Class.forName("java.lang.foreign." + name) : Void.class;
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  static AutoCloseable arena() throws ReflectiveOperationException {
    return (AutoCloseable) ARENA.getMethod("ofConfined").invoke(null);
  }

  static Object allocate(Object arena) throws ReflectiveOperationException {
    return ARENA.getMethod("allocate", long.class).invoke(arena, 32L);
  }

  static Object segment(String content) throws ReflectiveOperationException {
    AutoCloseable arena = arena();
    Object segment = allocate(arena);
    bytesOf(segment).asCharBuffer().put(content);
    ARENAS.put(segment, arena);
    return segment;
  }

  /** Throws for a segment that was not made here. */
  static void closeArenaOf(Object segment) throws Exception {
    ARENAS.remove(segment).close();
  }

  static ByteBuffer bytesOf(Object segment) throws ReflectiveOperationException {
    return (ByteBuffer) SEGMENT.getMethod("asByteBuffer").invoke(segment);
  }

  static Object readOnly(Object segment) throws ReflectiveOperationException {
    return SEGMENT.getMethod("asReadOnly").invoke(segment);
  }

  /** The layout of a primitive that a parameter takes, such as {@code JAVA_INT}. */
  static Object layout(Class<?> type) throws ReflectiveOperationException {
    String name = type.getSimpleName();
    String kind = name.startsWith("Of") ? name.substring(2).toUpperCase(Locale.ROOT) : "BYTE";
    return named("ValueLayout").getField("JAVA_" + kind).get(null);
  }
}
