// Tests borrowcheck.vsix in real VS Code, in Chromium. With --screenshot FILE, saves a picture too.
import * as assert from "node:assert/strict";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { parseArgs } from "node:util";
import { chromium, type Page } from "playwright-core";
import * as codeServer from "./code-server";

const extension = path.resolve(__dirname, "..");
const sample = path.join(extension, "..", "..", "test-data", "editor", "Inventory.java");
const { screenshot } = parseArgs({ options: { screenshot: { type: "string" } } }).values;

const settings = {
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "extensions.ignoreRecommendations": true,
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "files.autoSave": "off",
  "breadcrumbs.enabled": false,
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "editor.occurrencesHighlight": "off",
  "editor.fontSize": 14,
  "editor.hover.enabled": false,
  "editor.matchBrackets": "never",
};

/** A Maven project whose build only leaves a mark. Returns where that mark will be. */
function createProject(folder: string): string {
  const sources = path.join(folder, "src", "main", "java");
  fs.mkdirSync(sources, { recursive: true });
  fs.copyFileSync(sample, path.join(sources, "Inventory.java"));
  fs.writeFileSync(path.join(folder, "pom.xml"), "<project/>");
  fs.writeFileSync(path.join(folder, "mvnw"), "#!/bin/sh\ntouch built\nexit 1\n", { mode: 0o755 });
  return path.join(folder, "built");
}

async function runCommand(page: Page, title: string): Promise<void> {
  await page.keyboard.press("F1");
  await page.locator(".quick-input-box input").fill(`>${title}`);
  await page.locator(".quick-input-list .monaco-list-row", { hasText: title }).first().click();
}

/** The editor, and the panel below it down to its last row. */
async function photograph(page: Page, file: string): Promise<void> {
  const editor = await page.locator(".part.editor").boundingBox();
  const row = await page.locator(".markers-panel .monaco-list-row").last().boundingBox();
  assert.ok(editor && row);
  await page.screenshot({
    path: file,
    clip: { ...editor, height: row.y + row.height + 12 - editor.y },
  });
}

async function fixesAFinding(page: Page): Promise<void> {
  await page.getByRole("treeitem", { name: "src" }).click();
  await page.getByRole("treeitem", { name: "Inventory.java" }).dblclick();
  const squiggle = page.locator(".squiggly-error");
  await squiggle.waitFor();
  console.log("ok: the squiggle appears");

  await runCommand(page, "View: Close Primary Side Bar");
  await runCommand(page, "View: Focus Problems");
  await page.locator(".markers-panel", { hasText: "is changed under 'this'" }).waitFor();
  await page.locator(".markers-panel", { hasText: "GuardedStateEscape" }).waitFor();
  console.log("ok: the check and its evidence are listed");

  await page.locator(".view-line span span", { hasText: "unmodifiableSet" }).click();
  await page.keyboard.press("Control+.");
  await page.locator(".action-widget .monaco-list-row.focused", { hasText: /copy/i }).waitFor();
  if (screenshot) {
    await photograph(page, screenshot);
  }
  await page.keyboard.press("Enter");
  await page.locator(".view-line", { hasText: /new\sLinkedHashSet/ }).waitFor();
  await squiggle.waitFor({ state: "detached" });
  assert.equal(await page.locator(".squiggly-info, .squiggly-warning").count(), 0);
  console.log("ok: the quick fix applies, and the squiggle goes");
}

async function buildsOnlyOnceTrusted(page: Page, mark: string): Promise<void> {
  assert.ok(!fs.existsSync(mark), "Maven ran in Restricted Mode");
  await runCommand(page, "Workspaces: Manage Workspace Trust");
  await page
    .getByRole("button", { name: /^Trust\b/ })
    .first()
    .click();
  await page.locator(".notification-toast", { hasText: "Maven could not" }).waitFor();
  assert.ok(fs.existsSync(mark), "Maven did not run in a trusted workspace");
  console.log("ok: Maven runs only once the workspace is trusted");
}

function findChromium(): string {
  const found = (process.env["PATH"] ?? "")
    .split(path.delimiter)
    .map((folder) => path.join(folder, "chromium"))
    .find((file) => fs.existsSync(file));
  const executable = process.env["CHROMIUM"] ?? found;
  assert.ok(executable, "this test needs Chromium: put it on the PATH, or set CHROMIUM");
  return executable;
}

async function test(url: string, project: string, mark: string): Promise<void> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    // Nothing but the server on loopback can be reached.
    args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  const page = await browser.newPage({
    viewport: { width: 1000, height: 850 },
    deviceScaleFactor: screenshot ? 1.5 : 1,
  });
  page.setDefaultTimeout(120_000);
  try {
    await page.goto(`${url}?${new URLSearchParams({ folder: project })}`);
    await fixesAFinding(page);
    await buildsOnlyOnceTrusted(page, mark);
  } catch (failure) {
    await page.screenshot({ path: path.join(extension, "dist", "failure.png") });
    console.error("See dist/failure.png and dist/code-server.log.");
    throw failure;
  } finally {
    await browser.close();
  }
}

async function main(): Promise<void> {
  codeServer.install();
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "borrowcheck-vscode-")));
  const project = path.join(scratch, "shop");
  const mark = createProject(project);
  const vsix = path.join(extension, "borrowcheck.vsix");
  const server = await codeServer.start(path.join(scratch, "data"), vsix, settings);
  try {
    await test(server.url, project, mark);
  } finally {
    codeServer.stop(server);
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

main().catch((failure: unknown) => {
  console.error(failure);
  process.exitCode = 1;
});
