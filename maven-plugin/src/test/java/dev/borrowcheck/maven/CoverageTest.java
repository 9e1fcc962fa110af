package dev.borrowcheck.maven;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.borrowcheck.findings.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageTest {
  private final Coverage coverage =
      new Coverage("dev.borrowcheck:borrowcheck-maven-plugin", "check", List.of(SourceSet.MAIN));

  @TempDir Path folder;

  @Test
  void aRunThatWouldCheckNothingFails() throws IOException {
    MavenProject top = bound(module("top"));
    List<MavenProject> run = List.of(top, withSource(module("shop")), bound(module("empty")));
    assertThat(assertThrows(BadInputException.class, () -> coverage.verify(top, run)))
        .hasMessageThat()
        .contains("do not inherit it: shop.");
  }

  @Test
  void aListedModuleThatIsMissedAmongCheckedOnesIsNamed() throws IOException {
    MavenProject top = bound(module("top"));
    top.setCollectedProjects(
        List.of(withSource(module("stray")), bound(withSource(module("shop")))));
    assertThat(coverage.verify(top, top.getCollectedProjects()).orElseThrow())
        .contains("do not inherit it: stray.");
  }

  @Test
  void aParentAModuleThatOptsOutAndARunWithoutSourcesAreQuiet() throws IOException {
    MavenProject top = bound(module("top"));
    MavenProject child = bound(withSource(module("shop")));
    MavenProject skipped = withSource(module("old"));
    skipped.getProperties().setProperty("borrowcheck.skip", "true");
    top.setCollectedProjects(List.of(child, skipped));
    assertThat(coverage.verify(top, List.of(top, child))).isEmpty();
    assertThat(coverage.verify(top, List.of(top, skipped))).isEmpty();
    assertThat(coverage.verify(top, List.of(top))).isEmpty();
  }

  @Test
  void aModuleMayOptOutInThePluginsConfiguration() throws IOException {
    MavenProject top = bound(module("top"));
    MavenProject old = bound(withSource(module("old")));
    Xpp3Dom skip = new Xpp3Dom("skip");
    skip.setValue("true");
    Xpp3Dom options = new Xpp3Dom("configuration");
    options.addChild(skip);
    old.getBuildPlugins().get(0).setExecutions(List.of());
    old.getBuildPlugins().get(0).setConfiguration(options);
    assertThat(coverage.verify(top, List.of(top, old))).isEmpty();
  }

  private MavenProject module(String name) {
    MavenProject module = new MavenProject();
    module.setArtifactId(name);
    module.setFile(folder.resolve(name).resolve("pom.xml").toFile());
    module.addCompileSourceRoot("src");
    return module;
  }

  private static MavenProject withSource(MavenProject module) throws IOException {
    Files.createFile(
        Files.createDirectories(module.getBasedir().toPath().resolve("src")).resolve("A.java"));
    return module;
  }

  private static MavenProject bound(MavenProject module) {
    PluginExecution execution = new PluginExecution();
    execution.addGoal("check");
    Plugin plugin = new Plugin();
    plugin.setGroupId("dev.borrowcheck");
    plugin.setArtifactId("borrowcheck-maven-plugin");
    plugin.addExecution(execution);
    module.getBuild().addPlugin(plugin);
    return module;
  }
}
