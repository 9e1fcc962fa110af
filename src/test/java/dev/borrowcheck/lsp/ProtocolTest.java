package dev.borrowcheck.lsp;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Messages that no client library would let a test send. */
final class ProtocolTest {
  private static final String INITIALIZE = request(1, "initialize", "{'capabilities':{}}");
  private static final String SHUTDOWN = request(8, "shutdown", "null");
  private static final String EXIT = frame("{'jsonrpc':'2.0','method':'exit'}");
  private static final String PLACE =
      "{'textDocument':{'uri':'untitled:1'},'position':{'line':0,'character':0}}";

  /** The replies are each an id with an error's code or "ok", or else the text of a message. */
  private record Session(int status, List<String> replies) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {nope                                                                             | null -32700
      []                                                                                | null -32600
      {'jsonrpc':'2.0','id':2}                                                          | 2 -32600
      {'jsonrpc':'2.0','id':'a','method':'$/foo'}                                       | "a" -32601
      {'jsonrpc':'2.0','id':2,'method':'exit'}                                          | 2 -32601
      {'jsonrpc':'2.0','id':2,'method':'textDocument/hover'}                            | 2 -32602
      {'jsonrpc':'2.0','id':2,'method':'textDocument/hover','params':{}}                | 2 -32602
      {'jsonrpc':'2.0','id':2,'method':'textDocument/hover','params':{'position':'x'}}  | 2 -32602
      {'jsonrpc':'2.0','id':2,'method':'initialize','params':{}}                        | 2 -32600
      """)
  void aBadMessageGetsItsErrorAndTheServerGoesOn(String body, String reply) throws IOException {
    assertThat(serve(INITIALIZE, frame(body), SHUTDOWN, EXIT))
        .isEqualTo(new Session(0, List.of("1 ok", reply, "8 ok")));
  }

  @Test
  void nothingIsServedBeforeInitialize() throws IOException {
    assertThat(serve(SHUTDOWN, EXIT)).isEqualTo(new Session(1, List.of("8 -32002")));
  }

  @Test
  void nothingIsServedAfterShutdown() throws IOException {
    String opened =
        frame(
            "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{'textDocument':{'uri':'untitled:1','languageId':'java','version':1,'text':''}}}");
    String closed =
        frame("{'jsonrpc':'2.0','method':'textDocument/didClose','params':" + PLACE + "}");
    assertThat(
            serve(
                INITIALIZE,
                SHUTDOWN,
                opened,
                closed,
                request(9, "textDocument/hover", PLACE),
                SHUTDOWN,
                EXIT))
        .isEqualTo(new Session(0, List.of("1 ok", "8 ok", "9 -32600", "8 -32600")));
  }

  @Test
  void headersAreReadAsInHttp() throws IOException {
    String headers = "Content-Type: application/vscode-jsonrpc; charset=utf-8\r\ncontent-length";
    assertThat(serve(INITIALIZE.replace("Content-Length", headers), SHUTDOWN).replies())
        .containsExactly("1 ok", "8 ok");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Content-Length: abc", "Content-Type: text", "{}"})
  void aMessageOfUnknownLengthEndsTheServerWithTheCause(String header) throws IOException {
    Session session = serve(INITIALIZE, header + "\r\n\r\n{}", SHUTDOWN, EXIT);
    assertThat(session.status()).isEqualTo(1);
    assertThat(session.replies()).hasSize(2);
    assertThat(session.replies().get(1)).contains(header);
  }

  private static Session serve(String... messages) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int status =
        Server.serve(
            new ByteArrayInputStream(String.join("", messages).getBytes(UTF_8)),
            out,
            EditorSettings.DEFAULTS);
    List<String> replies = new ArrayList<>();
    Frames frames = new Frames(new ByteArrayInputStream(out.toByteArray()));
    for (Optional<String> body = frames.next(); body.isPresent(); body = frames.next()) {
      JsonObject reply = JsonParser.parseString(body.get()).getAsJsonObject();
      replies.add(
          reply.has("method")
              ? reply.get("params").toString()
              : reply.get("id")
                  + " "
                  + (reply.has("error") ? reply.getAsJsonObject("error").get("code") : "ok"));
    }
    return new Session(status, replies);
  }

  private static String request(int id, String method, String params) {
    return frame(
        "{'jsonrpc':'2.0','id':" + id + ",'method':'" + method + "','params':" + params + "}");
  }

  private static String frame(String body) {
    return "Content-Length: " + body.length() + "\r\n\r\n" + body.replace('\'', '"');
  }
}
