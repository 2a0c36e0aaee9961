// The editor and the views together, by mouse, by keyboard and on a phone.
import assert from "node:assert/strict";
import { after, afterEach, beforeEach, test } from "node:test";
import { readCatalogue } from "../../web/site/catalogue.js";
import { root } from "../web/browser.js";
import { launchSite } from "./site.js";

const site = await launchSite();
after(site.close);
let user;
beforeEach(async () => (user = await site.visitor()));
afterEach(() => user.leave());

test("the cursor chooses in the views, and the views in the text", async () => {
  await user.open();
  await user.write("{ é😀 } var a: integer;\nbegin write('😀'); a := a * 7 end.");
  await user.click("Tokens", "tab");
  await user.page.locator("#stage .row", { hasText: "*" }).click();
  assert.equal((await user.page.locator(".cm-content .lit").allTextContents()).join(""), "*");
  assert.deepEqual(await user.page.locator(".cm-content .keyword").allTextContents(), [
    "var",
    "begin",
    "end",
  ]);
  await user.click("Tree", "tab");
  await user.page.locator(".cm-content .literal", { hasText: "7" }).click();
  await user.sees(".node.lit", "7");
});

test("a diagnostic has its help, and the manual's entry", async () => {
  await user.open();
  await user.write("var n: integer; begin n := 1 / 2 end.");
  await user.sees(".problem", "help: '/' always gives a real");
  await user.sees(".cm-lintRange-error", "1");
  await user.page.getByText("More on real-for-integer").click();
  await user.sees(".problem pre", "real");
  await user.click("▶ Run");
  await user.sees(".console .remark", "has a mistake");
});

test("run-time errors end the run with their message", async () => {
  await user.open();
  const programs = {
    "var a: array[1..3] of char; i: integer; begin i := 4; a[i] := 'x' end.": "runtime error: .*4",
    "procedure p; begin p end; begin p end.": "runtime error: stack overflow",
    "var a: array of int64; begin setlength(a, 1000000000) end.": "runtime error: .*memory",
  };
  for (const [program, message] of Object.entries(programs)) {
    await user.write(program);
    await user.click("▶ Run");
    await user.sees(".console .remark.error", new RegExp(message));
  }
});

test("an example has its optimised code, and other text names the command", async () => {
  await user.open();
  await user.click("Assembly", "tab");
  await user.sees("#stage h2", "x86-64 assembly");
  await user.choose("9. RISC-V code");
  await user.sees("#stage h2", "riscv64 assembly");
  await user.page.locator(".cm-content .keyword", { hasText: "mod" }).click();
  await user.sees("#stage .row.lit", "remw");
  await user.write("begin end.");
  await user.sees("#stage .notice", "duet emit asm -O2 gcd.pas");
  await user.click("Passes", "tab");
  await user.sees("#stage .notice", "duet emit passes gcd.pas");
});

test("every example and lesson opens, and each of the first ones in every view", async () => {
  await user.open();
  const kinds = new Set();
  for (const { title, work } of readCatalogue(root)) {
    await user.choose(title);
    await user.settled();
    await user.sees(`#tab-${work.view}[aria-selected=true]`, "");
    assert.equal(
      await user.page.locator(".problem.error").count(),
      title.startsWith("4.") ? 1 : 0,
      title,
    );
    if (kinds.has(work.kind)) continue;
    kinds.add(work.kind);
    for (const tab of await user.page.getByRole("tab").all()) {
      await tab.click();
      await user.page.getByText("Working…").waitFor({ state: "detached" });
      assert.notEqual(await user.page.locator("#stage").innerHTML(), "");
    }
  }
});

test("a grammar keeps its method and its last views while it has a mistake", async () => {
  await user.open("#grammar=E%20->%20E%20%2B%20id%20%7C%20id");
  await user.page.locator(".methods button", { hasText: "LL(1)" }).click();
  await user.write("%%\ne : e '+ ;");
  await user.sees(".problem", /2:\d+ error/);
  await user.sees(".outdated td.conflict", "");
  await user.write("E -> E + id | id");
  await user.click("Transform", "tab");
  await user.page.locator(".outdated").waitFor({ state: "detached" });
  await user.click("Edit this grammar");
  assert.match(await user.text(), /E' -> \+ id E'/);
  await user.sees(".methods [aria-pressed=true]", /LL\(1\).*(✓|no conflict)/);
});

