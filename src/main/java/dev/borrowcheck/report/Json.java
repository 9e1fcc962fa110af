package dev.borrowcheck.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.borrowcheck.text.Lines;
import dev.borrowcheck.text.Printable;
import java.util.List;

/** A JSON object, built in the order it is written. */
final class Json {
  private final JsonObject object = new JsonObject();

  Json put(String name, String value) {
    object.addProperty(name, value);
    return this;
  }

  Json put(String name, long value) {
    object.addProperty(name, value);
    return this;
  }

  Json put(String name, boolean value) {
    object.addProperty(name, value);
    return this;
  }

  Json put(String name, Json value) {
    object.add(name, value.object);
    return this;
  }

  Json put(String name, List<Json> values) {
    JsonArray array = new JsonArray();
    values.forEach(value -> array.add(value.object));
    object.add(name, array);
    return this;
  }

  Json copy() {
    Json copy = new Json();
    object.asMap().forEach(copy.object::add);
    return copy;
  }

  /** Lines and columns as SARIF counts them: from 1, with the end exclusive. */
  static Json region(Lines lines, int start, int end) {
    return new Json()
        .put("startLine", lines.lineOf(start))
        .put("startColumn", lines.columnOf(start))
        .put("endLine", lines.lineOf(Math.max(start, end)))
        .put("endColumn", lines.columnOf(Math.max(start, end)));
  }

  /** Gson leaves some control characters as they are; escaping them changes no value. */
  String render() {
    return Printable.lines(
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(object))
        + "\n";
  }
}
