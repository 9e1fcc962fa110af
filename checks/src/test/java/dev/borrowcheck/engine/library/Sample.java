package dev.borrowcheck.engine.library;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * A class whose methods are called.
 *
 * @param type the static type of the receiver
 * @param receiver makes one; if none, the static methods and constructors are called instead
 * @param text what to pass for a string, if not any will do
 */
record Sample(Class<?> type, @Nullable Callable<?> receiver, @Nullable String text) {
  List<Executable> methods() {
    List<Executable> methods = new ArrayList<>();
    for (Method method : type.getMethods()) {
      boolean isStatic = Modifier.isStatic(method.getModifiers());
      if (receiver == null
          ? isStatic && method.getDeclaringClass() == type
          : !isStatic && method.getDeclaringClass() != Object.class) {
        methods.add(method);
      }
    }
    methods.removeIf(method -> !Modifier.isPublic(method.getDeclaringClass().getModifiers()));
    // It lifts the bounds of native memory, which the JVM warns of.
    methods.removeIf(method -> method.getName().equals("reinterpret"));
    // With a buffer of no bytes these never end.
    methods.removeIf(
        method ->
            method.getName().equals("copy")
                && type == IOUtils.class
                && List.of(method.getParameterTypes()).contains(int.class));
    if (receiver == null && !Modifier.isAbstract(type.getModifiers())) {
      for (Executable constructor : type.getConstructors()) {
        // A string here may name a file.
        if (constructor.getParameterCount() == 0
            || constructor.getParameterTypes()[0] != String.class) {
          methods.add(constructor);
        }
      }
    }
    return methods;
  }
}
