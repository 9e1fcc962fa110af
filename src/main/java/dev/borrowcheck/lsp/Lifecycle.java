package dev.borrowcheck.lsp;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Where a session stands between {@code initialize} and {@code exit}, and what that allows. */
final class Lifecycle {
  private enum Stage {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private volatile Stage stage = Stage.NEW;

  /** Why a method cannot be called just now. */
  Optional<ResponseError> outOfTurn(String method) {
    boolean starts = method.equals("initialize");
    if (method.equals("exit") || stage == (starts ? Stage.NEW : Stage.RUNNING)) {
      return Optional.empty();
    }
    return Optional.of(
        switch (stage) {
          case NEW ->
              Connection.error(ResponseErrorCode.ServerNotInitialized, "initialize comes first");
          case RUNNING ->
              Connection.error(
                  ResponseErrorCode.InvalidRequest, "the server is initialized already");
          case SHUT_DOWN ->
              Connection.error(ResponseErrorCode.InvalidRequest, "the server is shut down");
        });
  }

  /**
   * Ends the session with the editor's process, if that can be seen: from a container it cannot.
   */
  void start(@Nullable Integer editorProcess) {
    stage = Stage.RUNNING;
    Optional.ofNullable(editorProcess)
        .flatMap(ProcessHandle::of)
        .filter(editor -> !editor.equals(ProcessHandle.current()))
        .ifPresent(
            editor -> {
              var unused = editor.onExit().thenRun(this::exit);
            });
  }

  void shutDown() {
    stage = Stage.SHUT_DOWN;
  }

  void exit() {
    exitStatus.complete(stage == Stage.SHUT_DOWN ? 0 : 1);
  }

  int awaitExitStatus() {
    return exitStatus.join();
  }
}
