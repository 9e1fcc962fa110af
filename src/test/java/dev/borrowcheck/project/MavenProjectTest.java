package dev.borrowcheck.project;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Libraries;
import dev.borrowcheck.testing.Run;
import dev.borrowcheck.testing.Samples;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenProjectTest {
  private static final String TOP =
      """
      <packaging>pom</packaging>
      <modules><module>core</module><module>app</module></modules>
      <properties><maven.compiler.release>11</maven.compiler.release></properties>
      <build><plugins><plugin>
        <artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
        <configuration><excludes><exclude>**/Draft.java</exclude></excludes></configuration>
      </plugin><plugin>
        <!-- Adds a property that ends in a question mark, as in every Apache Commons build. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId><version>3.6.0</version>
        <executions><execution><goals><goal>parse-version</goal></goals></execution></executions>
      </plugin></plugins></build>
      """;

  private static final String PARENT =
      "<parent><groupId>sample</groupId><artifactId>top</artifactId><version>1</version></parent>";

  private static final String NEEDS_CLASSES =
      """
      <dependencies>%s</dependencies>
      <build><plugins><plugin>
        <artifactId>maven-enforcer-plugin</artifactId><version>3.6.2</version>
        <executions><execution>
          <goals><goal>enforce</goal></goals>
          <configuration><rules><requireFilesExist><files>
            <file>${project.parent.basedir}/core/target/classes/core/Price.class</file>
          </files></requireFilesExist></rules></configuration>
        </execution></executions>
      </plugin></plugins></build>
      """
          .formatted(Libraries.dependency("dependency", "sample:core:1"));

  /** Runs the real Maven. */
  @Test
  void acceptsTheFindingsOfAReactorBelowThatNeedsItsOwnClasses(@TempDir Path path) {
    Folder backend = new Folder(path.resolve("backend"));
    backend.write("pom.xml", Libraries.pom("top", TOP));
    backend.write("core/pom.xml", Libraries.pom("core", PARENT));
    backend.write("core/src/main/java/core/Price.java", "package core; public class Price {}");
    backend.write("core/src/main/java/core/Draft.java", "not Java");
    backend.write("app/pom.xml", Libraries.pom("app", PARENT + NEEDS_CLASSES));
    backend.write(
        "app/src/main/java/shop/Registry.java",
        Samples.REGISTRY.replace("Registry {", "Registry extends core.Price {"));

    assertThat(Run.borrowcheck("baseline", path.toString()).exits(0).err())
        .contains("accepts 1 finding (1 added, 0 removed); 1 file passed over");

    assertThat(backend.read("borrowcheck-baseline.txt"))
        .contains("\napp/src/main/java/shop/Registry.java | GuardedStateEscape");
  }

  @Test
  void readsWhatTheDefaultExecutionWasGiven(@TempDir Path path) {
    Path output = path.resolve("classes");
    String step =
        """
        [DEBUG] Configuring mojo 'org.apache.maven.plugins:maven-compiler-plugin:3.14.1:compile'
        [DEBUG]   (f) compilePath = [%s]
        [DEBUG]   (f) compileSourceRoots = [%s]
        [DEBUG]   (f) mojoExecution = x:maven-compiler-plugin:3.14.1:compile {execution: %s}
        [DEBUG]   (f) outputDirectory = %s
        """;
    List<Path> roots = List.of(path.resolve("one, two"), path.resolve("added"));
    String text =
        step.formatted(
                path + "/J?rg/a.jar", roots.get(0) + ", " + roots.get(1), "default-compile", output)
            + step.formatted("", path.resolve("java21"), "later-release", output);

    MavenLog log = new MavenLog(text.lines().toList());

    assertThat(log.sourceRoots(output)).isEqualTo(roots);
    assertThat(log.classPath(output)).isEmpty();
  }
}
