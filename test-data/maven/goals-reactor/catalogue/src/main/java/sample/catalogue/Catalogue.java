package sample.catalogue;

import java.util.ArrayList;
import java.util.List;
import sample.catalogue.print.Book;

public final class Catalogue {
  private final List<String> titles = new ArrayList<>();

  public synchronized void add(String title) {
    titles.add(new Book(title, null).getTitle());
  }

  public synchronized boolean has(String title) {
    return titles.contains(title);
  }

  public synchronized List<String> titles() {
    return titles;
  }
}
