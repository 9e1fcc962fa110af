package dev.borrowcheck.generated;

/**
 * One expression that makes a value from another, {@code $}. No step says whether it aliases:
 * running the program decides that.
 */
enum Step {
  ALIAS(Shape.LIST, "Objects.requireNonNull($)"),
  VIEW(Shape.LIST, "$.subList(0, 1)"),
  UNMODIFIABLE_VIEW(Shape.LIST, "Collections.unmodifiableList($)"),
  COPY(Shape.LIST, "new ArrayList<>($)"),
  IMMUTABLE_COPY(Shape.LIST, "List.copyOf($)"),
  STREAM_COPY(Shape.LIST, "$.stream().collect(Collectors.toList())"),
  ARRAY_COPY(Shape.LIST, "Arrays.asList($.toArray(new String[0]))"),
  CONDITIONAL_COPY(Shape.LIST, "(CHOICE ? $ : new ArrayList<>($))"),
  SWITCH(
      Shape.LIST,
      "(switch (CHOICE ? 1 : 0) { case 0 -> List.<String>of(\"none\"); default -> $; })"),
  CAST(Shape.LIST, "((List<String>) (Collection<String>) $)"),
  OPTIONAL(Shape.LIST, "Optional.of($).get()"),
  WRAPPER(Shape.LIST, "new Box<List<String>>($).value()"),
  ELEMENT_OF_A_NEW_LIST(Shape.LIST, "List.<List<String>>of($).get(0)"),
  HELPER(Shape.LIST, "same($)"),
  COPYING_HELPER(Shape.LIST, "refill($)"),
  MAP_VIEW(Shape.MAP, "Collections.unmodifiableMap($)"),
  SHALLOW_COPY(Shape.MAP, "new HashMap<>($)"),
  IMMUTABLE_SHALLOW_COPY(Shape.MAP, "Map.copyOf($)"),
  DEEP_COPY(Shape.MAP, "refillEach($)"),
  DEEP_STREAM_COPY(
      Shape.MAP,
      "$.entrySet().stream().collect(Collectors.toMap(e -> e.getKey(), e -> List.copyOf(e.getValue())))"),
  CONDITIONAL_DEEP_COPY(Shape.MAP, "(CHOICE ? $ : refillEach($))"),
  MAP_HELPER(Shape.MAP, "same($)"),
  INNER_ELEMENT(Shape.MAP, Shape.LIST, "$.get(\"key\")"),
  FIRST_VALUE(Shape.MAP, Shape.LIST, "$.values().iterator().next()"),
  INTO_A_MAP(Shape.LIST, Shape.MAP, "Map.<String, List<String>>of(\"key\", $)");

  /** A type of state, with the code that creates it and changes it in place. */
  enum Shape {
    LIST("List<String>", "new ArrayList<>()", "$.add(0, value)"),
    MAP(
        "Map<String, List<String>>",
        "new HashMap<>()",
        "$.computeIfAbsent(\"key\", k -> new ArrayList<>()).add(0, value)");

    final String type;
    final String creation;
    final String change;

    Shape(String type, String creation, String change) {
      this.type = type;
      this.creation = creation;
      this.change = change;
    }
  }

  /** What the steps call. */
  static final String SUPPORT =
      """
        private record Box<T>(T value) {}
        private static <T> T same(T value) { return value; }
        private static List<String> refill(List<String> from) {
          List<String> to = new ArrayList<>();
          for (String element : from) to.add(element);
          return to;
        }
        private static Map<String, List<String>> refillEach(Map<String, List<String>> from) {
          Map<String, List<String>> to = new HashMap<>();
          from.forEach((key, values) -> to.put(key, refill(values)));
          return to;
        }
      """;

  final Shape from;
  final Shape to;
  private final String template;

  Step(Shape shape, String template) {
    this(shape, shape, template);
  }

  Step(Shape from, Shape to, String template) {
    this.from = from;
    this.to = to;
    this.template = template;
  }

  boolean branches() {
    return template.contains("CHOICE");
  }

  /** Each position branches on its own bit of {@code mode}, so that every path can be run. */
  String applyTo(String input, int position) {
    return template.replace("CHOICE", "(mode & " + (1 << position) + ") != 0").replace("$", input);
  }
}
