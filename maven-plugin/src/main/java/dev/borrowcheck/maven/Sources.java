package dev.borrowcheck.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.DirectoryScanner;

/**
 * The Java files of one source set.
 *
 * @param generated those under the build folder, or where annotation processors write
 */
record Sources(List<Path> written, List<Path> generated) {
  static Sources find(MavenProject project, SourceSet set, CompilerSettings compiler) {
    Path base = project.getBasedir().toPath();
    Path target = base.resolve(project.getBuild().getDirectory()).normalize();
    Path processorOutput =
        compiler.generatedSources().map(base::resolve).orElse(target).normalize();
    List<String> roots =
        compiler.sourceRoots().isEmpty() ? set.roots(project) : compiler.sourceRoots();
    List<Path> files =
        Stream.concat(roots.stream(), compiler.generatedSources().stream())
            .map(root -> base.resolve(root).normalize())
            .filter(Files::isDirectory)
            .flatMap(root -> scan(root, compiler.includes(), compiler.excludes()).stream())
            // Tests need no module: on the class path they see all that they would see in one.
            .filter(file -> set == SourceSet.MAIN || !isDescriptor(file))
            .distinct()
            .sorted()
            .toList();
    Predicate<Path> isGenerated =
        file -> file.startsWith(target) || file.startsWith(processorOutput);
    return new Sources(
        files.stream().filter(isGenerated.negate()).toList(),
        files.stream().filter(isGenerated).toList());
  }

  /** Every Java file in the project's own roots, whether or not it is compiled. */
  static List<Path> inRoots(MavenProject project, SourceSet set) {
    return set.roots(project).stream()
        .map(root -> project.getBasedir().toPath().resolve(root).normalize())
        .filter(Files::isDirectory)
        .flatMap(root -> scan(root, List.of(), List.of()).stream())
        .filter(file -> !isDescriptor(file))
        .distinct()
        .toList();
  }

  /** Those of some files that are not among these sources. */
  List<Path> lack(List<Path> files) {
    Set<Path> present = new HashSet<>(includingGenerated().written());
    return files.stream().filter(file -> !present.contains(file) && !isDescriptor(file)).toList();
  }

  /** These sources, with the generated ones checked like the rest. */
  Sources includingGenerated() {
    return new Sources(Stream.concat(written.stream(), generated.stream()).toList(), List.of());
  }

  boolean isNamedModule() {
    return Stream.concat(written.stream(), generated.stream()).anyMatch(Sources::isDescriptor);
  }

  private static boolean isDescriptor(Path file) {
    return file.endsWith("module-info.java");
  }

  /** What the compiler's own includes and excludes leave, since the rest need not compile. */
  private static List<Path> scan(Path root, List<String> includes, List<String> excludes) {
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(root.toFile());
    if (!includes.isEmpty()) {
      scanner.setIncludes(includes.toArray(String[]::new));
    }
    scanner.setExcludes(excludes.toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Arrays.stream(scanner.getIncludedFiles())
        .filter(name -> name.endsWith(".java"))
        .map(root::resolve)
        .toList();
  }
}
