// The page of `duet explain`, against what duet's other commands print.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import { duet, launch, longProgram, makePage, read, recordingOf, root, save } from "./browser.js";

const { page, open, texts, press, close, assertQuiet, inNarrowWindows } = await launch();
afterEach(assertQuiet);
after(close);

const collatz = save("collatz.pas", read(`${root}/tests/web/collatz.pas`));
const collatzPage = makePage(["explain", collatz]);
const explain = (source, status) => makePage(["explain", save("prog.pas", source)], status);
const token = (text, nth = 0) => page.locator(`.source .token:text-is("${text}")`).nth(nth);
const litSource = async () => (await texts(".source .lit")).join("");
const squeezed = (text) => text.trim().replace(/\s+/g, " ");

// A page that is open already would only change its view, and keep its choice.
async function reopen(name, view) {
  await page.goto("about:blank");
  await open(name, view);
}

async function visitEveryView() {
  await page.locator(".source").focus();
  await press("ArrowDown", ..."1245c67p8r3", "End");
}

// What each panel shows at every moment, from the first to the last.
function watchParsers() {
  return page.evaluate(() => {
    const seen = { descent: [], lalr: [] };
    const slider = document.querySelector("input[type=range]");
    for (let moment = 0; moment < Number(slider.max); ++moment) {
      for (const [name, steps] of Object.entries(seen)) {
        const all = (selector) => [...document.querySelectorAll(`.${name} ${selector}`)];
        const number = Number(all(".tools")[0].textContent.match(/^step (\d+)/)?.[1]);
        if (!number) continue;
        steps[number - 1] = {
          action: all(".action strong")[0].textContent.replace("→", "->"),
          stack: all(".stack li:not(.hint)").map((entry) => entry.firstChild.textContent),
          marked: all(".rules mark").length,
          lookahead: Number(document.querySelector(".source .pointed").dataset.token),
        };
      }
      document.body.dispatchEvent(
        new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }),
      );
    }
    return seen;
  });
}

async function assertStepsAreTraced(file, { inStep }) {
  const seen = await watchParsers();
  for (const [name, shown] of Object.entries(seen)) {
    const { steps } = JSON.parse(duet("trace", `--parser=${name}`, "--format=json", file).stdout);
    const lines = duet("trace", `--parser=${name}`, file)
      .stdout.split("\n")
      .slice(name === "lalr" ? 1 : 0);
    assert.equal(shown.length, steps.length);
    const stack = [];
    steps.forEach((step, i) => {
      const where = `${name}, step ${i + 1}`;
      assert.ok(
        lines[i].replace(/ {3}\(\w[^()]*: .*\)$/, "").endsWith(` ${shown[i].action}`),
        `${where}: ${shown[i].action} against ${lines[i]}`,
      );
      assert.deepEqual(shown[i].stack, stack, where);
      if (inStep) assert.equal(shown[i].lookahead, step.token, where);
      if (step.action === "reduce")
        assert.equal(shown[i].marked, 1, `${where}: the state must have the complete item`);
      if (step.action === "shift")
        assert.ok(shown[i].marked > 0, `${where}: an item must ask for the shift`);
      stack.length = step.depth;
      if (["call", "shift", "reduce", "restore"].includes(step.action))
        stack[step.depth - 1] = step.symbol;
    });
  }
}

test("both parsers show the steps of duet trace, on the same token", async () => {
  await open(collatzPage, "parsers");
  await assertStepsAreTraced(collatz, { inStep: true });
  assert.deepEqual(
    await texts(".action strong"),
    Array(2).fill("nothing: the program is accepted"),
  );
});

test("one tree grows from the root and the other from the leaves, until they are the same", async () => {
  await open(explain("begin write(1 + 2) end."), "parsers");
  await token("2").click();
  assert.deepEqual(await texts(".lalr .node"), ["write", "1"]);
  assert.deepEqual(await texts(".descent .node:not(.open)"), ["write", "1"]);
  assert.deepEqual(await texts(".descent .node.open"), [
    "Program",
    "Block",
    "Compound",
    "…",
    "Call",
    "Binary",
  ]);
  await press("End");
  const whole = [
    "Program",
    "Block",
    "Compound",
    "CallStatement",
    "Call",
    "write",
    "Binary +",
    "1",
    "2",
  ];
  assert.deepEqual(await texts(".descent .node:not(.open)"), whole);
  assert.deepEqual(await texts(".lalr .node"), whole);
});

