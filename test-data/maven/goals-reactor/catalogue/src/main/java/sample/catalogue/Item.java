package sample.catalogue;

/** Only a named module may permit a class of another package. */
public sealed interface Item permits sample.catalogue.print.Book {
  String getTitle();
}
