package dev.borrowcheck.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One page that needs nothing else. Users' text reaches it only as JSON, which the script puts into
 * text nodes, and the page's policy lets nothing but that script and its style run or load.
 */
final class HtmlReport {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private HtmlReport() {}

  static String render(Results results) {
    String style = resource("report.css");
    String script = resource("report.js");
    Map<String, String> slots =
        Map.of(
            "policy",
            "default-src 'none'; style-src " + hash(style) + "; script-src " + hash(script),
            "style",
            "<style>" + style + "</style>",
            "script",
            "<script type=\"module\">" + script + "</script>",
            "summary",
            escaped(TextReport.summary(results)),
            "version",
            escaped(Version.current()),
            // Gson escapes '<', so no string can close the element.
            "data",
            new Gson().toJson(new HtmlData(results).page()));
    return SLOT.matcher(resource("report.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  /** With line feeds only, since a browser hashes the text after it has dropped any others. */
  private static String resource(String name) {
    try (InputStream text = requireNonNull(HtmlReport.class.getResourceAsStream("html/" + name))) {
      return new String(text.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
