package dev.borrowcheck.maven;

import dev.borrowcheck.host.scope.Omission;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Names the files of a module that never reach the command line, whose own count lacks them. */
final class LeftOut {
  private LeftOut() {}

  static void log(MavenProject project, List<SourceSet> taken, Lifecycle lifecycle, Log log) {
    List<Omission> omitted = new ArrayList<>();
    for (SourceSet set : SourceSet.values()) {
      List<Path> inRoots = Sources.inRoots(project, set);
      if (!taken.contains(set)) {
        omitted.addAll(Collections.nCopies(inRoots.size(), Omission.TEST));
        continue;
      }
      Sources sources = Sources.find(project, set, lifecycle.compilerSettings(set));
      List<Path> compiledApart =
          lifecycle.compilations(set).stream()
              .skip(1)
              .flatMap(
                  further -> sources.lack(Sources.find(project, set, further).written()).stream())
              .distinct()
              .toList();
      if (!compiledApart.isEmpty()) {
        log.warn(
            "Not checked, since a further execution of the compiler plugin compiles them: "
                + compiledApart.get(0)
                + (compiledApart.size() == 1
                    ? ""
                    : " and " + (compiledApart.size() - 1) + " more"));
      }
      sources.lack(inRoots).stream()
          .filter(file -> !compiledApart.contains(file))
          .forEach(file -> omitted.add(Omission.EXCLUDED));
    }
    Omission.summary(omitted).ifPresent(count -> log.info("Before the analysis: " + count + "."));
  }
}
