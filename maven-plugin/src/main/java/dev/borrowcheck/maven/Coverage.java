package dev.borrowcheck.maven;

import dev.borrowcheck.findings.BadInputException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Which modules of a run a bound goal reaches. Maven passes a binding down to the modules that name
 * a pom as their parent, not to those that it merely lists.
 */
final class Coverage {
  private final String pluginKey;
  private final String goal;
  private final List<SourceSet> sets;

  Coverage(String pluginKey, String goal, List<SourceSet> sets) {
    this.pluginKey = pluginKey;
    this.goal = goal;
    this.sets = List.copyOf(sets);
  }

  /**
   * For a pom that binds the goal and has no sources itself. Throws if the run has sources and the
   * goal reaches none; else returns a warning if it misses some of the modules that the pom lists.
   */
  Optional<String> verify(MavenProject binder, List<MavenProject> run) {
    List<MavenProject> withSources =
        run.stream().filter(this::hasSources).filter(module -> !optsOut(module)).toList();
    List<MavenProject> missed = withSources.stream().filter(module -> !isReached(module)).toList();
    if (!missed.isEmpty() && missed.size() == withSources.size()) {
      throw new BadInputException("BorrowCheck would check no source: " + explain(binder, missed));
    }
    List<MavenProject> listed =
        Objects.requireNonNullElse(binder.getCollectedProjects(), List.of());
    return Optional.of(missed.stream().filter(listed::contains).toList())
        .filter(modules -> !modules.isEmpty())
        .map(modules -> "Some modules are not checked: " + explain(binder, modules));
  }

  boolean hasSources(MavenProject module) {
    return sets.stream().anyMatch(set -> !Sources.inRoots(module, set).isEmpty());
  }

  private boolean isReached(MavenProject module) {
    Plugin plugin = module.getPlugin(pluginKey);
    return plugin != null
        && plugin.getExecutions().stream().anyMatch(bound -> bound.getGoals().contains(goal));
  }

  private boolean optsOut(MavenProject module) {
    Plugin plugin = module.getPlugin(pluginKey);
    Xpp3Dom skip =
        plugin != null && plugin.getConfiguration() instanceof Xpp3Dom options
            ? options.getChild("skip")
            : null;
    return (skip != null && Boolean.parseBoolean(skip.getValue()))
        || Boolean.parseBoolean(module.getProperties().getProperty("borrowcheck.skip"));
  }

  private String explain(MavenProject binder, List<MavenProject> missed) {
    return """
        the goal is bound in '%s', but not in these modules, which do not inherit it: %s. Bind it in them or in their \
        <parent>, or run 'mvn %s:%s', which takes every module. To leave a module out, set its property borrowcheck.skip to true."""
        .formatted(
            binder.getArtifactId(),
            missed.stream().map(MavenProject::getArtifactId).collect(Collectors.joining(", ")),
            pluginKey,
            goal);
  }
}
