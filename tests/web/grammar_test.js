// The page of `duet grammar explain`, against what the other grammar commands print.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { duet, launch, makePage, root, save } from "./browser.js";

const { page, open, texts, press, close, assertQuiet, inNarrowWindows } = await launch();
afterEach(assertQuiet);
after(close);

const METHODS = { ll1: "LL(1)", lr0: "LR(0)", slr: "SLR(1)", lalr: "LALR(1)", lr1: "LR(1)" };
const example = (name) => `${root}/examples/grammars/${name}.txt`;
const explain = (grammar, ...options) => makePage(["grammar", "explain", grammar, ...options]);
const useMethod = (key) => page.locator(`.methods b:text-is("${METHODS[key]}")`).click();
const cellsOf = (rows) =>
  page
    .locator(rows)
    .evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.textContent)));

function visitEverything() {
  return page.evaluate(() => {
    for (const method of document.querySelectorAll(".methods button")) {
      method.click();
      for (const key of ["1", "2", "End", "3", "4", "5"])
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    }
  });
}

test("each method shows the steps of duet grammar parse", async () => {
  const grammar = save("ll.txt", "E -> T R\nR -> + T R | ε\nT -> ( E ) | id\n");
  const input = "--input=id + ( id )";
  await open(explain(grammar, input), "trace");
  for (const method of Object.keys(METHODS)) {
    await useMethod(method);
    const printed = duet(
      "grammar",
      "parse",
      grammar,
      input,
      `--method=${method}`,
      "--show=steps",
    ).stdout;
    const actions = printed
      .slice(printed.indexOf("\n\n")) // after the grammar as it was read
      .split("\n")
      .filter((line) => /^\s*\d+ /.test(line))
      .map((line) => line.split(/ {2,}/).at(-1));
    assert.ok(actions.length > 10);
    const shown = await page.evaluate(() =>
      Array.from({ length: Number(document.querySelector("input").max) + 1 }, () => {
        const action = document.querySelector(".row.columns.lit").lastChild.textContent;
        document.querySelector("[aria-label='Step forward']").click();
        return action.replace("→", "->");
      }),
    );
    assert.deepEqual(shown, actions, method);
    assert.deepEqual(await texts(".node.leaf"), ["id", "+", "(", "id", "ε", ")", "ε"], method);
  }
});

test("the sets and the SLR table are those of the textbooks", async () => {
  await open(explain(example("expression"), "--method=slr"));
  assert.deepEqual((await cellsOf(".ruled tbody tr")).slice(0, 3), [
    ["E", "no", "(id", "$)+"],
    ["T", "no", "(id", "$)*+"],
    ["F", "no", "(id", "$)*+"],
  ]);
  assert.deepEqual(await texts(".methods small"), [
    "✗ 4 conflicts",
    "✗ 2 conflicts",
    ...Array(3).fill("✓ no conflict"),
  ]);
  await press("3");
  const rows = (await cellsOf(".grid tr")).map((row) => row.join(","));
  assert.equal(rows[1], "State,+,*,(,),id,$,E,T,F");
  assert.deepEqual(rows.slice(2, 5), [
    "0,,,s4,,s5,,1,2,3",
    "1,s6,,,,,acc,,,",
    "2,r2,s7,,r2,,r2,,,",
  ]);
  assert.equal(rows.length, 2 + 12);
  await useMethod("lr1");
  assert.equal(await page.locator(".grid tbody tr").count(), 22);
  await useMethod("ll1");
  assert.deepEqual(await texts("td.conflict"), ["1/2", "1/2", "3/4", "3/4"]);
});

test("a step, its cell, its state and its rule are lit together", async () => {
  await open(explain(example("expression"), "--input=id + id * id"), "trace");
  await press("ArrowRight");
  assert.deepEqual(await texts("td.lit"), ["r6"]);
  assert.deepEqual(await texts("[aria-label=Rules] .lit .text"), ["F → id"]);
  assert.match((await texts(".items .lit"))[0], /^F → id •/);
  await press("2");
  assert.deepEqual(await texts(".card.lit .title"), ["State 5"]);

  await page.locator(".title", { hasText: "State 7" }).dispatchEvent("click");
  await page.getByRole("button", { name: "F → 10" }).click();
  await press("3");
  assert.deepEqual(await texts("tr.crossed > th"), ["10"]);
  await page.locator(".grid").press("ArrowRight");
  assert.deepEqual(await texts("[aria-label=Rules] .lit .text"), ["T → T * F"]);
  await page.getByRole("option", { name: "E → T" }).click();
  assert.deepEqual(await texts("td.lit"), ["r2", "r2", "r2"]);
  await press("1");
  assert.deepEqual(await texts("tr.lit > th"), ["E"]);
});

