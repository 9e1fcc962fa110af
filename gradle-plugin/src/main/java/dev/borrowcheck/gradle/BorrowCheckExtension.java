package dev.borrowcheck.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;

/**
 * The {@code borrowcheck} block. Its options override {@code borrowcheck.properties}, and
 * properties such as {@code -Pborrowcheck.strict} override them.
 */
public interface BorrowCheckExtension {
  /** Each check's severity, by its name: off, warning, error or default. */
  MapProperty<String, String> getSeverity();

  /** Whether the exposure and copy checks report without evidence of harm. */
  Property<Boolean> getStrict();

  /** Whether to show hints too. They never fail the build. */
  Property<Boolean> getHints();

  /** Report only in these files, as patterns from the root. */
  ListProperty<String> getIncludes();

  /** Report nothing in these files, as patterns from the root. */
  ListProperty<String> getExcludes();

  /** Whether to report in generated sources too. They are never fixed. */
  Property<Boolean> getGenerated();

  /** Model files for further libraries, from the root. */
  ListProperty<String> getModels();

  /** The file of accepted findings, from the root, or {@code none}. */
  Property<String> getBaseline();

  /** Whether the build fails when BorrowCheck itself does. Default: true. */
  Property<Boolean> getFailOnCrash();

  /** Whether to do nothing. */
  Property<Boolean> getSkip();

  /** Whether to take the source set {@code test} too. */
  Property<Boolean> getTests();

  /** The names of further source sets to take. Subprojects do not inherit them. */
  ListProperty<String> getExtraSourceSets();

  /** The folder of borrowcheck.properties and the baseline. Default: the top of the build. */
  DirectoryProperty getRoot();

  /** Options for the JVM that runs the analysis, such as -Xmx4g. */
  ListProperty<String> getJvmArgs();

  /** The least severity that fails the build: error (the default), warning or never. */
  Property<String> getFailOn();

  /** Whether a check that has to run reuses what it can of earlier ones. Default: true. */
  Property<Boolean> getCache();

  /** Whether {@code borrowcheckFix} changes nothing, and writes a diff instead. */
  Property<Boolean> getDryRun();

  /** Whether {@code borrowcheckFix} applies the suggestions too, which a person must then check. */
  Property<Boolean> getSuggested();

  /** What {@code borrowcheckFix} gives a getter's callers: copies (the default) or views. */
  Property<String> getPrefer();

  /** Whether {@code borrowcheckBaseline} only removes stale lines, and accepts nothing new. */
  Property<Boolean> getPrune();
}
