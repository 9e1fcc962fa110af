package dev.borrowcheck.driver;

import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Picks from a class path the entries that a module declaration needs on the module path. */
final class ModuleLayout {
  private static final Pattern REQUIRES =
      Pattern.compile("\\brequires\\s+(?:(?:static|transitive)\\s+)*([^\\s;]+)\\s*;");

  private ModuleLayout() {}

  /** The module path, or nothing if a required module is on neither the class path nor the JDK. */
  static Optional<List<Path>> modulePath(String declaration, List<Path> classPath) {
    Map<String, ModuleReference> available = new HashMap<>();
    for (Path entry : classPath) {
      moduleAt(entry)
          .ifPresent(module -> available.putIfAbsent(module.descriptor().name(), module));
    }
    String code = declaration.replaceAll("//.*|(?s:/\\*.*?\\*/)", " ");
    Deque<String> wanted =
        new ArrayDeque<>(REQUIRES.matcher(code).results().map(match -> match.group(1)).toList());
    ModuleFinder jdk = ModuleFinder.ofSystem();
    if (wanted.stream()
        .anyMatch(name -> !available.containsKey(name) && jdk.find(name).isEmpty())) {
      return Optional.empty();
    }
    List<Path> modulePath = new ArrayList<>();
    while (!wanted.isEmpty()) {
      ModuleReference module = available.remove(wanted.pop());
      if (module != null) {
        modulePath.add(Path.of(module.location().orElseThrow()));
        module.descriptor().requires().stream()
            .map(ModuleDescriptor.Requires::name)
            .forEach(wanted::add);
      }
    }
    return Optional.of(modulePath);
  }

  private static Optional<ModuleReference> moduleAt(Path entry) {
    if (Files.isDirectory(entry) && !Files.exists(entry.resolve("module-info.class"))) {
      return Optional.empty();
    }
    try {
      return ModuleFinder.of(entry).findAll().stream().findFirst();
    } catch (FindException e) {
      return Optional.empty();
    }
  }
}
