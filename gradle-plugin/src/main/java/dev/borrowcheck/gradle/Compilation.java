package dev.borrowcheck.gradle;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.driver.JavacOptions;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.inject.Inject;
import org.gradle.api.JavaVersion;
import org.gradle.api.Named;
import org.gradle.api.Project;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.attributes.Category;
import org.gradle.api.attributes.LibraryElements;
import org.gradle.api.attributes.Usage;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SkipWhenEmpty;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.jvm.toolchain.JavaCompiler;
import org.gradle.process.CommandLineArgumentProvider;

/** How Gradle compiles one source set: as a task's inputs, and as the command line's arguments. */
public abstract class Compilation implements Named {
  private static final int OLDEST_JDK_THAT_ANALYSES = 17;
  private static final Pattern LOMBOK = Pattern.compile("lombok(-(\\d|edge).*)?\\.jar");
  private static final Pattern OPTION_WITH_PATHS =
      Pattern.compile("(--patch-module=[^=]*=|--upgrade-module-path=|--system=(?!none$))(.*)");

  private final String name;

  // Gradle makes the subclass, and looks for @Inject here.
  @SuppressWarnings("InjectOnConstructorOfAbstractClass")
  @Inject
  public Compilation(String name) {
    this.name = name;
  }

  static Compilation of(Project project, SourceSet set) {
    JavaCompile javac =
        project.getTasks().named(set.getCompileJavaTaskName(), JavaCompile.class).get();
    CompileOptions options = javac.getOptions();
    Compilation compilation = project.getObjects().newInstance(Compilation.class, set.getName());
    // The Groovy and Scala compilers take the Java files in their own folders.
    compilation.getSources().from(javac.getSource(), set.getAllJava().minus(set.getJava()));
    compilation
        .getProcessorOutput()
        .from(options.getGeneratedSourceOutputDirectory())
        .builtBy(javac);
    compilation
        .getClasspath()
        .from(set.getOutput().getClassesDirs(), javac.getClasspath(), siblings(project, set));
    FileCollection processors = options.getAnnotationProcessorPath();
    if (processors != null && !options.getCompilerArgs().contains("-proc:none")) {
      compilation
          .getLombok()
          .from(processors.filter(jar -> LOMBOK.matcher(jar.getName()).matches()));
    }
    compilation.getBuildFolder().set(project.getLayout().getBuildDirectory());
    compilation.getCompiler().set(javac.getJavaCompiler());
    compilation.getCompilerArguments().set(strings(options.getCompilerArgs()));
    compilation.getArgumentProviders().set(options.getCompilerArgumentProviders());
    compilation.getRelease().set(options.getRelease());
    compilation
        .getSourceLevel()
        .set(JavaVersion.toVersion(javac.getSourceCompatibility()).getMajorVersion());
    compilation.getDeclaredEncoding().set(options.getEncoding());
    return compilation;
  }

  /**
   * The class folders of the projects that a source set is compiled against. Without {@code
   * java-library} Gradle offers the compiler their jars, which would count as libraries.
   */
  private static FileCollection siblings(Project project, SourceSet set) {
    ObjectFactory objects = project.getObjects();
    return project
        .getConfigurations()
        .getByName(set.getCompileClasspathConfigurationName())
        .getIncoming()
        .artifactView(
            view -> {
              view.withVariantReselection().lenient(true);
              view.componentFilter(component -> component instanceof ProjectComponentIdentifier);
              view.getAttributes()
                  .attribute(
                      Category.CATEGORY_ATTRIBUTE, objects.named(Category.class, Category.LIBRARY))
                  .attribute(Usage.USAGE_ATTRIBUTE, objects.named(Usage.class, Usage.JAVA_RUNTIME))
                  .attribute(
                      LibraryElements.LIBRARY_ELEMENTS_ATTRIBUTE,
                      objects.named(LibraryElements.class, LibraryElements.CLASSES));
            })
        .getFiles();
  }

  /** The source set's name. */
  @Input
  @Override
  public String getName() {
    return name;
  }

  @InputFiles
  @SkipWhenEmpty
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  protected abstract ConfigurableFileCollection getSources();

  /** The folder in which annotation processors leave sources. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  protected abstract ConfigurableFileCollection getProcessorOutput();

  /** Not a compile class path, whose key leaves out the method bodies that the analysis reads. */
  @Classpath
  protected abstract ConfigurableFileCollection getClasspath();

  /** Lombok leaves no source behind, so it alone of the processors runs in the analysis. */
  @Classpath
  protected abstract ConfigurableFileCollection getLombok();

  @Internal
  protected abstract DirectoryProperty getBuildFolder();

  @Internal
  protected abstract Property<JavaCompiler> getCompiler();

