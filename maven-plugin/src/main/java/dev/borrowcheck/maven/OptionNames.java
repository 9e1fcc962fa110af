package dev.borrowcheck.maven;

import dev.borrowcheck.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Refuses misspelt options, which Maven would pass over. */
final class OptionNames {
  private static final String PREFIX = "borrowcheck.";
  private static final String SEVERITY = PREFIX + "severity.";

  /** How a pom's own property for this plugin's version commonly ends. */
  private static final String VERSION = ".version";

  private OptionNames() {}

  static void verify(MojoExecution goal, MavenProject project, Properties commandLine) {
    List<String> known =
        goal.getMojoDescriptor().getPluginDescriptor().getMojos().stream()
            .flatMap(mojo -> mojo.getParameters().stream())
            .filter(Parameter::isEditable)
            .map(Parameter::getName)
            .distinct()
            .toList();
    List<String> used = new ArrayList<>();
    // Not the goal's own Plugin, which has no configuration when the command line names the goal.
    Stream.of(project.getBuild(), project.getPluginManagement())
        .filter(Objects::nonNull)
        .flatMap(section -> section.getPlugins().stream())
        .filter(plugin -> plugin.getKey().equals(goal.getPlugin().getKey()))
        .forEach(plugin -> used.addAll(elementNames(plugin)));
    for (String property : commandLine.stringPropertyNames()) {
      if (property.startsWith(PREFIX)
          && !property.startsWith(SEVERITY)
          && !property.endsWith(VERSION)) {
        used.add(property.substring(PREFIX.length()));
      }
    }
    for (String name : used) {
      if (!known.contains(name)) {
        throw Spelling.unknown("option", name, known);
      }
    }
  }

  /** The {@code borrowcheck.severity.CHECK} properties, by check. */
  static Map<String, String> severities(Properties properties) {
    Map<String, String> severities = new TreeMap<>();
    for (String name : properties.stringPropertyNames()) {
      if (name.startsWith(SEVERITY)) {
        severities.put(name.substring(SEVERITY.length()), properties.getProperty(name));
      }
    }
    return severities;
  }

  private static List<String> elementNames(Plugin plugin) {
    List<String> names = new ArrayList<>(elementNames(plugin.getConfiguration()));
    plugin.getExecutions().forEach(each -> names.addAll(elementNames(each.getConfiguration())));
    return names;
  }

  private static List<String> elementNames(Object configuration) {
    return configuration instanceof Xpp3Dom element
        ? Arrays.stream(element.getChildren()).map(Xpp3Dom::getName).toList()
        : List.of();
  }
}
