// Prints the figures of docs/explain.md: how large a page is, and how soon it answers.
import { launch, longProgram, makePage, read, recordingOf, save } from "./browser.js";

const { page, open, close, assertQuiet } = await launch();

const STEPS = 50;
const devtools = await page.context().newCDPSession(page);
await devtools.send("Performance.enable", { timeDomain: "threadTicks" });

// Milliseconds of processor time on the page's thread, which other programs hardly affect.
async function busyTime() {
  const { metrics } = await devtools.send("Performance.getMetrics");
  return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
}

async function timeStep() {
  const slider = page.getByRole("slider");
  await slider.fill(String(Math.floor(Number(await slider.getAttribute("max")) / 2)));
  const before = await busyTime();
  await page.evaluate(async (steps) => {
    for (let i = 0; i < steps; ++i) {
      document.querySelector("[aria-label='Step forward']").click();
      await new Promise(requestAnimationFrame);
    }
  }, STEPS);
  return ((await busyTime()) - before) / STEPS;
}

const rows = [];
for (const routines of [1, 20, 40, 80]) {
  const source = longProgram(routines);
  const name = makePage(["explain", save("long.pas", source)]);
  await open(name, "parsers");
  rows.push({
    lines: source.split("\n").length - 1,
    tokens: recordingOf(name).token_count,
    MB: (Buffer.byteLength(read(name)) / 1e6).toFixed(2),
    "ms for a step": (await timeStep()).toFixed(1),
  });
}
assertQuiet();
await close();
console.table(rows);
