// Renews the picture in the docs. With --dark and --output FILE, makes another one.
import * as path from "node:path";
import { parseArgs } from "node:util";
import { checkout, launch, report, shop } from "./harness";

const { dark, output } = parseArgs({
  options: {
    dark: { type: "boolean" },
    output: { type: "string", default: path.join(checkout, "docs", "images", "report.png") },
  },
}).values;
const url = report(shop());
const browser = await launch();
const page = await browser.newPage({
  viewport: { width: 1360, height: 800 },
  colorScheme: dark ? "dark" : "light",
});
await page.goto(url);
await page.locator(".finding > summary", { hasText: "GuardedStateEscape" }).click();
await page.locator(".scene").waitFor();
await page.screenshot({ path: output, fullPage: true });
await browser.close();
