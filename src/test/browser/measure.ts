// Prints how long a report of 5,000 findings takes to open and to filter, up to the next frame.
import * as fs from "node:fs";
import { launch, manyFindings, report } from "./harness";

const ROUNDS = 5;
const url = report(manyFindings());
const browser = await launch();
const opening: number[] = [];
const filtering: number[] = [];
for (let round = 0; round < ROUNDS; round++) {
  const page = await browser.newPage();
  const painted = () =>
    page.evaluate(async () => {
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      return performance.now();
    });
  await page.goto(url);
  opening.push(await painted());
  const start = await painted();
  await page.fill("#text", "fill1");
  filtering.push((await painted()) - start);
  await page.close();
}
await browser.close();
const median = (times: number[]) => times.sort((a, b) => a - b)[ROUNDS >> 1]?.toFixed(0);
const megabytes = (fs.statSync(new URL(url)).size / 1e6).toFixed(1);
console.log(`${megabytes} MB; opens in ${median(opening)} ms, filters in ${median(filtering)} ms`);
