// Makes pages with duet, and opens them in a headless Chromium that has no network.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

// The packages are installed in web/, where an `import` from this folder would not look.
export const playwright = createRequire(new URL("../../web/", import.meta.url))("playwright-core");

export const root = fileURLToPath(new URL("../..", import.meta.url));
const executable = resolve(process.env.DUET ?? join(root, "build/duet"));
const folder = mkdtempSync(join(tmpdir(), "duet-explain-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

export function duet(...words) {
  return spawnSync(executable, words, { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 });
}

export function save(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

export function read(name) {
  return readFileSync(resolve(folder, name), "utf8");
}

let pagesMade = 0;

export function makePage(words, status = 0) {
  const name = `page${pagesMade++}.html`;
  const run = duet(...words, "-o", name);
  assert.equal(run.status, status, run.stderr);
  return name;
}

export function recordingOf(name) {
  return JSON.parse(read(name).match(/id="recording">(.*?)<\/script>/s)[1]);
}

export function onPath(program) {
  return process.env.PATH.split(delimiter)
    .map((place) => join(place, program))
    .find(existsSync);
}

export async function launch() {
  const browser = await playwright.chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath("chromium"),
    ignoreDefaultArgs: ["--hide-scrollbars"],
  });
  const viewport = { width: 1280, height: 720 };
  const page = await browser.newPage({ viewport, offline: true });
  page.setDefaultTimeout(30_000);
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.stack));
  page.on("console", (message) => complaints.push(message.text()));
  page.on("dialog", (dialog) => complaints.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on("request", (request) => request.isNavigationRequest() || complaints.push(request.url()));

  return {
    page,
    close: () => browser.close(),
    open: (name, view = "") => page.goto(`${pathToFileURL(join(folder, name))}#${view}`),
    texts: (selector) => page.locator(selector).allTextContents(),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    // Runs `check` in each view that `keys` open, in narrow windows that must not scroll sideways.
    async inNarrowWindows(keys, check) {
      try {
        for (const width of [360, 800]) {
          await page.setViewportSize({ ...viewport, width });
          for (const key of keys) {
            await page.keyboard.press(key);
            const where = `view ${key} at ${width} px`;
            const excess = await page
              .locator("html")
              .evaluate((all) => all.scrollWidth - all.clientWidth);
            assert.equal(excess, 0, where);
            await check(where);
          }
        }
      } finally {
        await page.setViewportSize(viewport);
      }
    },
    // Fails if the page has logged anything, thrown anything or asked for anything.
    assertQuiet: () => assert.deepEqual(complaints.splice(0), []),
  };
}

// About 25 lines for each routine, with as many tokens to the line as a student's program has.
export function longProgram(routines) {
  const numbers = [...Array(routines).keys()];
  const routine = (n) => `
function Work${n}(limit: integer): integer;
var i, j, swap, total: integer;
begin
  total := ${n};
  for i := 1 to limit do
    data[i] := (data[i] * 31 + total) mod 1009;
  for i := 1 to limit - 1 do
    for j := limit downto i + 1 do
      if data[j] < data[j - 1] then
      begin
        swap := data[j]; data[j] := data[j - 1]; data[j - 1] := swap;
        total := total + 1
      end;
  while (total > 100) and (limit > 0) do
    case total mod 3 of
      0: total := total div 3;
      1: total := total - data[limit] - 1;
    else
      total := total div 2
    end;
  writeln('work ${n}: ', total:6, data[1] / 2:8:2);
  Work${n} := total
end;
`;
  return `program Long;
var data: array [1..100] of integer; size: integer;
${numbers.map(routine).join("")}
begin
  read(size);
${numbers.map((n) => `  size := Work${n}(size) mod 100;`).join("\n")}
end.
`;
}
