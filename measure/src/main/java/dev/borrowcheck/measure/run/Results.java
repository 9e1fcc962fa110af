package dev.borrowcheck.measure.run;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What one run of {@code borrowcheck check} reported.
 *
 * @param overBudget the methods skipped for their size, or for a missing class
 * @param failures the places where the analysis itself failed
 */
public record Results(List<Reported> findings, List<String> overBudget, List<String> failures) {
  public Results {
    findings = List.copyOf(findings);
    overBudget = List.copyOf(overBudget);
    failures = List.copyOf(failures);
  }

  /** Reads a JSON report, passing each file's name through {@code rename}. */
  static Results parse(String json, UnaryOperator<String> rename) {
    JsonObject report = JsonParser.parseString(json).getAsJsonObject();
    return new Results(
        objects(report, "findings")
            .map(each -> finding(each, rename))
            .sorted(Reported.ORDER)
            .toList(),
        gaps(report, true, rename),
        gaps(report, false, rename));
  }

  public static Results load(Path file) throws IOException {
    return new Gson().fromJson(Files.readString(file), Results.class);
  }

  public void save(Path file) throws IOException {
    Files.writeString(file, new Gson().toJson(this));
  }

  public List<String> gaps() {
    return Stream.concat(failures.stream(), overBudget.stream()).toList();
  }

  public Results requireNoFailure() throws IOException {
    if (!failures.isEmpty()) {
      throw new IOException("the analysis failed:\n" + String.join("\n", failures));
    }
    return this;
  }

  private static Reported finding(JsonObject finding, UnaryOperator<String> rename) {
    return new Reported(
        rename.apply(text(finding, "file")),
        finding.getAsJsonObject("region").get("startLine").getAsInt(),
        text(finding, "severity"),
        text(finding, "check"),
        text(finding, "member"),
        text(finding, "subject"),
        text(finding, "message"),
        objects(finding, "notes").map(note -> placed(note, rename)).toList(),
        objects(finding, "fixes").anyMatch(fix -> fix.get("automatic").getAsBoolean()));
  }

  private static List<String> gaps(
      JsonObject report, boolean overBudget, UnaryOperator<String> rename) {
    return objects(report, "gaps")
        .filter(gap -> text(gap, "cause").equals("internal_failure") != overBudget)
        .map(gap -> placed(gap, rename))
        .toList();
  }

  private static String placed(JsonObject remark, UnaryOperator<String> rename) {
    return remark.has("file")
        ? "%s (%s:%s)"
            .formatted(
                text(remark, "message"), rename.apply(text(remark, "file")), text(remark, "line"))
        : text(remark, "message");
  }

  private static Stream<JsonObject> objects(JsonObject parent, String name) {
    return parent.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject);
  }

  private static String text(JsonObject parent, String name) {
    return parent.get(name).getAsString();
  }
}
