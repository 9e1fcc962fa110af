package dev.borrowcheck.plugin;

import com.sun.source.util.JavacTask;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Opens javac's internal packages to this jar, to spare users ten JVM flags. */
final class JavacAccess {
  private static final List<String> PACKAGES =
      Stream.of(
              "api",
              "code",
              "comp",
              "file",
              "main",
              "model",
              "parser",
              "processing",
              "tree",
              "util")
          .map("com.sun.tools.javac."::concat)
          .toList();

  /** The modes of the lookup that the JDK keeps for itself. */
  private static final int TRUSTED = -1;

  private JavacAccess() {}

  /** Returns whether the packages are open now. */
  static boolean open() {
    Module javac = JavacTask.class.getModule();
    Module self = JavacAccess.class.getModule();
    if (PACKAGES.stream().allMatch(name -> javac.isOpen(name, self))) {
      return true;
    }
    try {
      MethodHandle addOpens =
          trustedLookup()
              .findVirtual(
                  Module.class,
                  "implAddOpens",
                  MethodType.methodType(void.class, String.class, Module.class));
      for (String name : PACKAGES) {
        addOpens.invokeExact(javac, name, self);
      }
      return true;
    } catch (Throwable refused) {
      return false;
    }
  }

  /** The flags that do the same. */
  static String flags() {
    return PACKAGES.stream()
        .map(name -> "-J--add-opens=jdk.compiler/" + name + "=ALL-UNNAMED")
        .collect(Collectors.joining("\n"));
  }

  /** Through the factory for serialisation libraries, since {@code Unsafe} warns from JDK 24. */
  private static Lookup trustedLookup() throws ReflectiveOperationException {
    Class<?> type = Class.forName("sun.reflect.ReflectionFactory");
    Object factory = type.getMethod("getReflectionFactory").invoke(null);
    Constructor<?> hidden =
        Lookup.class.getDeclaredConstructor(Class.class, Class.class, int.class);
    Constructor<?> usable =
        (Constructor<?>)
            type.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(factory, Lookup.class, hidden);
    return (Lookup) usable.newInstance(Object.class, null, TRUSTED);
  }
}
