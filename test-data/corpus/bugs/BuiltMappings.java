import io.undertow.util.MimeMappings;

/** A builder that is used again changes what it has already built. */
public class BuiltMappings {
  public static void main(String[] args) {
    MimeMappings.Builder builder = MimeMappings.builder(false);
    MimeMappings first = builder.build();
    builder.addMapping("md", "text/markdown");
    assert first.getMimeType("md") == null : "the finished mappings have changed";
  }
}
