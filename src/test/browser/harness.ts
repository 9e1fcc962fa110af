// Writes reports with the real command line, and opens them from disk in the system's Chromium.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser } from "playwright-core";

export const checkout = path.resolve(import.meta.dirname, "..", "..", "..");
const launcher = process.env.BORROWCHECK ?? path.join(checkout, "borrowcheck");
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "borrowcheck-report-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

/** Checks the given files and returns the address of the report. */
export function report(sources: Record<string, string>, ...options: string[]): string {
  const folder = fs.mkdtempSync(path.join(scratch, "project-"));
  for (const [name, text] of Object.entries(sources)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  const check = ["check", "--no-cache", "--fail-on=never", "--html=report.html", ...options, "."];
  const run = spawnSync(launcher, check, { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  if (run.status !== 0) throw run.error ?? new Error(`borrowcheck exited with ${run.status}`);
  return pathToFileURL(path.join(folder, "report.html")).href;
}

/** The sample project in test-data/report. */
export function shop(): Record<string, string> {
  const root = path.join(checkout, "test-data", "report");
  const names = fs.readdirSync(root, { recursive: true, encoding: "utf8" });
  return Object.fromEntries(
    names
      .filter((name) => name.endsWith(".java"))
      .map((name) => [name, fs.readFileSync(path.join(root, name), "utf8")]),
  );
}

/** 5,000 findings, each with a step and a fix, in 50 packages. */
export function manyFindings(): Record<string, string> {
  const method = (n: number) =>
    `  void fill${n}(int[][] rows) {\n    Arrays.fill(rows, new int[3]);\n    rows[0][0] = 1;\n  }\n`;
  const methods = Array.from({ length: 100 }, (_, n) => method(n)).join("\n");
  return Object.fromEntries(
    Array.from({ length: 50 }, (_, n) => [
      `p${n}/Grid.java`,
      `package p${n};\nimport java.util.Arrays;\nclass Grid {\n${methods}}\n`,
    ]),
  );
}

export function launch(): Promise<Browser> {
  const executablePath =
    process.env.CHROMIUM ??
    (process.env.PATH ?? "")
      .split(path.delimiter)
      .map((folder) => path.join(folder, "chromium"))
      .find((file) => fs.existsSync(file));
  if (!executablePath) throw new Error("needs chromium on the PATH, or its path in CHROMIUM");
  return chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"],
  });
}
