import * as path from "node:path";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const jar = context.asAbsolutePath(path.join("dist", "borrowcheck.jar"));
  const output = vscode.window.createOutputChannel("BorrowCheck");

  // Chained, so that two quick changes of a setting never leave two servers running.
  let started = Promise.resolve();
  const restart = () =>
    (started = started.then(async () => {
      await deactivate();
      await start(jar, output);
    }));

  context.subscriptions.push(
    output,
    vscode.commands.registerCommand("borrowcheck.restart", restart),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("borrowcheck")) {
        await restart();
      }
    }),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  const stopping = client;
  client = undefined;
  // A server that has died cannot be stopped, and must not keep a new one from starting.
  await stopping?.dispose().catch(() => undefined);
}

async function start(jar: string, outputChannel: vscode.OutputChannel): Promise<void> {
  const settings = vscode.workspace.getConfiguration("borrowcheck");
  const command = java(settings.get<string>("javaHome") || process.env["JAVA_HOME"]);
  client = new LanguageClient(
    "borrowcheck",
    "BorrowCheck",
    {
      command,
      // The JVM would log its warnings to standard output, which is the connection.
      args: ["-XX:+UseSerialGC", "-Xlog:disable", "-Xlog:all=warning:stderr", "-jar", jar, "lsp"],
      // Windows looks for a command in the working folder first, so that is not the workspace.
      options: { cwd: path.dirname(jar) },
    },
    {
      documentSelector: [
        { language: "java", scheme: "file" },
        { language: "java", scheme: "untitled" },
      ],
      outputChannel,
      initializationOptions: {
        runBuild: vscode.workspace.isTrusted ? settings.get("runBuild") : "never",
        classpath: settings.get("classpath"),
        sourcepath: settings.get("sourcepath"),
        release: settings.get("release"),
        hints: settings.get("hints"),
      },
    },
  );
  try {
    await client.start();
  } catch (failure) {
    void vscode.window.showErrorMessage(
      `BorrowCheck could not start with '${command}'. It needs a JDK, 17 or later: ` +
        `set borrowcheck.javaHome to one. (${String(failure)})`,
    );
  }
}

function java(home: string | undefined): string {
  return home ? path.join(home, "bin", "java") : "java";
}
