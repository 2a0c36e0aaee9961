// Measures the playground in Chromium, for bench.py. Prints JSON: the bytes of a first visit, and
// the median seconds from a keystroke in the given program to the change in its diagnostics.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { launchSite } from "../playground/site.js";

const KEYSTROKES = 60;

const site = await launchSite();
const user = await site.visitor();
const fetched = new Set();
user.context.on("request", (request) => fetched.add(request.url()));
await user.open();
let [compressed, asStored] = [0, 0];
for (const url of fetched) {
  const bytes = await (await fetch(url)).arrayBuffer();
  asStored += bytes.byteLength;
  compressed += Math.min(bytes.byteLength, gzipSync(bytes).length);
}

await user.open(`#program=${encodeURIComponent(readFileSync(process.argv[2], "utf8"))}`);
const { page } = user;
await page.locator(".cm-line", { hasText: ":=" }).first().click();
await page.keyboard.press("End");
await page.evaluate(() => {
  let pressed = 0;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  new MutationObserver(() => window.report((performance.now() - pressed) / 1000)).observe(
    document.querySelector(".problems"),
    { childList: true },
  );
});
const times = [];
for (let i = 0; i < KEYSTROKES; ++i) {
  await page.evaluate(
    () => void (window.time = new Promise((resolve) => (window.report = resolve))),
  );
  // By turns a stray bracket comes and goes, at the pace of a typist.
  await page.keyboard.press(i % 2 === 0 ? ")" : "Backspace");
  await new Promise((resolve) => setTimeout(resolve, 150));
  times.push(await page.evaluate(() => window.time));
}
await user.leave();
await site.close();
const seconds = times.sort((a, b) => a - b)[KEYSTROKES / 2];
console.log(JSON.stringify({ compressed, asStored, seconds }));
