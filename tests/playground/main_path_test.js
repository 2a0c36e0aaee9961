// What most visits do, in both browsers.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launchSite } from "./site.js";

const SQUARE = `program Square;
var n: integer;
begin
  write('n? ');
  readln(n)
  writeln(n * n)
end.`;

for (const browser of ["chromium", "firefox"]) {
  const site = await launchSite(browser);
  after(site.close);

  test(`${browser}: type, fix an error, run with input, step, share and reopen`, async () => {
    const user = await site.visitor();
    await user.open();
    const { page } = user;
    assert.match(await user.text(), /program Gcd/);
    await user.sees("#stage .node", "Program");

    await user.write(SQUARE);
    await user.sees(".problem", /5:12 error: .*';'/);
    await page.locator(".problem button").click();
    await page.keyboard.type(";");
    await user.sees(".problems", "No mistakes");
    await user.click("IR", "tab");
    await user.sees("#stage .row", "@Square.n");

    await user.click("▶ Run");
    await user.sees(".output", "n? ");
    await user.answer("12");
    await user.sees(".console .remark", "ended with status 0");
    assert.equal(await page.locator(".output").textContent(), "n? 12\n144\n");

    await user.click("Step");
    await user.answer("7");
    await user.sees(".counter", "3 of 4");
    await user.sees(".cell", /n\s*7/);
    await user.sees(".cm-content .lit", "writeln");
    await user.click("Step forward");
    await user.sees(".output", "n? 49");

    await user.click("Console", "tab");
    await page.getByLabel("Input file").fill("5\n");
    const [link, text] = [await user.share(), await user.text()];
    const friend = await site.visitor();
    await friend.open(link);
    assert.equal(await friend.text(), text);
    await friend.sees(".console .remark", "Nothing runs until");
    await friend.click("▶ Run");
    await friend.sees(".output", "n? 25");
    await friend.leave();
    await user.leave();
  });

  test(`${browser}: an endless loop is stopped, and the text survives a reload`, async () => {
    const user = await site.visitor();
    await user.open();
    for (const body of ["", "writeln('again')", "writeln(stderr, 'again')", "sleep(100000)"]) {
      await user.write(`uses sysutils; begin writeln('again'); while true do ${body} end.`);
      await user.click("▶ Run");
      await user.sees(".output", "again");
      await user.click("Stop");
      await user.sees(".console .remark", "Stopped");
    }
    await user.reload();
    assert.match(await user.text(), /sleep\(100000\)/);
    await user.leave();
  });

  test(`${browser}: a grammar's conflict is shown, drawn and edited away`, async () => {
    const user = await site.visitor();
    await user.open();
    await user.click("Grammar");
    await user.write("E -> E + E | id");
    await user.sees(".methods", "1 conflict");
    await user.click("Conflicts", "tab");
    await user.sees("article.conflict", "id + id");
    await user.click("Pictures", "tab");
    await user.click("Ambiguities");
    const picture = user.page.getByRole("img", { name: "Ambiguities" });
    assert.match(decodeURIComponent(await picture.getAttribute("src")), /graphviz/);
    assert.ok(
      await picture.evaluate(async (image) => (await image.decode(), image.naturalWidth > 100)),
    );

    await user.click("Table", "tab");
    await user.sees("td.conflict", /s\d.*r1/);
    await user.write("E -> E + id | id");
    await user.page.locator("td.conflict").waitFor({ state: "detached" });
    await user.leave();
  });

  test(`${browser}: nesting too deep for the browser gives a message, and the engine comes back`, async () => {
    const user = await site.visitor();
    await user.open();
    const nested = (depth) => `begin writeln(${"(".repeat(depth)}1${")".repeat(depth)}) end.`;
    await user.write(`begin writeln(1${" + abs(-1)".repeat(100_000)}) end.`);
    await user.sees(".problem", "nested too deeply for the browser");
    await user.write(nested(20_000));
    await user.sees(".problem", "more than 10000 levels");
    await user.write(nested(200));
    await user.sees(".problems", "No mistakes");
    await user.leave();
  });
}
