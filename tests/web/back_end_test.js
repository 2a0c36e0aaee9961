// The Run and Passes views of `duet explain`, and the page in a lecture hall.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { duet, launch, makePage, read, recordingOf, root, save } from "./browser.js";

const { page, open, texts, press, close, assertQuiet } = await launch();
afterEach(assertQuiet);
after(close);

const explain = (source) => makePage(["explain", save("prog.pas", source)]);
const boxesOf = (selector) =>
  page
    .locator(selector)
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
const gcd = read(`${root}/examples/gcd.pas`);
const list = `program Links;
type List = ^Node; Node = record value: integer; next: List end;
var head: List; n: integer;
procedure Build(var first: List);
  procedure Push(k: integer);
  var p: List;
  begin
    new(p); p^.value := k; p^.next := first; first := p;
    write('<b>', k);
    if k < 3 then Push(k + 1)
  end;
begin Push(1) end;
begin
  head := nil; Build(head);
  n := head^.next^.next^.next^.value
end.`;

test("the run draws frames, links and a list, forwards and backwards", async () => {
  await open(explain(list), "run");
  await page.getByLabel("Fill the window").nth(1).click();
  assert.deepEqual(await texts(".cell.unset .name"), ["head", "n"]);
  await press("Escape");
  for (let i = 0; i < 3; ++i) await page.locator('.source .token:text-is("write")').click();
  assert.deepEqual(await texts(".frame .title"), ["Links", "Build", "Push", "Push", "Push"]);
  for (const [kind, count] of Object.entries({ static: 4, dynamic: 4, reference: 1, pointer: 6 }))
    assert.equal(await page.locator(`.arrow.${kind}`).count(), count, kind);
  const [third, second, first] = await boxesOf(".heap > rect");
  assert.ok(first.right < second.left && second.right < third.left && first.top === third.top);
  assert.deepEqual(await texts(".output"), ["<b>1<b>2"]);
  assert.deepEqual([...new Set(await texts(".below .lit .margin"))], ["9"]);
  await press("ArrowLeft");
  assert.equal((await texts(".source .lit")).join(""), "first := p");
  await press("End");
  assert.match(
    (await texts(".remark.error"))[0],
    /prog.pas:15:\d+: runtime error: this pointer is nil/,
  );
  assert.equal((await texts(".source .lit")).join(""), "n := head^.next^.next^.next^.value");
});

test("the run shows shared elements, parts of variables and the lines of calls", async () => {
  const source = `var a, b: array of integer; s: record x, y: integer end; p: ^integer;
procedure Show(var k: integer); begin write(k) end;
begin a := [1, 2, 3]; b := a; p := @s.y;
  Show(a[2]) end.`;
  await open(explain(source), "run");
  await page.locator('.source .token:text-is("write")').click();
  assert.deepEqual(await texts(".cell .note"), ["shares with a", "is a[2]"]);
  assert.ok((await texts(".cell .value")).includes("@s.y"));
  assert.deepEqual(await texts(".call-line"), ["called from line 4"]);
  assert.equal(await page.locator(".arrow.sharing").count(), 1);
});

test("making a page changes no file, and does not wait for an endless program", () => {
  save("kept.txt", "kept");
  const { run } = recordingOf(explain("var f: text; begin assign(f, 'kept.txt'); rewrite(f) end."));
  assert.match(run.reason, /about to use a file/);
  assert.equal(read("kept.txt"), "kept");
  assert.match(recordingOf(explain("begin repeat until false end.")).run.reason, /2000 steps/);
});

test("the passes are those of duet emit passes, with phi nodes and dominators", async () => {
  await open(explain(gcd), "passes");
  assert.equal((await texts(".strip.phi > text")).length, 2);
  assert.match((await texts(".row.removed")).join(), /alloca/);
  await page.locator(".title", { hasText: "divisor.ok" }).dispatchEvent("click");
  assert.deepEqual(await texts(".dominates .title"), ["entry", "while.test", "while.body"]);
  await page.getByLabel("Dominator tree").check();
  assert.equal(await page.locator(".arrow").count(), (await page.locator(".card").count()) - 1);
  for (const { name } of JSON.parse(duet("emit", "passes", "--format=json", "prog.pas").stdout)
    .passes) {
    assert.deepEqual(await texts(".purpose b"), [`${name}: `]);
    await press("ArrowRight");
  }
});

test("at 1024 by 768 the type is legible, and IR has room and no boilerplate", async () => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open(explain(gcd), "ir");
  const size = () =>
    page
      .locator("#stage .rows")
      .first()
      .evaluate((rows) => parseFloat(getComputedStyle(rows).fontSize));
  assert.ok((await size()) > 13.5);
  assert.ok((await boxesOf("#stage .pane"))[0].width > 600);
  assert.doesNotMatch((await texts("#stage .row")).join(), /datalayout|align 4$/m);
  await page.getByLabel("Boilerplate").first().check();
  assert.match((await texts("#stage .row")).join(), /datalayout/);
  await press("l");
  assert.ok((await size()) > 18);
  for (const key of "12345c67p8r") {
    await press(key);
    assert.ok(
      (await boxesOf(".pane")).every(({ right, bottom }) => right <= 1024 && bottom <= 768),
      key,
    );
  }
  await page.getByLabel("Fill the window").last().click();
  assert.deepEqual(
    (await boxesOf(".maximised")).map(({ width, height }) => [width, height]),
    [[1024, 768]],
  );
});