test("a conflict has its example, its two trees and its cell", async () => {
  await open(explain(example("dangling-else")), "conflicts");
  assert.equal((await texts(".conflict dd"))[0], "if c then if c then go • else");
  await page.locator(".node").first().waitFor();
  assert.equal(
    (await texts(".conflict .node.leaf")).join(" "),
    "if c then if c then go else go if c then if c then go else go",
  );
  await page.getByText("Show in the table").click();
  assert.match((await texts("td.lit.conflict"))[0], /^s\d+\/r1$/);

  await open(explain(example("lr1-only")), "conflicts");
  assert.match((await texts(".conflict"))[0], /^reduce\/reduce.*LR\(1\) removes it/);
  await useMethod("lr1");
  assert.equal(await page.locator(".conflict").count(), 0);

  await open(explain(example("precedence")), "conflicts");
  assert.match(
    (await texts("#stage"))[0],
    /Precedence settles 4 cells.*E → E \+ E binds tighter than <: reduce 2/,
  );
});

test("a rejected input gets a page that says where", async () => {
  await open(explain(example("expression"), "--input=id + * id"), "trace");
  assert.match((await texts(".verdict"))[0], /^Rejected at token 3, \*/);
  await visitEverything();
});

test("symbols stay text, whatever they are called", async () => {
  const names = [
    "</script>",
    "<img/src=x/onerror=alert(1)>",
    "é",
    "a\\b",
    "constructor",
    "__proto__",
  ];
  const grammar = save(
    "odd.txt",
    `toString -> ${names.map((name) => `'${name.replace("\\", "\\\\")}'`).join(" toString | ")} '"'\n`,
  );
  const { terminals } = JSON.parse(duet("grammar", "analyze", grammar, "--format=json").stdout);
  assert.ok(
    terminals.includes("</script>") && terminals.includes("__proto__"),
    terminals.join(" "),
  );
  await open(explain(grammar), "table");
  assert.deepEqual(await texts(".grid th[scope=col]"), [...terminals, "toString"]);
  assert.ok((await texts(".grid tbody td")).every((cell) => /^([sr]?\d+|acc|)$/.test(cell)));
  await visitEverything();
  assert.equal(await page.locator("img, script").count(), 2);
});

test("the page of a large grammar or a long input says what it left out", async () => {
  await open(
    explain("pascal", "--input=begin name := integer end .", "--max-conflicts=2"),
    "automaton",
  );
  assert.match((await texts(".card.lit"))[0], /^State 0.*goal/);
  await visitEverything();
  await press("3");
  assert.match((await texts(".notice"))[0], /^The LR\(1\) table has \d+ rows/);

  const wide = save(
    "wide.txt",
    `S -> S A | A\nA -> z${Array.from({ length: 70 }, (_, i) => ` | a${i} A`).join("")}\n`,
  );
  await open(explain(wide), "automaton");
  assert.match((await texts(".details"))[0], /closure adds are left out/);

  await open(
    explain(example("expression"), "--max-states=15", `--input=id${" + id".repeat(500)}`),
    "trace",
  );
  assert.match((await texts(".notice"))[0], /^Accepted. The \d+ steps are left out/);
  await visitEverything();
  assert.match((await texts(".notice"))[0], /over 15 states/);
});

test("a narrow window holds every view, with room for the input", async () => {
  await open(explain(example("expression"), "--input=id + id * id"));
  await inNarrowWindows("12345", async (where) => {
    for (const words of await page.locator(".ribbon .words").all())
      assert.equal(await words.evaluate((one) => one.scrollWidth - one.clientWidth), 0, where);
  });
});
