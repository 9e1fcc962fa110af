package sample.catalogue.print;

import lombok.Value;
import org.jspecify.annotations.Nullable;
import sample.catalogue.Item;

@Value
public final class Book implements Item {
  String title;
  @Nullable String author;
}
