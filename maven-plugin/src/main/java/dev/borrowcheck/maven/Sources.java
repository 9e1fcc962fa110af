package dev.borrowcheck.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
            .flatMap(root -> scan(root, compiler).stream())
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
  private static List<Path> scan(Path root, CompilerSettings compiler) {
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(root.toFile());
    if (!compiler.includes().isEmpty()) {
      scanner.setIncludes(compiler.includes().toArray(String[]::new));
    }
    scanner.setExcludes(compiler.excludes().toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Arrays.stream(scanner.getIncludedFiles())
        .filter(name -> name.endsWith(".java"))
        .map(root::resolve)
        .toList();
  }
}
