// Real VS Code, served to a browser by code-server, on loopback only.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import * as readline from "node:readline";

const VERSION = "4.100.3";
const home = path.resolve(__dirname, "..", ".code-server");
const root = path.join(home, "node_modules", "code-server");

/** Installs code-server once. Its own install scripts would fetch binaries from outside npm. */
export function install(): void {
  const done = path.join(home, `installed-${VERSION}`);
  if (fs.existsSync(done)) {
    return;
  }
  fs.rmSync(home, { recursive: true, force: true });
  fs.mkdirSync(home);
  fs.writeFileSync(path.join(home, "package.json"), "{}");
  const vscode = path.join(root, "lib", "vscode");
  const quietly = ["--ignore-scripts", "--omit=dev", "--no-audit", "--no-fund"];
  npm(home, "install", ...quietly, `code-server@${VERSION}`);
  npm(vscode, "install", ...quietly);
  npm(path.join(vscode, "extensions"), "install", ...quietly);
  fs.symlinkSync("node_modules", path.join(vscode, "node_modules.asar"));
  npm(home, "rebuild", "argon2");
  fs.writeFileSync(done, "");
}

function npm(cwd: string, ...args: string[]): void {
  const env = {
    ...process.env,
    npm_config_build_from_source: "true",
    npm_config_nodedir: path.resolve(process.execPath, "..", ".."),
  };
  execFileSync("npm", args, { cwd, env, stdio: "inherit" });
}

export interface CodeServer {
  url: string;
  process: ChildProcess;
}

/** Starts VS Code with one extension and the given user settings, keeping its state in `data`. */
export async function start(data: string, vsix: string, settings: object): Promise<CodeServer> {
  fs.mkdirSync(path.join(data, "User"), { recursive: true });
  fs.writeFileSync(path.join(data, "User", "settings.json"), JSON.stringify(settings));
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: data, TMPDIR: data };
  const common = [
    path.join(root, "out", "node", "entry.js"),
    `--config=${path.join(data, "config.yaml")}`,
    `--user-data-dir=${data}`,
    `--extensions-dir=${path.join(data, "extensions")}`,
    "--disable-telemetry",
    "--disable-update-check",
  ];
  execFileSync(process.execPath, [...common, `--install-extension=${vsix}`], {
    env,
    stdio: "pipe",
  });
  const server = spawn(process.execPath, [...common, "--auth=none", "--bind-addr=127.0.0.1:0"], {
    env,
    detached: true,
  });
  // It complains at length of native modules that it does not need.
  server.stderr.pipe(fs.createWriteStream(path.join(home, "..", "dist", "code-server.log")));
  for await (const line of readline.createInterface(server.stdout)) {
    const url = /listening on (http:\S+)/.exec(line)?.[1];
    if (url) {
      server.stdout.resume();
      return { url, process: server };
    }
  }
  throw new Error("code-server ended before it listened");
}

/** Ends the server's process group, which holds the extension host and the language server too. */
export function stop(server: CodeServer): void {
  if (server.process.pid !== undefined) {
    process.kill(-server.process.pid, "SIGKILL");
  }
}
