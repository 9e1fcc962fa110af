package dev.borrowcheck.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * The current module's build, up to the compilation of a source set.
 *
 * <p>The analysis needs generated sources, and sibling modules as class files, so a goal runs this
 * build unless Maven already has. The {@code @Execute} annotation would instead repeat it under
 * {@code mvn verify}, and could not leave the tests out.
 */
final class Lifecycle {
  private final LifecycleExecutor executor;
  private final MavenSession session;
  private final MojoExecution goal;
  private final SourceSet last;
  private final List<MojoExecution> steps;

  Lifecycle(LifecycleExecutor executor, MavenSession session, MojoExecution goal, SourceSet last)
      throws MojoExecutionException {
    this.executor = executor;
    this.session = session;
    this.goal = goal;
    this.last = last;
    try {
      // Without our own goals, which would recurse where they are bound to an early phase.
      steps =
          executor.calculateExecutionPlan(session, last.phase).getMojoExecutions().stream()
              .filter(step -> !step.getArtifactId().equals(goal.getArtifactId()))
              .toList();
    } catch (Exception e) {
      throw new MojoExecutionException("cannot plan the module's build: " + e.getMessage(), e);
    }
  }

  /** Those of the default execution, or else of the first. */
  CompilerSettings compilerSettings(SourceSet set) {
    return compilations(set).stream()
        .findFirst()
        .orElseGet(() -> new CompilerSettings(session, goal, new Xpp3Dom("none"), set));
  }

  /** Each execution of the compiler for a source set, the default one first. */
  List<CompilerSettings> compilations(SourceSet set) {
    return steps.stream()
        .filter(step -> isCompiler(step) && step.getGoal().equals(set.compilerGoal))
        .sorted(Comparator.comparing(step -> !step.getExecutionId().startsWith("default-")))
        .map(step -> new CompilerSettings(session, step, step.getConfiguration(), set))
        .toList();
  }

  void compile() throws MojoExecutionException, MojoFailureException, IOException {
    MavenProject project = session.getCurrentProject();
    if (project.hasLifecyclePhase(last.phase) || steps.isEmpty()) {
      return;
    }
    refuseDeadlock();
    boolean checkersRemoved = false;
    for (MojoExecution step : steps) {
      checkersRemoved |= isCompiler(step) && removeCheckers(step);
    }
    MojoDescriptor descriptor = goal.getMojoDescriptor().clone();
    descriptor.setExecutePhase(last.phase);
    MojoExecution fork = new MojoExecution(descriptor, goal.getExecutionId());
    fork.setForkedExecutions(
        String.join(":", project.getGroupId(), project.getArtifactId(), project.getVersion()),
        steps);
    try {
      executor.executeForkedExecutions(fork, session);
    } catch (LifecycleExecutionException e) {
      throw new MojoFailureException("the module must build first: " + e.getMessage(), e);
    } finally {
      if (checkersRemoved) {
        for (Path output : last.outputs(project)) {
          markStale(output);
        }
      }
    }
  }

  /** Under -T, an aggregator goal waits for every running goal, and that includes this one. */
  private void refuseDeadlock() throws MojoExecutionException {
    for (MojoExecution step : steps) {
      if (session.isParallel() && step.getMojoDescriptor().isAggregator()) {
        throw new MojoExecutionException(
            "cannot run %s from here under -T; put '%s' before the BorrowCheck goal"
                .formatted(step.getMojoDescriptor().getFullGoalName(), last.phase));
      }
    }
  }

  private static boolean isCompiler(MojoExecution step) {
    return step.getArtifactId().equals("maven-compiler-plugin");
  }

  /** A checker in the compiler would stop the build at the very findings to fix or to accept. */
  private static boolean removeCheckers(MojoExecution compiler) {
    Xpp3Dom configuration = new Xpp3Dom(compiler.getConfiguration());
    compiler.setConfiguration(configuration);
    return removeCheckers(configuration);
  }

  private static boolean removeCheckers(Xpp3Dom element) {
    boolean removed = false;
    for (int index = element.getChildCount() - 1; index >= 0; index--) {
      String value = element.getChild(index).getValue();
      if (value != null && value.matches("(?s)\\s*-Xplugin:(BorrowCheck|ErrorProne)\\b.*")) {
        element.removeChild(index);
        removed = true;
      } else {
        removed |= removeCheckers(element.getChild(index));
      }
    }
    return removed;
  }

  /** Makes the next build compile again, so that the removed checkers still get their turn. */
  private static void markStale(Path output) throws IOException {
    if (Files.isDirectory(output)) {
      try (Stream<Path> tree = Files.walk(output)) {
        for (Path file : tree.filter(path -> path.toString().endsWith(".class")).toList()) {
          Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }
      }
    }
  }
}
