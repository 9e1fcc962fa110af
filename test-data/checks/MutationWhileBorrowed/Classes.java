package fixtures;

import java.util.*;
import java.util.concurrent.ConcurrentSkipListMap;

/** The class of a collection, where no plain constructor call shows it. */
public class Classes {
  private final SortedMap<String, String> concurrent = Catalogs.concurrent(new Settings());
  private final SortedMap<String, String> plain = Catalogs.plain(new Settings());
  private final Chain chain = new Chain();

  void dropConcurrent() {
    for (String key : concurrent.keySet()) concurrent.remove(key);
  }

  void dropPlain() {
    for (String key : plain.keySet()) plain.remove(key); // finding: MutationWhileBorrowed
  }

  void dropHomeMade() {
    Collection<String> links = chain;
    for (String link : links) links.remove(link); // finding: MutationWhileBorrowed as hint
  }
}

/** Setting it up is more than a caller replays. */
class Settings {
  String a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17, a18, a19, a20, a21, a22, a23, a24, a25, a26, a27, a28, a29, a30, a31, a32, a33;
}

class Catalogs {
  static SortedMap<String, String> concurrent(Settings settings) {
    settings.a0 = settings.a1 = settings.a2 = settings.a3 = settings.a4 = settings.a5 = settings.a6 = settings.a7 = settings.a8 = settings.a9 = settings.a10 = settings.a11 = settings.a12 = settings.a13 = settings.a14 = settings.a15 = settings.a16 = settings.a17 = settings.a18 = settings.a19 = settings.a20 = settings.a21 = settings.a22 = settings.a23 = settings.a24 = settings.a25 = settings.a26 = settings.a27 = settings.a28 = settings.a29 = settings.a30 = settings.a31 = settings.a32 = settings.a33 = "";
    return new ConcurrentSkipListMap<>();
  }

  static SortedMap<String, String> plain(Settings settings) {
    settings.a0 = settings.a1 = settings.a2 = settings.a3 = settings.a4 = settings.a5 = settings.a6 = settings.a7 = settings.a8 = settings.a9 = settings.a10 = settings.a11 = settings.a12 = settings.a13 = settings.a14 = settings.a15 = settings.a16 = settings.a17 = settings.a18 = settings.a19 = settings.a20 = settings.a21 = settings.a22 = settings.a23 = settings.a24 = settings.a25 = settings.a26 = settings.a27 = settings.a28 = settings.a29 = settings.a30 = settings.a31 = settings.a32 = settings.a33 = "";
    return new TreeMap<>();
  }
}

class Chain extends AbstractCollection<String> {
  @Override
  public native Iterator<String> iterator();

  @Override
  public native int size();
}
