package dev.borrowcheck.engine.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The models by class name. The user's files are read at once, so that their lines come first. A
 * built-in file is opened when a class of its packages is first asked for.
 */
final class ModelFiles {
  /** A built-in file, and how the names of its classes start. */
  record BuiltIn(String name, List<String> prefixes) {
    BuiltIn(String name, String... prefixes) {
      this(name, List.of(prefixes));
    }

    boolean mayDescribe(String className) {
      for (String prefix : prefixes) {
        if (className.startsWith(prefix)) {
          return true;
        }
      }
      return false;
    }

    ModelText open() {
      try (InputStream in = ModelFiles.class.getResourceAsStream(name + ".model")) {
        return new ModelText(
            Path.of(name + ".model"),
            new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  static final List<BuiltIn> BUILT_IN =
      List.of(
          new BuiltIn("jdk-lang", "java.lang.", "array"),
          new BuiltIn("jdk-collections", "java.util."),
          new BuiltIn(
              "jdk-values",
              "java.time.",
              "java.math.",
              "java.text.",
              "java.awt.",
              "java.util.regex.",
              "java.util.logging.",
              "java.util.Date",
              "java.util.Calendar",
              "java.util.Gregorian",
              "java.util.BitSet",
              "java.util.UUID",
              "java.util.Locale",
              "java.util.Currency",
              "java.util.StringJoiner",
              "java.util.Random"),
          new BuiltIn("jdk-streams", "java.util.stream.", "java.util.Spliterators"),
          new BuiltIn(
              "jdk-concurrent",
              "java.util.concurrent.",
              "java.lang.Thread",
              "java.lang.ScopedValue",
              "java.util.Timer",
              "javax.swing.SwingUtilities",
              "java.awt.EventQueue"),
          new BuiltIn(
              "jdk-io",
              "java.io.",
              "java.net.",
              "java.security.",
              "javax.crypto.",
              "java.util.zip.",
              "java.util.jar.",
              "java.util.Scanner",
              "java.util.Formatter"),
          new BuiltIn("jdk-nio", "java.nio.", "java.lang.foreign."),
          new BuiltIn(
              "jdk-xml-sql",
              "java.sql.",
              "javax.sql.",
              "javax.xml.",
              "org.w3c.dom.",
              "org.xml.sax."),
          new BuiltIn("guava", "com.google.common."),
          new BuiltIn("caffeine", "com.github.benmanes.caffeine."),
          new BuiltIn("protobuf", "com.google.protobuf."),
          new BuiltIn("netty", "io.netty."),
          new BuiltIn("okhttp", "okhttp3."),
          new BuiltIn("http-components", "org.apache.http.", "org.apache.hc."),
          new BuiltIn("hadoop", "org.apache.hadoop."),
          new BuiltIn(
              "commons",
              "org.apache.commons.beanutils.",
              "org.apache.commons.io.",
              "org.apache.commons.lang3."),
          new BuiltIn("poi", "org.apache.poi."),
          new BuiltIn("spring", "org.springframework."),
          new BuiltIn(
              "jakarta",
              "jakarta.",
              "javax.annotation.P",
              "javax.annotation.R",
              "javax.ejb.",
              "javax.enterprise.",
              "javax.inject.",
              "javax.servlet.",
              "javax.ws.rs."),
          new BuiltIn(
              "logging",
              "org.slf4j.",
              "org.apache.commons.logging.",
              "org.apache.logging.",
              "org.apache.log4j."),
          new BuiltIn("assertions", "org.junit.", "junit.", "org.testng.", "org.assertj."),
          new BuiltIn("borrowcheck-runtime", "dev.borrowcheck.runtime."));

  private final List<BuiltIn> unopened = new ArrayList<>(BUILT_IN);
  private final List<Section> usersOwn = new ArrayList<>();
  private final Map<String, ClassModel> classes = new HashMap<>();
  private final Set<String> asked = new HashSet<>();

  ModelFiles(List<Path> userFiles) {
    for (Path file : userFiles) {
      String text = String.join("\n", TextFile.readLines(file));
      usersOwn.addAll(new ModelText(file, text).verifiedSections());
    }
    add(usersOwn);
  }

  @Nullable ClassModel of(String className) {
    boolean isNew = asked.add(className);
    for (int i = 0; isNew && i < unopened.size(); i++) {
      if (unopened.get(i).mayDescribe(className)) {
        add(unopened.remove(i--).open().trustedSections());
      }
    }
    return classes.get(className);
  }

  /** The sections of the user's files. */
  List<Section> usersOwn() {
    return usersOwn;
  }

  /** The built-in files that no class has called for yet. */
  List<BuiltIn> unopened() {
    return unopened;
  }

  private void add(List<Section> sections) {
    for (Section section : sections) {
      for (String name : section.classes()) {
        ClassModel model = classes.get(name);
        if (model == null) {
          model = new ClassModel();
          classes.put(name, model);
        }
        model.add(section);
      }
    }
  }
}