  @Internal
  protected abstract ListProperty<String> getCompilerArguments();

  @Internal
  protected abstract ListProperty<CommandLineArgumentProvider> getArgumentProviders();

  @Internal
  protected abstract Property<Integer> getRelease();

  @Internal
  protected abstract Property<String> getSourceLevel();

  @Internal
  protected abstract Property<String> getDeclaredEncoding();

  /** The feature release of the JDK that analyses, whose library is part of the analysis. */
  @Input
  protected int getJdkVersion() {
    return toolchainCanAnalyse() ? toolchainVersion() : Runtime.version().feature();
  }

  /** ASCII is mostly a sign of no locale at all. */
  @Input
  protected String getEncoding() {
    Charset platform = Charset.defaultCharset();
    return getDeclaredEncoding().getOrElse((platform.equals(US_ASCII) ? UTF_8 : platform).name());
  }

  @Input
  protected List<String> getJavacOptionsWithoutPaths() {
    return javacOptions().stream()
        .map(option -> OPTION_WITH_PATHS.matcher(option).replaceFirst("$1"))
        .toList();
  }

  /** An argument provider may need a task's output, so it is asked once the classes are built. */
  @Classpath
  protected Provider<List<String>> getJavacOptionPaths() {
    Provider<?> ready =
        getArgumentProviders().get().isEmpty()
            ? getCompilerArguments()
            : getClasspath().getElements();
    return ready.map(unused -> optionPaths());
  }

  /** The toolchain, or Gradle's own JDK in place of one that is too old. */
  Path jdk() {
    return toolchainCanAnalyse()
        ? getCompiler().get().getMetadata().getInstallationPath().getAsFile().toPath()
        : Path.of(System.getProperty("java.home"));
  }

  /** All Java files, in an order that does not depend on the file system. */
  List<Path> files() {
    return Stream.of(getSources(), getProcessorOutput())
        .flatMap(files -> files.getAsFileTree().getFiles().stream())
        .filter(file -> file.getName().endsWith(".java"))
        .map(File::toPath)
        .distinct()
        .sorted()
        .toList();
  }

  /** Those of the files that lie in the build folder, or where annotation processors write. */
  List<Path> generatedFiles() {
    List<Path> folders =
        Stream.of(getBuildFolder().get().getAsFile(), getProcessorOutput().getSingleFile())
            .map(File::toPath)
            .toList();
    return files().stream().filter(file -> folders.stream().anyMatch(file::startsWith)).toList();
  }

  /** How to compile, without the files. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    arguments.add("--encoding=" + getEncoding());
    // The command line moves what module-info.java requires to the module path.
    arguments.add("--classpath=" + getClasspath().getAsPath());
    if (!getLombok().isEmpty()) {
      arguments.add("--processor-path=" + getLombok().getAsPath());
    }
    javacOptions().forEach(option -> arguments.add("--javac-option=" + option));
    return arguments;
  }

  private List<String> javacOptions() {
    boolean isNamedModule = files().stream().anyMatch(file -> file.endsWith("module-info.java"));
    List<String> options = new ArrayList<>(JavacOptions.relevant(spelledOut(), isNamedModule));
    if (options.stream().noneMatch(option -> option.startsWith("--release="))) {
      options.add(languageLevel());
    }
    return options;
  }

  private String languageLevel() {
    if (getRelease().isPresent()) {
      return "--release=" + getRelease().get();
    }
    // A newer JDK that stands in must not offer its newer library.
    return toolchainCanAnalyse()
        ? "--source=" + getSourceLevel().get()
        : "--release=" + toolchainVersion();
  }

  private List<String> optionPaths() {
    return JavacOptions.relevant(spelledOut(), true).stream()
        .map(OPTION_WITH_PATHS::matcher)
        .filter(Matcher::matches)
        .flatMap(option -> Stream.of(option.group(2).split(File.pathSeparator)))
        .filter(path -> !path.isEmpty())
        .toList();
  }

  private List<String> spelledOut() {
    List<String> arguments = new ArrayList<>(getCompilerArguments().get());
    getArgumentProviders().get().forEach(each -> arguments.addAll(strings(each.asArguments())));
    return arguments;
  }

  /** Groovy scripts put strings of their own kind where a String is declared. */
  private static List<String> strings(Iterable<?> values) {
    return StreamSupport.stream(values.spliterator(), false).map(Object::toString).toList();
  }

  private int toolchainVersion() {
    return getCompiler().get().getMetadata().getLanguageVersion().asInt();
  }

  private boolean toolchainCanAnalyse() {
    return toolchainVersion() >= OLDEST_JDK_THAT_ANALYSES;
  }
}