test("the controls step either way, scrub, play and pause", async () => {
  await reopen(collatzPage, "parsers");
  const slider = page.getByRole("slider");
  const lookahead = async () => (await texts(".lookahead"))[0];
  await press("ArrowRight", "ArrowRight", "ArrowLeft");
  assert.equal(await slider.inputValue(), "1");
  await page.locator(".ribbon button", { hasText: "steps" }).first().click();
  assert.deepEqual(
    (await texts(".action strong")).map((text) => text.split(",")[0]),
    ["match steps", "shift"],
  );
  await press("Shift+ArrowRight");
  assert.equal(await lookahead(), ":");
  await press("Shift+ArrowLeft", "Shift+ArrowLeft");
  assert.equal(await lookahead(), ",");
  await slider.fill("0");
  assert.equal(await lookahead(), "program");
  await page.getByLabel("Speed").selectOption("20");
  await page.getByLabel("Play").click();
  await page.waitForFunction(() => document.querySelector("input[type=range]").value > 3);
  await page.getByLabel("Pause").click();
  const stopped = await slider.inputValue();
  await page.waitForTimeout(200);
  assert.equal(await slider.inputValue(), stopped);
});

test("each parser says how it decided", async () => {
  await open(
    explain(
      "var a: integer; begin read(a); if a > 0 then if a > 1 then a := a - 1 - 2 * a else a := 0 end.",
    ),
    "parsers",
  );
  const expected = [
    [/^Associativity: .*one loop/, /^Associativity: .*reduce/],
    [/^Precedence: .*deeper call/, /^Precedence: .*shift/],
    [/^Dangling else: .*innermost/, /^Dangling else: .*shift/],
  ];
  for (const patterns of expected) {
    await page.getByText("Next decision").click();
    (await texts(".remark")).forEach((remark, side) => assert.match(remark, patterns[side]));
  }
});

