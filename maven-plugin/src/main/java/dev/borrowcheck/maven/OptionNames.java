package dev.borrowcheck.maven;

import dev.borrowcheck.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.Parameter;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Refuses misspelt options, which Maven would pass over. */
final class OptionNames {
  private static final String PREFIX = "borrowcheck.";
  private static final String SEVERITY = PREFIX + "severity.";

  /** How a pom's own property for this plugin's version commonly ends. */
  private static final String VERSION = ".version";

  private OptionNames() {}

  static void verify(MojoExecution goal, Properties commandLine) {
    List<String> known =
        goal.getMojoDescriptor().getPluginDescriptor().getMojos().stream()
            .flatMap(mojo -> mojo.getParameters().stream())
            .filter(Parameter::isEditable)
            .map(Parameter::getName)
            .distinct()
            .toList();
    List<String> used = new ArrayList<>(elementNames(goal.getPlugin()));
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
