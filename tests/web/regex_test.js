// The page of `duet regex`, in a browser.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { launch, makePage, root } from "./browser.js";

const { page, open, texts, close, assertQuiet } = await launch();
afterEach(assertQuiet);
after(close);

const remark = () => page.locator(".remark").textContent();

test("each construction can be stepped through", async () => {
  await open(makePage(["regex", "(a|b)*abb", "--input=abb"]));
  assert.equal((await texts(".state:not(.later)")).length, 11);
  await page.keyboard.press("Home");
  assert.deepEqual(await texts(".state:not(.later)"), ["2", "3"]);

  await page.keyboard.press("2");
  assert.deepEqual(await texts(".state.lit"), ["0", "1", "2", "4", "7", "A"]);
  await page.keyboard.press("ArrowRight");
  assert.match(await remark(), /From A, edges on a lead to \{3 8\}.* a new state, B/);

  await page.keyboard.press("3");
  await page.keyboard.press("ArrowRight");
  assert.match(await remark(), /^\{A B C\} \{D\} \{E\}, because on b, D goes to E/);

  await page.keyboard.press("4");
  await page.keyboard.press("End");
  assert.match(await remark(), /is in E\. The text is accepted/);
});

test("a scan shows where it backed up", async () => {
  await open(makePage(["regex", join(root, "examples/lexing/small.l"), "--input=1..2"]));
  await page.keyboard.press("4");
  assert.match(await remark(), /"1" is the longest match, by rule 3 INTEGER: .* backed up/);
});

test("each start condition has its entrance, and its rules in the tables", async () => {
  await open(makePage(["regex", join(root, "examples/lexing/comments.l"), "--input=a{b}"]));
  await page.keyboard.press("4");
  assert.deepEqual(await texts(".start text"), ["INITIAL", "^INITIAL", "COMMENT"]);
  await page.keyboard.press("End");
  assert.match(await remark(), /^In COMMENT, "}" .* here it goes to INITIAL/);
  await page.keyboard.press("5");
  assert.deepEqual(await texts("table:first-of-type tr:nth-child(5) td"), [
    "5",
    '"}"',
    "",
    "COMMENT",
  ]);
});

test("a complete DFA has its dead state", async () => {
  await open(makePage(["regex", "a·b", "--complete"]));
  await page.keyboard.press("2");
  await page.keyboard.press("End");
  assert.deepEqual(await texts(".state.dead"), ["Ddead"]);
  await page.keyboard.press("5");
  assert.deepEqual(await texts("table:last-of-type tbody tr"), [
    "ABD",
    "BDC",
    "CyesDD",
    "Dnever: deadDD",
  ]);
});

test("a pattern stays text", async () => {
  await open(makePage(["regex", "</script><img>", "--input=</script>"]));
  assert.equal(await page.locator("img").count(), 0);
  assert.match(await page.locator("h1").textContent(), /script><img>/);
});
