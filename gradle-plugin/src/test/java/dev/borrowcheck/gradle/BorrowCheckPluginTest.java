package dev.borrowcheck.gradle;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.testfixtures.ProjectBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BorrowCheckPluginTest {
  @TempDir Path folder;

  @Test
  void createsNoTaskUntilItIsNeeded() throws IOException {
    Project project = project("lazy", null);
    List<String> created = new ArrayList<>();
    project.getTasks().configureEach(task -> created.add(task.getName()));
    project.getPluginManager().apply("dev.borrowcheck");
    project.getPluginManager().apply("java");

    assertThat(project.getTasks().getNames())
        .containsAtLeast("borrowcheck", "borrowcheckFix", "borrowcheckBaseline");
    assertThat(created).isEmpty();
  }

  @Test
  void checkRunsItAfterTheCompiler() throws IOException {
    Project project = javaProject("shop");
    assertThat(dependencies(project.getTasks().getByName("check"))).contains("borrowcheck");
    assertThat(dependencies(check(project))).containsExactly("compileJava");
  }

  @Test
  void takesTestsAndFurtherSourceSetsOnRequest() throws IOException {
    Project project = javaProject("shop");
    project.getExtensions().getByType(SourceSetContainer.class).create("bench");
    block(project).getTests().set(true);
    block(project).getExtraSourceSets().add("bench");
    assertThat(dependencies(check(project)))
        .containsAtLeast("compileJava", "compileTestJava", "compileBenchJava");
  }

  @Test
  void refusesAMisspeltSourceSet() throws IOException {
    Project project = javaProject("shop");
    block(project).getExtraSourceSets().add("tets");
    assertThat(assertThrows(RuntimeException.class, () -> check(project).getCompilations().get()))
        .hasCauseThat()
        .hasMessageThat()
        .contains("did you mean 'test'?");
  }

  @Test
  void aSkippedProjectNeedsNothingCompiled() throws IOException {
    Project project = javaProject("shop");
    block(project).getSkip().set(true);
    assertThat(dependencies(check(project))).isEmpty();
  }

  @Test
  void subprojectsGetTheTasksAndBuildOnTheirParentsOptions() throws IOException {
    Project root = project("shop", null);
    Project child = project("shop/till", root);
    root.getPluginManager().apply("dev.borrowcheck");
    block(child).getExcludes().add("**/old/**");
    block(child).getSeverity().put("LostUpdate", "error");
    block(child).getHints().set(false);
    block(root).getExcludes().add("**/legacy/**");
    block(root).getSeverity().putAll(Map.of("ShallowCopy", "off", "LostUpdate", "off"));
    block(root).getHints().set(true);
    block(root).getFailOn().set("never");

    assertThat(check(child).getOptions())
        .containsExactly(
            "excludes", "**/legacy/**,**/old/**",
            "severity.ShallowCopy", "off",
            "severity.LostUpdate", "error",
            "hints", "false");
    assertThat(check(child).getFailOn().get()).isEqualTo("never");
    assertThat(check(child).rootFiles().root()).isEqualTo(root.getProjectDir().toPath());
  }

  @Test
  void declaresTheFilesThatTheConfigurationNames() throws IOException {
    Project project = javaProject("shop");
    write("shop/borrowcheck.properties", "models = a.model, config/b.model\nbaseline = old.txt");
    assertThat(check(project).getInputs().getFiles().getFiles())
        .containsAtLeastElementsIn(
            project
                .files("borrowcheck.properties", "a.model", "config/b.model", "old.txt")
                .getFiles());

    block(project).getModels().add("c.model");
    block(project).getBaseline().set("new.txt");
    assertThat(check(project).getConfigurationFiles().stream().map(File::getName).toList())
        .containsExactly("borrowcheck.properties", "c.model", "new.txt");
  }

  @Test
  void theKeyIsTheSameInAnotherFolder() throws IOException {
    Map<String, Object> key = keyWithAbsolutePaths("here");
    assertThat(key).isEqualTo(keyWithAbsolutePaths("elsewhere/deeper"));
    assertThat(key.toString()).contains("src/main/java/A.java");
    assertThat(key.toString()).contains("--patch-module=shop=");
  }

  @Test
  void theKeyChangesWhenAFileOfTheBaselineGoes() throws IOException {
    Project project = javaProject("shop");
    Path file = write("shop/other/A.java", "class A {}");
    write(
        "shop/borrowcheck-baseline.txt",
        "borrowcheck-baseline 1\nother/A.java | ShallowCopy | A#clone() | list\n");
    assertThat(check(project).getGoneFromBaseline()).isEmpty();
    Files.delete(file);
    assertThat(check(project).getGoneFromBaseline()).containsExactly("other/A.java");
  }

  @Test
  void takesFromTheCompilerOnlyWhatDecidesTheMeaningOfTheSource() throws IOException {
    Project project = javaProject("shop");
    JavaCompile javac = javac(project);
    javac.getOptions().getRelease().set(11);
    javac.getOptions().setEncoding("ISO-8859-1");
    javac.getOptions().getCompilerArgs().addAll(List.of("-Werror", "--add-modules", "java.sql"));
    javac.getOptions().getCompilerArgumentProviders().add(() -> List.of("--enable-preview"));
    javac
        .getOptions()
        .setAnnotationProcessorPath(
            project.files("lombok-1.18.42.jar", "lombok-mapstruct-binding-0.2.0.jar"));
    javac.exclude("**/Draft.java");
    Path kept = write("shop/src/main/java/A.java", "class A {}");
    write("shop/src/main/java/Draft.java", "class Draft {");
    Path generated = write("shop/build/generated/sources/annotationProcessor/java/main/B.java", "");

    Compilation main = check(project).getCompilations().get().get(0);
    assertThat(main.arguments())
        .containsExactly(
            "--encoding=ISO-8859-1",
            "--classpath=" + project.file("build/classes/java/main"),
            "--processor-path=" + project.file("lombok-1.18.42.jar"),
            "--javac-option=--add-modules=java.sql",
            "--javac-option=--enable-preview",
            "--javac-option=--release=11");
    assertThat(main.files()).containsExactly(kept, generated);
    assertThat(main.generatedFiles()).containsExactly(generated);
  }

  private Map<String, Object> keyWithAbsolutePaths(String place) throws IOException {
    Project project = javaProject(place);
    write(place + "/src/main/java/A.java", "class A {}");
    block(project).getModels().add(write(place + "/a.model", "").toString());
    block(project).getBaseline().set(project.file("old.txt").getPath());
    block(project).getJvmArgs().add("-Djava.io.tmpdir=" + project.file("tmp"));
    javac(project)
        .getOptions()
        .getCompilerArgs()
        .add("--patch-module=shop=" + project.file("more"));
    Map<String, Object> key = new TreeMap<>(check(project).getInputs().getProperties());
    // Of a nested input itself, only the class is in the key.
    key.remove("compilations.main$0");
    return key;
  }

  private Project javaProject(String place) throws IOException {
    Project project = project(place, null);
    project.getPluginManager().apply("java");
    project.getPluginManager().apply("dev.borrowcheck");
    return project;
  }

  private Project project(String place, Project parent) throws IOException {
    Path script = write(place + (parent == null ? "/settings.gradle" : "/build.gradle"), "");
    return ProjectBuilder.builder()
        .withProjectDir(script.getParent().toFile())
        .withGradleUserHomeDir(new File("target/project-builder").getAbsoluteFile())
        .withName(script.getParent().getFileName().toString())
        .withParent(parent)
        .build();
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.toRealPath().resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static BorrowCheckExtension block(Project project) {
    return project.getExtensions().getByType(BorrowCheckExtension.class);
  }

  private static CheckTask check(Project project) {
    return project.getTasks().named("borrowcheck", CheckTask.class).get();
  }

  private static JavaCompile javac(Project project) {
    return project.getTasks().named("compileJava", JavaCompile.class).get();
  }

  private static List<String> dependencies(Task task) {
    return task.getTaskDependencies().getDependencies(task).stream().map(Task::getName).toList();
  }
}
