package dev.borrowcheck.maven;

import static java.util.Objects.requireNonNull;

import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.host.scope.Omission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;

/** What the goals share: build the module, then run the command line on each source set. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public abstract class AnalysisMojo extends ConfiguredMojo {
  private static final int CLEAN = 0;
  private static final int FINDINGS = 1;

  /** Whether to do nothing. */
  @Parameter(property = "borrowcheck.skip")
  private boolean skip;

  /** Whether to take the test sources too. */
  @Parameter(property = "borrowcheck.tests")
  private boolean tests;

  /** Options for the JVM that runs the analysis, such as -Xmx4g. */
  @Parameter(property = "borrowcheck.jvmArgs")
  private List<String> jvmArgs = new ArrayList<>();

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  @Inject private LifecycleExecutor executor;
  @Inject private ProjectDependenciesResolver resolver;
  @Inject private RepositorySystem repositories;
  @Inject private ToolchainManager toolchains;

  /** The subcommand and the options that only it has. */
  abstract List<String> command(MavenProject project, SourceSet set);

  /** The extensions of the files that the goal leaves in the build folder; first, its output's. */
  abstract List<String> extensions();

  /** Whether the run got as far as reporting findings. */
  boolean hasReported(MavenProject project, SourceSet set) {
    return false;
  }

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      MavenProject project = session.getCurrentProject();
      if (skip) {
        skip(project);
        return;
      }
      removeOldReports(project);
      OptionNames.verify(execution, project, session.getUserProperties());
      List<SourceSet> sets = tests ? List.of(SourceSet.values()) : List.of(SourceSet.MAIN);
      Coverage coverage = new Coverage(execution.getPlugin().getKey(), execution.getGoal(), sets);
      boolean hasSources = coverage.hasSources(project);
      if (!hasSources && !isNamedOnTheCommandLine()) {
        coverage.verify(project, session.getProjects()).ifPresent(getLog()::warn);
      }
      if (hasSources || !project.getPackaging().equals("pom")) {
        analyse(project, sets);
      }
    } catch (BadInputException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    } catch (IOException e) {
      throw new MojoExecutionException("cannot run BorrowCheck: " + e, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("interrupted", e);
    }
  }

  /** Maven then runs the goal in every module, bound or not. */
  private boolean isNamedOnTheCommandLine() {
    return execution.getLifecyclePhase() == null
        || session.getGoals().stream()
            .anyMatch(named -> named.matches(".*borrowcheck.*:" + execution.getGoal() + "(@.*)?"));
  }

  /** A module that opts out in its pom is still built for the modules that depend on it. */
  private void skip(MavenProject project)
      throws MojoExecutionException, MojoFailureException, IOException {
    getLog().info("Skipped.");
    if (!Boolean.parseBoolean(session.getUserProperties().getProperty("borrowcheck.skip"))
        && execution.getLifecyclePhase() == null
        && !project.getPackaging().equals("pom")
        && !session.getProjectDependencyGraph().getDownstreamProjects(project, false).isEmpty()) {
      new Lifecycle(executor, session, execution, tests ? SourceSet.TEST : SourceSet.MAIN)
          .compile();
    }
  }

  /** First of all, so that a run that fails early leaves no report of an earlier one. */
  private void removeOldReports(MavenProject project) throws IOException {
    for (SourceSet set : SourceSet.values()) {
      for (String extension : extensions()) {
        Files.deleteIfExists(set.fileInTarget(project, extension));
      }
      // The page shows the same findings, so it goes out of date with them.
      if (extensions().contains(CheckMojo.SARIF)) {
        Files.deleteIfExists(set.fileInTarget(project, CheckMojo.HTML));
      }
    }
  }

  private void analyse(MavenProject project, List<SourceSet> sets)
      throws MojoExecutionException, MojoFailureException, IOException, InterruptedException {
    Lifecycle lifecycle = new Lifecycle(executor, session, execution, sets.get(sets.size() - 1));
    if (project.getPackaging().equals("pom") && lifecycle.compilations(SourceSet.MAIN).isEmpty()) {
      getLog()
          .info("Not checked: the module's packaging is 'pom', so its sources are not compiled.");
      return;
    }
    lifecycle.compile();
    LeftOut.log(project, sets, lifecycle, getLog());
    boolean clean = true;
    for (SourceSet set : sets) {
      clean &= isClean(project, set, lifecycle.compilerSettings(set));
    }
    if (!clean) {
      throw new MojoFailureException(
          "BorrowCheck found the problems listed above. The 'fix' goal mends those it can, and"
              + " the 'baseline' goal accepts them as they are.");
    }
  }

  private boolean isClean(MavenProject project, SourceSet set, CompilerSettings compiler)
      throws MojoExecutionException, IOException, InterruptedException {
    Sources found = Sources.find(project, set, compiler);
    Sources sources = takesGeneratedSources(project) ? found.includingGenerated() : found;
    if (sources.written().isEmpty()) {
      getLog()
          .info(
              "No "
                  + set
                  + " sources"
                  + Omission.summary(
                          Collections.nCopies(found.generated().size(), Omission.GENERATED))
                      .map("; "::concat)
                      .orElse("")
                  + ".");
      return true;
    }
    Dependencies dependencies = new Dependencies(resolver, session, project, set);
    List<Path> classPath = new ArrayList<>(set.outputs(project));
    classPath.addAll(dependencies.classPath());
    Jdk jdk = Jdk.compiling(toolchains, session, compiler);

    List<String> arguments = new ArrayList<>(command(project, set));
    arguments.addAll(configurationArguments(session, project));
    arguments.addAll(
        new Compilation(
                sources, compiler, jdk, classPath, dependencies.lombok(compiler, repositories))
            .arguments());
    Files.createDirectories(Path.of(project.getBuild().getDirectory()));
    int status =
        new Fork(jdk.forAnalysis(), jvmArgs, jar(), root(project))
            .run(
                arguments,
                set.fileInTarget(project, ".args"),
                set.fileInTarget(project, extensions().get(0)),
                getLog());
    // A JVM that cannot start exits with 1 too.
    if (status != CLEAN && !(status == FINDINGS && hasReported(project, set))) {
      throw new MojoExecutionException(
          "BorrowCheck could not analyse all of the " + set + " sources; the cause is above.");
    }
    return status == CLEAN;
  }

  private Path jar() {
    var artifacts = execution.getMojoDescriptor().getPluginDescriptor().getArtifactMap();
    return requireNonNull(artifacts.get("dev.borrowcheck:borrowcheck")).getFile().toPath();
  }
}
