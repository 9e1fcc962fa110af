package dev.borrowcheck.lsp;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** JSON-RPC over LSP4J, with the errors that the protocol prescribes for what cannot be served. */
final class Connection {
  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  private final Map<String, JsonRpcMethod> served;
  private final Function<String, Optional<ResponseError>> outOfTurn;
  private final MessageJsonHandler json;
  private final MessageConsumer out;
  private final RemoteEndpoint endpoint;

  /**
   * Prepares to serve the annotated methods of {@code server}.
   *
   * @param outOfTurn says why a method cannot be called just now
   */
  Connection(
      Object server, Function<String, Optional<ResponseError>> outOfTurn, OutputStream stream) {
    this.outOfTurn = outOfTurn;
    served = new HashMap<>(ServiceEndpoints.getSupportedMethods(server.getClass()));
    served.put(MessageJsonHandler.CANCEL_METHOD.getMethodName(), MessageJsonHandler.CANCEL_METHOD);
    Map<String, JsonRpcMethod> all = new HashMap<>(served);
    all.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    json = new MessageJsonHandler(all);
    out = new StreamMessageConsumer(stream, json);
    endpoint = new RemoteEndpoint(out, ServiceEndpoints.toEndpoint(server));
    endpoint.setJsonHandler(json);
    json.setMethodProvider(endpoint);
  }

  LanguageClient client() {
    return ServiceEndpoints.toServiceObject(endpoint, LanguageClient.class);
  }

  void receive(String body) {
    JsonElement parsed;
    try {
      parsed = STRICT.fromJson(body, JsonElement.class);
    } catch (JsonParseException e) {
      parsed = null;
    }
    if (parsed == null) {
      refuse(null, error(ResponseErrorCode.ParseError, "the message is not JSON"));
      return;
    }
    JsonObject message = parsed instanceof JsonObject object ? object : new JsonObject();
    Either<String, Number> id = id(message);
    if (message.get("method") instanceof JsonPrimitive method
        && method.isString()
        && (id != null || !message.has("id"))) {
      call(method.getAsString(), id, message)
          .filter(refusal -> id != null)
          .ifPresent(refusal -> refuse(id, refusal));
    } else if (id != null && endpoint.resolveMethod(id.get().toString()) != null) {
      answer(message);
    } else if (!message.has("result") && !message.has("error")) {
      refuse(
          id,
          error(
              ResponseErrorCode.InvalidRequest,
              "the message is no request, response or notification"));
    }
  }

  /** Hands a request or a notification to the server, or returns why not. */
  private Optional<ResponseError> call(
      String name, @Nullable Either<String, Number> id, JsonObject message) {
    Optional<ResponseError> refusal = outOfTurn.apply(name);
    if (refusal.isPresent()) {
      return refusal;
    }
    JsonRpcMethod method = served.get(name);
    if (method == null || method.isNotification() != (id == null)) {
      return Optional.of(error(ResponseErrorCode.MethodNotFound, "there is no request " + name));
    }
    Optional<Message> call = withValidParams(method, message);
    if (call.isEmpty()) {
      // A notification gets no answer, so the editor's log is the one place to say this.
      System.err.println("borrowcheck: invalid params for " + name);
      return Optional.of(error(ResponseErrorCode.InvalidParams, "invalid params for " + name));
    }
    endpoint.consume(call.get());
    return Optional.empty();
  }

  private Optional<Message> withValidParams(JsonRpcMethod method, JsonObject message) {
    boolean takesParams = method.getParameterTypes().length > 0;
    if (!takesParams) {
      message.remove("params");
    }
    Message call;
    try {
      call = json.getGson().fromJson(message, Message.class);
    } catch (RuntimeException wrongType) {
      return Optional.empty();
    }
    Object params =
        call instanceof RequestMessage request
            ? request.getParams()
            : ((NotificationMessage) call).getParams();
    // Editors leave out much of what initialize requires, and the server needs none of it.
    boolean valid =
        !takesParams
            || params instanceof InitializeParams
            || (params != null && new ReflectiveMessageValidator().isValid(params));
    return valid ? Optional.of(call) : Optional.empty();
  }

  private void answer(JsonObject response) {
    try {
      endpoint.consume(json.getGson().fromJson(response, Message.class));
    } catch (MessageIssueException e) {
      endpoint.handle(e.getRpcMessage(), e.getIssues());
    }
  }

  private void refuse(@Nullable Either<String, Number> id, ResponseError error) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(id);
    response.setError(error);
    out.consume(response);
  }

  private static @Nullable Either<String, Number> id(JsonObject message) {
    if (!(message.get("id") instanceof JsonPrimitive id) || id.isBoolean()) {
      return null;
    }
    return id.isNumber() ? Either.forRight(id.getAsNumber()) : Either.forLeft(id.getAsString());
  }

  static ResponseError error(ResponseErrorCode code, String message) {
    return new ResponseError(code, message, null);
  }
}