test("a pattern follows the typing", async () => {
  await user.open();
  await user.click("Regex");
  await user.write("a(b");
  await user.sees(".problem", "1:2 error");
  await user.write("ab*");
  await user.page.getByLabel("Input").fill("abb");
  await user.sees("h1", "ab*");
  await user.click("Report", "tab");
  await user.sees(".report", "Accepted.");
});

test("it works by keyboard alone", async () => {
  await user.open();
  const { keyboard } = user.page;
  const isInEditor = () => user.page.evaluate(() => document.activeElement.matches(".cm-content"));
  for (let i = 0; i < 20 && !(await isInEditor()); ++i) await keyboard.press("Tab");
  await keyboard.press("Control+a");
  // The digits and letters that open views are only text here.
  await keyboard.type("var c: char; begin read(c); write(c, 12) end.");
  await keyboard.press("Control+Enter");
  await user.sees(".console .remark", "Waiting for input");
  await keyboard.type("p\n");
  await user.sees(".output", "p12");
  await user.sees(".console .remark", "ended");
  await keyboard.press("2");
  await user.sees("[role=tab][aria-selected=true]", "Tokens");
  await user.page.locator(".cm-content").press("Tab");
  assert.equal(await isInEditor(), false);
});

test("on a phone nothing scrolls sideways, and Run brings the console into sight", async () => {
  const phone = await site.visitor({
    viewport: { width: 360, height: 700 },
    isMobile: true,
    hasTouch: true,
  });
  await phone.open();
  await phone.page.getByRole("button", { name: "Run" }).tap();
  await phone.sees(".output", "divisor is 21");
  const { y } = await phone.page.locator(".output").boundingBox();
  assert.ok(y > 0 && y < 600, `${y}`);
  for (const kind of ["Program", "Grammar", "Regex"]) {
    await phone.click(kind);
    await phone.settled();
    for (const tab of await phone.page.getByRole("tab").all()) {
      await tab.tap();
      const width = await phone.page.evaluate(() => document.documentElement.scrollWidth);
      assert.equal(width, 360, `${kind}: ${await tab.textContent()}`);
    }
  }
  await phone.leave();
});

test("the menu can be walked with the arrow keys", async () => {
  await user.open();
  await user.page.getByLabel("Examples, lessons and your work").focus();
  for (let i = 0; i < 3; ++i) await user.page.keyboard.press("ArrowDown");
  await user.sees("h1", "expressions.pas");
});

test("steps start at the first, wherever the cursor is, and keep their place", async () => {
  await user.open();
  await user.write("var a: integer;\nbegin\na := 1;\na := 2;\nwriteln(a)\nend.");
  await user.sees(".node", "writeln");
  await user.click("Step");
  await user.sees(".counter", "1 of 4");
  await user.click("Step forward");
  await user.click("Tree", "tab");
  await user.click("Steps", "tab");
  await user.sees(".counter", "2 of 4");
});

test("a wrong input leaves a grammar its views", async () => {
  await user.open("#grammar=E%20-%3E%20E%20%2B%20id%20%7C%20id&input=id%20%2B%20x");
  await user.sees(".problem", "x");
  await user.sees("#stage h2", "The LALR(1) table");
});

test("an edit marks the run and withdraws the link, and can be undone after a change of subject", async () => {
  await user.open();
  await user.click("▶ Run");
  await user.share();
  await user.write("begin end.");
  await user.sees(".console .remark", "has changed since this run");
  assert.equal(await user.page.locator(".banner").isVisible(), false);
  await user.click("Grammar");
  await user.click("Program");
  await user.page.locator(".cm-content").press("Control+z");
  assert.match(await user.text(), /program Gcd/);
});
