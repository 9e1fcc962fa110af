package dev.borrowcheck.driver;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JavacOptionsTest {
  @Test
  void keepsOnlyWhatChangesTheMeaningOfTheSource() {
    List<String> arguments =
        List.of(
            "-Werror",
            "--add-modules",
            "jdk.incubator.vector",
            "-Xplugin:ErrorProne",
            "--enable-preview",
            "-Akey=value");
    assertThat(JavacOptions.relevant(arguments, false))
        .containsExactly("--add-modules=jdk.incubator.vector", "--enable-preview");
  }

  @Test
  void exportsFollowTheTestsOfAModuleOntoTheClassPath() {
    List<String> arguments = List.of("--add-exports", "java.base/sun.nio.ch=com.acme");
    assertThat(JavacOptions.relevant(arguments, true))
        .containsExactly("--add-exports=java.base/sun.nio.ch=com.acme");
    assertThat(JavacOptions.relevant(arguments, false))
        .containsExactly("--add-exports=java.base/sun.nio.ch=ALL-UNNAMED");
  }
}
