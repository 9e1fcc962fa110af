package dev.borrowcheck.maven;

import dev.borrowcheck.findings.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The parameters of maven-compiler-plugin for one source set, as that plugin receives them. */
final class CompilerSettings {
  private final PluginParameterExpressionEvaluator evaluator;
  private final Xpp3Dom configuration;
  private final SourceSet set;

  CompilerSettings(MavenSession session, MojoExecution step, Xpp3Dom configuration, SourceSet set) {
    this.evaluator = new PluginParameterExpressionEvaluator(session, step);
    this.configuration = configuration;
    this.set = set;
  }

  Optional<String> release() {
    return text("testRelease").or(() -> text("release"));
  }

  Optional<String> source() {
    return text("testSource").or(() -> text("source"));
  }

  Optional<String> encoding() {
    return text("encoding").or(() -> evaluate("${project.build.sourceEncoding}"));
  }

  /** Empty unless they replace the project's. */
  List<String> sourceRoots() {
    return list("compileSourceRoots");
  }

  /** Where annotation processors write. */
  Optional<String> generatedSources() {
    return text(
        set == SourceSet.MAIN ? "generatedSourcesDirectory" : "generatedTestSourcesDirectory");
  }

  List<String> includes() {
    return list(set == SourceSet.MAIN ? "includes" : "testIncludes");
  }

  List<String> excludes() {
    return list(set == SourceSet.MAIN ? "excludes" : "testExcludes");
  }

  /** The javac arguments that the pom spells out. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>(list("compilerArgs"));
    text("testCompilerArgument").or(() -> text("compilerArgument")).ifPresent(arguments::add);
    text("proc").ifPresent(mode -> arguments.add("-proc:" + mode));
    if (text("enablePreview").filter(Boolean::parseBoolean).isPresent()) {
      arguments.add("--enable-preview");
    }
    return arguments;
  }

  /** Each entry of {@code annotationProcessorPaths}, by the names of its elements. */
  List<Map<String, String>> processorPaths() {
    return children("annotationProcessorPaths").stream().map(this::map).toList();
  }

  Map<String, String> toolchainRequirements() {
    Xpp3Dom requirements = configuration.getChild("jdkToolchain");
    return requirements == null ? Map.of() : map(requirements);
  }

  private Optional<String> text(String name) {
    return Optional.ofNullable(configuration.getChild(name)).flatMap(this::text);
  }

  private Optional<String> text(Xpp3Dom element) {
    return evaluate(element.getValue()).or(() -> evaluate(element.getAttribute("default-value")));
  }

  private List<String> list(String name) {
    return children(name).stream().flatMap(child -> text(child).stream()).toList();
  }

  private Map<String, String> map(Xpp3Dom element) {
    Map<String, String> map = new LinkedHashMap<>();
    for (Xpp3Dom child : element.getChildren()) {
      text(child).ifPresent(value -> map.put(child.getName(), value));
    }
    return map;
  }

  private List<Xpp3Dom> children(String name) {
    Xpp3Dom element = configuration.getChild(name);
    return element == null ? List.of() : Arrays.asList(element.getChildren());
  }

  private Optional<String> evaluate(@Nullable String expression) {
    try {
      return Optional.ofNullable(evaluator.evaluate(expression))
          .map(value -> value.toString().strip())
          .filter(value -> !value.isEmpty());
    } catch (ExpressionEvaluationException e) {
      throw new BadInputException("cannot evaluate the compiler setting " + expression, e);
    }
  }
}
