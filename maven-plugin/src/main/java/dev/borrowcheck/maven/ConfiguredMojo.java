package dev.borrowcheck.maven;

import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.config.ProjectRoot;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The options that override {@code borrowcheck.properties}, under the same names. */
public abstract class ConfiguredMojo extends AbstractMojo {
  /**
   * Each check's severity, by its name: off, warning, error or default. The property is {@code
   * borrowcheck.severity.CHECK}.
   */
  @Parameter private Map<String, String> severity = new LinkedHashMap<>();

  /** Whether the exposure and copy checks report without evidence of harm. */
  @Parameter(property = "borrowcheck.strict")
  private @Nullable String strict;

  /** Whether to show hints too. They never fail the build. */
  @Parameter(property = "borrowcheck.hints")
  private @Nullable String hints;

  /** Report only in these files, as patterns from the project's root. */
  @Parameter(property = "borrowcheck.includes")
  private List<String> includes = new ArrayList<>();

  /** Report nothing in these files, as patterns from the project's root. */
  @Parameter(property = "borrowcheck.excludes")
  private List<String> excludes = new ArrayList<>();

  /** Whether to report in generated sources too. They are never fixed. */
  @Parameter(property = "borrowcheck.generated")
  private @Nullable Boolean generated;

  /** Model files for further libraries, from the project's root. */
  @Parameter(property = "borrowcheck.models")
  private List<String> models = new ArrayList<>();

  /** The file of accepted findings, from the project's root, or {@code none}. */
  @Parameter(property = "borrowcheck.baseline")
  private @Nullable String baseline;

  /** Whether the build fails when BorrowCheck itself does. Default: true. */
  @Parameter(property = "borrowcheck.failOnCrash")
  private @Nullable String failOnCrash;

  /** The folder of borrowcheck.properties and the baseline. Default: the top of the reactor. */
  @Parameter(property = "borrowcheck.root")
  private @Nullable File root;

  /** Found as the other ways in find it, so that it does not depend on where Maven was started. */
  final Path root(MavenProject project) {
    return root != null ? root.toPath() : ProjectRoot.of(project.getBasedir().toPath());
  }

  boolean takesGeneratedSources(MavenProject project) {
    return generated != null
        ? generated
        : Configuration.load(root(project), Map.of()).checksGenerated();
  }

  final List<String> configurationArguments(MavenSession session, MavenProject project) {
    List<String> arguments = new ArrayList<>(List.of("--root=" + root(project)));
    Map<String, String> severities = OptionNames.severities(project.getProperties());
    severities.putAll(severity);
    severities.putAll(OptionNames.severities(session.getUserProperties()));
    severities.forEach((check, level) -> arguments.add("--severity=" + check + "=" + level));
    if (strict != null) {
      // Not a Boolean, into which Maven would turn a misspelt "true" as false.
      arguments.add("--strict=" + strict);
    }
    if (hints != null) {
      arguments.add("--hints=" + hints);
    }
    if (failOnCrash != null) {
      arguments.add("--fail-on-crash=" + failOnCrash);
    }
    if (generated != null) {
      arguments.add("--generated=" + generated);
    }
    includes.forEach(pattern -> arguments.add("--includes=" + pattern));
    excludes.forEach(pattern -> arguments.add("--excludes=" + pattern));
    models.forEach(file -> arguments.add("--models=" + file));
    if (baseline != null) {
      arguments.add("--baseline=" + baseline);
    }
    return arguments;
  }
}
