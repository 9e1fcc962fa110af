package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import dev.borrowcheck.engine.domain.TypeFacts;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/**
 * What the constant pools of the module's class files name, which tells where to look without
 * reading any code.
 */
public final class ModuleClasses {
  private static final int FIELD_REFERENCE = 9;
  private static final int INTERFACE_METHOD_REFERENCE = 11;
  private static final int INVOKE_DYNAMIC = 18;

  /** A class that names a member of another. */
  private record Reference(String user, String owner) {}

  private final Map<String, List<String>> supertypes = new HashMap<>();
  private final Map<String, List<String>> subtypes = new HashMap<>();
  private final Map<String, List<Reference>> byMemberName = new HashMap<>();
  private final Map<String, List<String>> lambdaMakers = new HashMap<>();
  private final TypeFacts types;
  private final Function<String, @Nullable ClassSymbol> loader;

  ModuleClasses(
      ModuleRoots roots,
      List<ClassSymbol> compiled,
      TypeFacts types,
      Function<String, @Nullable ClassSymbol> loader) {
    this.types = types;
    this.loader = loader;
    Set<String> replaced = new HashSet<>();
    compiled.forEach(type -> replaced.add(nameOf(type)));
    try {
      for (Path root : roots.classRoots()) {
        try (Stream<Path> files = Files.walk(root)) {
          for (Path file : (Iterable<Path>) files::iterator) {
            String path = root.relativize(file).toString().replace(File.separatorChar, '/');
            String name =
                path.endsWith(".class") ? path.substring(0, path.length() - ".class".length()) : "";
            if (!name.isEmpty()
                && !replaced.contains(outermost(name))
                && !supertypes.containsKey(name)
                && !roots.isStale(file, name)) {
              scan(name, file);
            }
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void scan(String name, Path file) {
    try {
      ClassReader reader = new ClassReader(Files.readAllBytes(file));
      if (!reader.getClassName().equals(name)) {
        return;
      }
      List<String> parents = new ArrayList<>(List.of(reader.getInterfaces()));
      parents.add(reader.getSuperName());
      supertypes.put(name, parents);
      parents.forEach(parent -> note(subtypes, parent, name));
      char[] buffer = new char[reader.getMaxStringLength()];
      for (int item = 1; item < reader.getItemCount(); item++) {
        int offset = reader.getItem(item);
        int tag = offset == 0 ? 0 : reader.readByte(offset - 1);
        if (tag >= FIELD_REFERENCE && tag <= INTERFACE_METHOD_REFERENCE) {
          int nameAndType = reader.getItem(reader.readUnsignedShort(offset + 2));
          note(
              byMemberName,
              reader.readUTF8(nameAndType, buffer),
              new Reference(name, reader.readClass(offset, buffer)));
        } else if (tag == INVOKE_DYNAMIC) {
          int nameAndType = reader.getItem(reader.readUnsignedShort(offset + 2));
          note(lambdaMakers, Descriptors.result(reader.readUTF8(nameAndType + 2, buffer)), name);
        }
      }
    } catch (IOException | RuntimeException damagedOrTooNew) {
      // Such a class is unknown, as a missing one is.
    }
  }

  private static <T> void note(Map<String, List<T>> index, String key, T entry) {
    index.computeIfAbsent(key, any -> new ArrayList<>(2)).add(entry);
  }

  public boolean contains(String className) {
    return supertypes.containsKey(className.replace('.', '/'));
  }

  public boolean contains(ClassSymbol type) {
    return supertypes.containsKey(nameOf(type));
  }

  public Stream<ClassSymbol> topLevelClasses() {
    return supertypes.keySet().stream()
        .filter(name -> name.equals(outermost(name)))
        .sorted()
        .map(loader)
        .filter(Objects::nonNull);
  }

  /** The top-level classes that may name a field or method. */
  public List<ClassSymbol> mentioning(Symbol member) {
    String owner = nameOf(member.enclClass());
    Set<String> users = new TreeSet<>();
    for (Reference reference : byMemberName.getOrDefault(member.name.toString(), List.of())) {
      if (member.isConstructor()
          ? reference.owner.equals(owner)
          : mayInherit(reference.owner, member.enclClass())) {
        users.add(outermost(reference.user));
      }
    }
    return load(users);
  }

  private boolean mayInherit(String type, ClassSymbol owner) {
    List<String> parents = supertypes.get(type);
    if (type.equals(nameOf(owner))) {
      return true;
    }
    // A class between the two may be one that is being compiled, and so has no entry here.
    ClassSymbol between =
        parents == null && !type.startsWith("java/") && !type.startsWith("[")
            ? loader.apply(type)
            : null;
    return between != null
        ? types.extend(between, owner)
        : parents != null && parents.stream().anyMatch(parent -> mayInherit(parent, owner));
  }

  public List<ClassSymbol> directSubtypes(ClassSymbol type) {
    return load(subtypes.getOrDefault(nameOf(type), List.of()));
  }

  /** The top-level classes that have a lambda or method reference of an interface. */
  public List<ClassSymbol> withLambdasOf(ClassSymbol function) {
    Set<String> makers = new TreeSet<>();
    lambdaMakers
        .getOrDefault("L" + nameOf(function) + ";", List.of())
        .forEach(maker -> makers.add(outermost(maker)));
    return load(makers);
  }

  private List<ClassSymbol> load(Collection<String> names) {
    List<ClassSymbol> classes = new ArrayList<>();
    for (String name : names) {
      ClassSymbol type = loader.apply(name);
      if (type != null) {
        classes.add(type);
      }
    }
    return classes;
  }

  private static String outermost(String name) {
    int nested = name.indexOf('$', name.lastIndexOf('/') + 2);
    return nested < 0 ? name : name.substring(0, nested);
  }

  private static String nameOf(ClassSymbol type) {
    return type.flatname.toString().replace('.', '/');
  }
}
