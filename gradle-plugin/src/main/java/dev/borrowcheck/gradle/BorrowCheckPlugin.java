package dev.borrowcheck.gradle;

import dev.borrowcheck.text.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.inject.Inject;
import org.gradle.api.GradleException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.configuration.BuildFeatures;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.plugins.ReportingBasePlugin;
import org.gradle.api.reporting.ReportingExtension;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.language.base.plugins.LifecycleBasePlugin;
import org.gradle.util.GradleVersion;

/** Adds the tasks to a project and to all projects below it. */
@SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements the getters.
public abstract class BorrowCheckPlugin implements Plugin<Project> {
  private static final String NAME = "borrowcheck";
  private static final String OLDEST_GRADLE = "8.5";

  @Inject
  protected abstract ObjectFactory getObjects();

  @Override
  public void apply(Project project) {
    if (GradleVersion.current().getBaseVersion().compareTo(GradleVersion.version(OLDEST_GRADLE))
        < 0) {
      throw new GradleException("BorrowCheck needs Gradle " + OLDEST_GRADLE + " or newer");
    }
    // A parent project and a convention plugin may each bring their own copy of this class.
    if (project.getExtensions().findByName(NAME) != null) {
      return;
    }
    boolean isolated = getObjects().newInstance(Features.class).areProjectsIsolated();
    BorrowCheckExtension extension =
        project.getExtensions().create(NAME, BorrowCheckExtension.class);
    Project parent = project.getParent();
    BorrowCheckExtension inherited =
        !isolated
                && parent != null
                && parent.getExtensions().findByName(NAME) instanceof BorrowCheckExtension found
            ? found
            : getObjects().newInstance(BorrowCheckExtension.class);
    addTasks(project, new Options(project, extension, inherited));

    if (!isolated) {
      project
          .getChildProjects()
          .values()
          .forEach(child -> child.getPluginManager().apply(BorrowCheckPlugin.class));
    } else if (!project.getChildProjects().isEmpty()) {
      warn(project, "projects are isolated, so each subproject must apply the plugin itself");
    }
    project
        .getPluginManager()
        .withPlugin("com.android.base", android -> warn(project, "Android code is not checked"));
  }

  private static void addTasks(Project project, Options options) {
    project.getPluginManager().apply(ReportingBasePlugin.class);
    ReportingExtension reporting = project.getExtensions().getByType(ReportingExtension.class);
    TaskContainer tasks = project.getTasks();
    tasks.withType(AnalysisTask.class).configureEach(task -> configure(task, project, options));

    TaskProvider<FixTask> fix =
        tasks.register(
            NAME + "Fix",
            FixTask.class,
            task -> {
              task.setDescription("Applies BorrowCheck's safe fixes.");
              task.getDryRun().convention(options.dryRun);
              task.getSuggested().convention(options.suggested);
              task.getPrefer().convention(options.prefer);
              task.getDiffs().convention(project.getLayout().getBuildDirectory().dir(NAME));
            });
    TaskProvider<BaselineTask> baseline =
        tasks.register(
            NAME + "Baseline",
            BaselineTask.class,
            task -> {
              task.setDescription("Accepts today's findings, so that only new ones are reported.");
              task.getPrune().convention(options.prune);
              task.mustRunAfter(fix);
            });
    TaskProvider<CheckTask> check =
        tasks.register(
            NAME,
            CheckTask.class,
            task -> {
              task.setDescription("Reports aliasing hazards, and fails the build on errors.");
              task.getFailOn().convention(options.failOn);
              task.getCache().convention(options.cache);
              task.getReportsBase().convention(reporting.getBaseDirectory());
              task.mustRunAfter(fix, baseline);
            });
    project
        .getPlugins()
        .withType(LifecycleBasePlugin.class)
        .configureEach(
            base ->
                tasks.named(LifecycleBasePlugin.CHECK_TASK_NAME, task -> task.dependsOn(check)));
  }

  private static void configure(AnalysisTask task, Project project, Options options) {
    task.setGroup(LifecycleBasePlugin.VERIFICATION_GROUP);
    task.getOverrides().set(project.provider(options::overrides));
    task.getRoot().set(options.root);
    task.getJvmArgs().set(options.jvmArgs);
    task.getCompilations().set(project.provider(() -> compilations(project, options)));
    task.getCompilations().finalizeValueOnRead();
    task.onlyIf(
        "there is a source set to take, and 'skip' is off",
        self -> !((AnalysisTask) self).getCompilations().get().isEmpty());
  }

  private static List<Compilation> compilations(Project project, Options options) {
    options.verify();
    if (options.skip.get()) {
      return List.of();
    }
    SourceSetContainer sets = project.getExtensions().findByType(SourceSetContainer.class);
    List<String> known = sets == null ? List.of() : List.copyOf(sets.getNames());
    Set<String> wanted = new LinkedHashSet<>(List.of(SourceSet.MAIN_SOURCE_SET_NAME));
    if (options.tests.get()) {
      wanted.add(SourceSet.TEST_SOURCE_SET_NAME);
    }
    wanted.retainAll(known);
    for (String name : options.extraSourceSets.get()) {
      if (!known.contains(name)) {
        throw known.isEmpty()
            ? new GradleException(project + " has no source set '" + name + "', nor any other")
            : Spelling.unknown("source set", name, known);
      }
      wanted.add(name);
    }
    return sets == null
        ? List.of()
        : wanted.stream().map(name -> Compilation.of(project, sets.getByName(name))).toList();
  }

  private static void warn(Project project, String message) {
    project.getLogger().warn("BorrowCheck in {}: {}.", project, message);
  }

  /** Apart from the plugin, which must load in a Gradle that is too old to have this service. */
  abstract static class Features {
    // Gradle makes the subclass, and looks for @Inject here.
    @SuppressWarnings("InjectOnConstructorOfAbstractClass")
    @Inject
    public Features() {}

    @Inject
    protected abstract BuildFeatures getFeatures();

    boolean areProjectsIsolated() {
      return getFeatures().getIsolatedProjects().getActive().get();
    }
  }
}