test("every function of the descent parser has its rule", () => {
  const { descent_rules } = recordingOf(collatzPage);
  const sources = readdirSync(`${root}/parser/descent`)
    .map((name) => read(`${root}/parser/descent/${name}`))
    .join("");
  const names = [...sources.matchAll(/Rule rule\(p, "(\w+)"/g)].map(([, name]) => name);
  assert.ok(names.length > 40);
  assert.deepEqual(
    names.filter((name) => !descent_rules[name]),
    [],
  );
  assert.match(
    descent_rules.statement,
    /^statement = \[ labelled-statement .* \| if-statement \| case-statement .* \]$/,
  );
});

test("the code is what duet emit prints, without any debug information", () => {
  const { optimised, assembly } = recordingOf(collatzPage).code;
  const { lowered } = recordingOf(makePage(["explain", "-O0", collatz])).code;
  const comparable = (lines) =>
    lines
      .map((line) => line.replace(/\s*; preds = .*/, ""))
      .join("\n")
      .trim();
  assert.equal(
    comparable(lowered.lines),
    comparable(duet("emit", "ir", collatz).stdout.split("\n")),
  );
  assert.equal(
    comparable(optimised.lines),
    comparable(duet("emit", "ir", "-O2", collatz).stdout.split("\n")),
  );
  const instructions = (lines) => lines.filter((line) => /^\s+[a-z]/.test(line)).map(squeezed);
  assert.deepEqual(
    instructions(assembly.lines),
    instructions(duet("emit", "asm", "-O2", collatz).stdout.split("\n")),
  );
  assert.doesNotMatch(assembly.lines.join("\n"), /\.loc\b|debug|Ltmp/);
});

test("a piece of source lights its counterparts in every view", async () => {
  await reopen(collatzPage, "tokens");
  await token("*").click();
  assert.equal(await litSource(), "3 * n");
  assert.deepEqual(await texts("#stage .lit > :nth-child(3)"), ["Integer", "Star", "Identifier"]);
  await press("4");
  assert.deepEqual(await texts(".node.lit > text:not(.role)"), ["Binary *", "3", "n"]);
  await press("5");
  assert.deepEqual(await texts("#stage .lit > :nth-child(2)"), ["3 * n", "3", "n"]);
  await press("6");
  const lowered = await texts("#stage .pane:first-child .lit .text");
  assert.deepEqual(
    lowered.map((line) => line.match(/= (\w+)/)[1]),
    ["load", "sext", "mul"],
  );
  await press("7");
  assert.deepEqual(await texts(".card.lit .title"), ["if.then"]);
  await press("8");
  const lines = await texts("#stage .pane:last-child .lit .margin");
  assert.deepEqual([...new Set(lines)], ["9"]);
});

test("a token, a node, a symbol, a block or an instruction lights its source", async () => {
  await reopen(collatzPage, "tokens");
  await page.getByRole("option", { name: "Collatz" }).click();
  assert.equal(await litSource(), "Collatz");
  await press("4");
  await page.locator(".node", { hasText: "Binary +" }).first().dispatchEvent("click");
  assert.equal(await litSource(), "1 + 3 * n");
  await page.locator(".scroller").press("ArrowUp");
  assert.equal(await litSource(), "Next := 1 + 3 * n");
  await press("6");
  await page.getByRole("option", { name: "mul nsw i64 3" }).click();
  assert.equal(await litSource(), "3 * n");
  await press("7");
  // A real click would scroll first, and the picture may be drawn again in the middle of it.
  await page.locator(".strip", { hasText: "sdiv" }).dispatchEvent("click");
  assert.equal(await litSource(), "n div 2");

  // The parameter hides the global variable of the same name.
  await press("5");
  await page.getByRole("option", { name: "parameter" }).click();
  assert.deepEqual(await texts(".source .row:has(.occurrence) .margin"), ["6", "8", "9", "11"]);
});

test("a choice outlasts a visit to the parsers and to the run, and a variable has only its own code", async () => {
  await open(explain(read(`${root}/examples/gcd.pas`)), "tokens");
  assert.match(duet("compare", "prog.pas").stdout, /: 50 tokens/);
  assert.deepEqual(await texts("#stage .tools"), ["50 tokens"]);
  await token("mod").click();
  await press("3", "ArrowRight", "r", "End", "6");
  assert.equal(await litSource(), "a mod b");
  const litIr = () => texts("#stage .pane:first-child .lit .text");
  assert.match((await litIr()).join(), /srem/);
  await token("a", 2).click();
  assert.deepEqual((await litIr()).map(squeezed), ["%a.value = load i32, ptr @Gcd.a"]);
});

test("the operands of a wrong expression keep their types", async () => {
  await open(explain("var n: integer; c: char; begin n := n * c end.", 1), "symbols");
  assert.deepEqual(await texts("[aria-label=Types] .columns > :nth-child(3)"), [
    "integer",
    "integer",
    "char",
  ]);
});

test("the checked tree shows conversions and types", async () => {
  await open(explain("var r: real; n: byte; begin read(n); r := n end."), "checked");
  await token(":=").click();
  assert.deepEqual(await texts(".node.lit > text:not(.role)"), [
    "Assign",
    "r: real",
    "Convert: real ✓",
    "n: byte",
  ]);
});

test("a fragment goes as far as the tree", async () => {
  await open(makePage(["explain", "--input=a - b * c"]), "tree");
  assert.deepEqual(await texts(".node > text:not(.role)"), ["Binary -", "a", "Binary *", "b", "c"]);
  await visitEveryView();
  assert.deepEqual(await texts(".descent .node"), await texts(".lalr .node"));
  await press("6");
  assert.match((await texts(".notice"))[0], /fragment/);
});

test("the outline lights a node and what is below it, as the picture does", async () => {
  await open(explain("begin write(1) end."), "tree");
  await token("(").click();
  assert.deepEqual(await texts(".node.lit > text:not(.role)"), ["Call", "write", "1"]);
  await page.getByRole("button", { name: "Outline" }).click();
  assert.deepEqual(await texts(".outline.lit > :last-child"), ["Call", "write", "1"]);
  await page.getByRole("option", { name: "Compound" }).click();
  assert.equal(await litSource(), "begin write(1) end");
});

test("the roles of neighbouring nodes do not run together", async () => {
  await open(explain("var a, b: char; begin read(a, b) end."), "tree");
  const gap = await page.locator('.role:text-is("name")').evaluateAll((all) => {
    const [left, right] = all.map((role) => role.getBBox());
    return right.x - left.x - left.width;
  });
  assert.ok(gap > 2, `${gap}`);
});

test("a narrow window holds every view, with the top of each parser's stack in sight", async () => {
  await reopen(collatzPage, "parsers");
  await page.getByText("Next decision").click();
  await inNarrowWindows("12345c67p8r", async (where) => {
    for (const stack of await page.locator(".stack").all()) {
      const [box, top] = [
        await stack.boundingBox(),
        await stack.locator("li").last().boundingBox(),
      ];
      assert.ok(top.y < box.y + box.height, where);
    }
  });
});

test("a run of tokens can be chosen by dragging or with the keyboard", async () => {
  await reopen(collatzPage);
  await token("while").dragTo(token("do"));
  assert.equal(await litSource(), "while n > 1 do");
  await press(
    "Escape",
    "ArrowRight",
    "ArrowDown",
    "ArrowDown",
    "Shift+ArrowRight",
    "Shift+ArrowRight",
  );
  assert.equal(await litSource(), "n, steps");
});

test("a loop is a cycle in the control-flow graph, and no two blocks overlap", async () => {
  await reopen(collatzPage, "flow");
  await token("while").click();
  await page.getByLabel("Instructions").uncheck();
  assert.equal(await page.locator(".arrow.back").count(), 1);
  const withoutFailures = await page.locator(".card").count();
  await page.getByLabel("Failed checks").check();
  const boxes = await page
    .locator(".card > rect")
    .evaluateAll((all) => all.map((box) => box.getBoundingClientRect().toJSON()));
  assert.equal(boxes.length, withoutFailures + 2, "the ranges of what is read, and of steps + 1");
  const overlap = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  assert.ok(!boxes.some((one) => boxes.some((other) => overlap(one, other))));
  await page.getByText("After -O2").click();
  assert.ok(!(await texts("select option")).includes("Collatz.Next"), "it has been inlined");
});

test("an expression has the type that the language gives it", async () => {
  await open(
    explain(
      "var r: real; c: char; begin read(c); if odd(ord(succ(c))) then r := ord(c); write(r, 2 * 3) end.",
    ),
    "symbols",
  );
  const rows = await page
    .getByLabel("Types")
    .getByRole("option")
    .evaluateAll((all) =>
      all.map((row) =>
        [...row.children]
          .slice(1)
          .map((cell) => cell.textContent)
          .join("|"),
      ),
    );
  for (const row of [
    "odd(ord(succ(c)))|boolean|",
    "succ(c)|char|",
    "r|real|declared on line 1",
    "2 * 3|integer|known to be 6",
  ]) {
    assert.ok(rows.includes(row), `${row} in ${rows.join("\n")}`);
  }
  assert.ok(
    rows.some((row) => /^ord\(c\)\|\w+\|converted to real$/.test(row)),
    rows.join("\n"),
  );
});

test("a wrong program shows where each parser stopped and how it recovered", async () => {
  await open(
    explain(
      "var a: integer;\nbegin\n  a := 1\n  a := a div * 2;\n  if (a > 1 then a := 2\nend.",
      1,
    ),
    "parsers",
  );
  await assertStepsAreTraced("prog.pas", { inStep: false });
  await page.getByText("Next error").click();
  assert.deepEqual(await texts(".action strong"), ["error at a", "error at a"]);
  for (const remark of await texts(".remark"))
    assert.match(remark, /^Stopped at ‘a’. It inserts ‘;’. It expected an operator/);
  assert.match((await texts(".descent .remark"))[0], /synchronising set: .*; .*end .*\$$/);
  assert.deepEqual((await texts(".faulty")).slice(0, 2), ["1", "*"]);
  await press("6");
  assert.match((await texts("#stage"))[0], /made no IR.*missing-semicolon/s);
});

test("every view opens, whichever phase the program fails in", async () => {
  const deep = `begin write(${"(".repeat(100_000)}`;
  for (const source of [
    "",
    "begin end. {",
    "begin write('é) ? end",
    "begin { no end",
    "begin x := 1 end.",
    deep,
  ]) {
    await open(explain(source, duet("check", save("prog.pas", source)).status));
    await visitEveryView();
  }
  await open(explain("var x: integer; begin x := true end.", 1), "symbols");
  assert.deepEqual(await texts("[aria-label=Symbols] .columns > :first-child"), ["x"]);
});

test("markup, quotes, backslashes and accents stay text", async () => {
  const literal = String.raw`'</script><img src=x onerror=alert(1)> "\n" é 𝔘 <!-- /*SCRIPT*/ $&'`;
  const lines = ["{ ação </SCRIPT> &amp; }", `begin write('ü', ${literal}, 7 * 6) end.`];
  const name = save(`<b>"é\\.pas`, lines.join("\n"));
  await open(makePage(["explain", name]));
  assert.deepEqual(await texts(".source .text"), lines);
  assert.equal((await texts(".source .literal"))[1], literal);
  assert.equal(await page.title(), `${name} · duet explain`);
  await visitEveryView();
  await press("6");
  await token("write").click();
  await press("ArrowRight");
  assert.ok((await page.locator("#stage .lit").count()) > 0);
  assert.equal(await page.locator("img, script").count(), 2);
});

test("links hold in Latin-1, after accents, and in an included file", async () => {
  save("part.inc", "{ é } a := a * 7;\n");
  await open(
    explain(
      Buffer.from(
        "var a: integer;\nbegin read(a);\n{$I part.inc}\n{ çã } write(a div 3) end.",
        "latin1",
      ),
    ),
    "ir",
  );
  assert.deepEqual(await texts(".source .heading"), ["prog.pas", "part.inc"]);
  for (const [operator, instruction] of [
    ["*", /mul/],
    ["div", /sdiv/],
  ]) {
    await token(operator).click();
    assert.match((await texts("#stage .pane:first-child .lit")).join(), instruction);
  }
});

test("a page grows linearly, and one of 1,000 lines is under 5 MB and draws only what is in sight", async () => {
  const source = longProgram(40);
  assert.ok(source.split("\n").length >= 1000);
  const pages = [longProgram(10), longProgram(20), source].map((text) => explain(text));
  const [small, medium, large] = pages.map((name) => Buffer.byteLength(read(name)));
  assert.ok(large < 5_000_000, `${large} bytes`);
  assert.ok(large - medium < 2.1 * (medium - small), `${small}, ${medium}, ${large} bytes`);
  await open(pages[2]);
  for (const key of ["2", "3", "End", "4", "5", "6", "7", "8"]) {
    await press(key);
    assert.ok((await page.locator("*").count()) < 2500);
  }
});

test("past its limit a page says what it left out", async () => {
  const [longer, name] = [60_000, 40_000].map((terms) =>
    explain(`var a: integer; begin a := 0${" + 1".repeat(terms)}; write(a) end.`),
  );
  assert.ok(read(longer).length < read(name).length + 100);
  await open(name);
  assert.match(
    (await texts(".notice"))[0],
    /stops after 50000 of the 80016 tokens, and leaves out the tree, the symbols and the code/,
  );
  await visitEveryView();
  for (const action of await texts(".action strong")) assert.match(action, /more steps, left out/);
});

test("the theme follows the system until its button is pressed", async () => {
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await reopen(collatzPage);
  const light = await paper();
  await page.emulateMedia({ colorScheme: "dark" });
  assert.notEqual(await paper(), light);
  await page.getByLabel("Light or dark").press("Enter");
  assert.equal(await paper(), light);
});

test("the page is never written over the source", () => {
  const before = read(collatz);
  assert.equal(duet("explain", collatz, "-o", collatz).status, 2);
  assert.equal(read(collatz), before);
});
