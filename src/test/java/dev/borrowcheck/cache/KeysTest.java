package dev.borrowcheck.cache;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.Progress;
import dev.borrowcheck.driver.Selection;
import dev.borrowcheck.driver.SourceSet;
import dev.borrowcheck.host.config.Configuration;
import dev.borrowcheck.host.scope.Scope;
import dev.borrowcheck.testing.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeysTest {
  private static final String SERVICES = "META-INF/services/javax.annotation.processing.Processor";

  private final Map<String, String> options = new HashMap<>();
  private final Set<String> seen = new HashSet<>();
  private List<String> javacOptions = List.of();
  private List<Path> processorPath;
  private Folder project;

  @BeforeEach
  void createProject(@TempDir Path path) throws IOException {
    project = new Folder(path);
    processorPath = List.of(path.resolve("processor.jar"));
    project.write("src/p/A.java", "package p; class A {}");
    jar("lib.jar", "META-INF/MANIFEST.MF", "Class-Path: more.jar\n");
    jar("processor.jar", SERVICES, "# Lombok\nlombok.launch.Processor\n");
  }

  @Test
  void everyInputChangesTheKey() throws IOException {
    isNew("the start");
    javacOptions =
        List.of(
            "--module-path", project.name("modules"), "--patch-module=m=" + project.name("patch"));
    isNew("javac's options");
    for (String setting : List.of("strict", "hints", "generated")) {
      options.put(setting, "true");
      isNew(setting);
    }
    options.put("severity.ShallowCopy", "off");
    isNew("a severity");
    options.put("models", project.name("own.model"));
    isNew("a model's name");
    for (String file :
        List.of(
            "src/p/A.java",
            "own.model",
            "more.jar",
            "classes/p/B.class",
            "other/p/C.java",
            "modules/m.jar",
            "patch/p/D.class",
            "src/lombok.config")) {
      for (String text : List.of("package p; // 1", "package p; // 2")) {
        Files.setLastModifiedTime(project.write(file, text), FileTime.fromMillis(5000));
        isNew(file + " with the same size and time");
      }
    }
    project.write("src/p/B.java", "");
    isNew("a source that is newer than its class");
  }

  @Test
  void whatNoRunReadsLeavesTheKeyAsItIs() throws IOException {
    Optional<String> key = key();
    assertThat(key).isPresent();
    Files.setLastModifiedTime(project.path().resolve("src/p/A.java"), FileTime.fromMillis(5000));
    Files.setLastModifiedTime(project.path().resolve("lib.jar"), FileTime.fromMillis(5000));
    options.put("baseline", "none");
    assertThat(key()).isEqualTo(key);
  }

  @Test
  void theSurroundingsLeaveOutTheSourcesAndTheClassesThatWereBuiltOfThem() {
    assertThat(keys().orElseThrow().surroundings()).isNull();
    processorPath = List.of();
    String before = keys().orElseThrow().surroundings();
    assertThat(before).isNotNull();
    for (String file : List.of("src/p/A.java", "classes/p/A.class", "classes/p/A$1.class")) {
      project.write(file, "package p; // edited");
      assertWithMessage(file).that(keys().orElseThrow().surroundings()).isEqualTo(before);
    }
    project.write("classes/p/B.class", "");
    assertThat(keys().orElseThrow().surroundings()).isNotEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Xplugin:Other",
        "--system=x",
        "-Xbootclasspath/p:x",
        "-cp",
        "-processorpath",
        "--module-source-path"
      })
  void anOptionWithUnknownInputsGivesNoKey(String option) {
    javacOptions = List.of(option);
    assertThat(key()).isEmpty();
  }

  @Test
  void aProcessorWithUnknownInputsGivesNoKey() throws IOException {
    Path config = project.write("lombok.config", "import ../shared.config");
    assertThat(key()).isEmpty();
    Files.delete(config);
    jar("processor.jar", SERVICES, "com.acme.Generator");
    assertThat(key()).isEmpty();
  }

  private void isNew(String change) {
    assertWithMessage("a new key after %s", change).that(seen.add(key().orElseThrow())).isTrue();
  }

  private Optional<String> key() {
    return keys().map(Keys.Key::whole);
  }

  private Optional<Keys.Key> keys() {
    Path root = project.path();
    CompilerOptions compile =
        new CompilerOptions(
            List.of(root.resolve("classes"), root.resolve("lib.jar")),
            List.of(root.resolve("other")),
            processorPath,
            UTF_8,
            javacOptions);
    SourceSet set = new SourceSet(List.of(root.resolve("src/p/A.java")), List.of(), compile, null);
    Configuration configuration = Configuration.load(root, options);
    Selection selection = new Selection(List.of(set), Map.of(), Scope.toCheck(configuration));
    Driver driver = new Driver(selection, configuration.settings(), Progress.SILENT);
    return Optional.ofNullable(new Keys(driver, Map.of(), configuration.settings()).all().get(set));
  }

  private void jar(String name, String entry, String text) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(project.path().resolve(name)))) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write(text.getBytes(UTF_8));
    }
  }
}
