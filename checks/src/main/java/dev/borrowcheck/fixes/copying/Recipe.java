package dev.borrowcheck.fixes.copying;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to copy one class of a library, as {@code recipes.txt} says.
 *
 * @param takes the type that the original must have
 * @param copy an expression or statements, in which {@code $} is the original
 * @param empty an expression for an empty object of the same kind
 */
public record Recipe(String takes, @Nullable String copy, @Nullable String empty) {
  private static final Map<String, Recipe> ALL = read();

  /** The recipe for the first of the keys that has one. */
  public static @Nullable Recipe of(String... keys) {
    return Stream.of(keys).map(ALL::get).filter(Objects::nonNull).findFirst().orElse(null);
  }

  private static Map<String, Recipe> read() {
    Map<String, Recipe> recipes = new HashMap<>();
    try (InputStream in = Objects.requireNonNull(Recipe.class.getResourceAsStream("recipes.txt"))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
      for (String entry : text.split("\n(?! )", -1)) {
        if (!entry.isBlank() && !entry.startsWith("#")) {
          String[] columns = entry.replace("\n  ", "\n").split("\\s*\\|\\s*", -1);
          recipes.put(
              columns[0], new Recipe(columns[1], optional(columns[2]), optional(columns[3])));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Map.copyOf(recipes);
  }

  private static @Nullable String optional(String column) {
    return column.equals("-") ? null : column;
  }
}
