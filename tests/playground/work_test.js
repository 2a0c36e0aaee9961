// Links, the browser's storage and files: what is opened stays text, and no work is lost.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, beforeEach, test } from "node:test";
import { deflateSync } from "node:zlib";
import { launchSite } from "./site.js";

const site = await launchSite();
after(site.close);
let user;
beforeEach(async () => (user = await site.visitor()));
afterEach(() => user.leave());

const MINE = "begin writeln('mine') end.";
const packed = (json) => `#v1=${deflateSync(json).toString("base64url")}`;
const ownWork = () => user.page.locator("optgroup[label='Your work'] option").count();

test("a plain link holds a program, a grammar or a pattern", async () => {
  const program = "begin writeln(1 + 2, ' & 100% é') end.";
  await user.open(`#program=${encodeURIComponent(program)}&view=tokens&options=--no-checks`);
  assert.equal(await user.text(), program);
  await user.sees("[role=tab][aria-selected=true]", "Tokens");
  assert.ok(await user.page.getByLabel("No checks").isChecked());

  await user.open(
    "#grammar=S%20->%20a%20S%20%7C%20b&input=a%20a%20b&view=trace&options=--method=ll1",
  );
  await user.sees("#stage .row", "expand 1: S → a S");
  await user.open("#regex=a+b&c%&input=aab%26c%25&view=match");
  assert.equal(await user.text(), "a+b&c%");
  await user.click("To the end");
  await user.sees("#stage .remark", "The text is accepted");
});

// These are the stored forms of the first release. Every later one must open them.
test("version 1 of a link and of saved work opens whole", async () => {
  const work =
    '{"kind":"program","name":"p.pas","text":"program p(input, output); var c: char; begin read(c); write(c, 1) end.","input":"x\\n","view":"console","options":["--std=iso"]}';
  const assertWhole = async () => {
    assert.equal(await user.text(), JSON.parse(work).text);
    await user.sees("h1", "p.pas");
    assert.equal(await user.page.getByLabel("Input file").inputValue(), "x\n");
    assert.ok(await user.page.getByLabel("ISO 7185").isChecked());
  };
  await user.open(packed(work));
  await assertWhole();
  const stored = `{"version":1,"savedAt":1,"isFromLink":false,"work":${work}}`;
  await user.page.evaluate((json) => localStorage.setItem("duet.work.abc", json), stored);
  await user.open();
  await assertWhole();
});

test("a damaged link says so", async () => {
  const whole = packed(JSON.stringify({ kind: "program", text: MINE }));
  const links = {
    [whole.slice(0, -6)]: "cut short",
    [packed(`{"kind":"program","text":"${" ".repeat(20e6)}"}`)]: "holds too much",
    [packed("null")]: "holds no program",
    "#v2=abc": "later release",
    "#program=%FF": "not percent-encoded",
  };
  for (const [link, message] of Object.entries(links)) {
    await user.open(link);
    await user.sees(".banner", message);
  }
});

test("a link overwrites nothing, even when it is edited", async () => {
  await user.open();
  await user.write(MINE);
  await user.page.goto(`${site.address}#program=begin%20end.`);
  await user.sees(".banner", "came from a link");
  await user.write("begin { theirs } end.");
  await user.page.waitForURL(/#edited$/);
  await user.reload();
  assert.equal(await user.text(), "begin { theirs } end.");
  await user.click("Back to my work");
  assert.equal(await user.text(), MINE);
  await user.open();
  assert.equal(await user.text(), MINE);
  assert.equal(await ownWork(), 2);
  await user.open("#program=begin%20end.");
  await user.click("Open my version");
  assert.equal(await user.text(), "begin { theirs } end.");
});

test("an example replaces nothing, and two tabs both keep their changes", async () => {
  await user.open();
  await user.write(MINE);
  const first = user.page;
  await user.open();
  await user.write("begin { second } end.");
  await user.choose("hanoi.pas");
  await user.reload();
  await user.sees("h1", "hanoi.pas");
  user.page = first;
  await user.write("begin { first } end.");
  const texts = await first.evaluate(() =>
    Object.values(localStorage).map((one) => JSON.parse(one).work.text),
  );
  assert.deepEqual(texts.sort(), ["begin { first } end.", "begin { second } end."]);

  first.once("dialog", (dialog) => dialog.accept());
  await user.click("Delete");
  assert.equal(await user.text(), "begin { second } end.");
});

test("text from a link stays text, and does not run", async () => {
  const markup = "<img src=x onerror=alert(1)></script>";
  const text = `begin writeln('${markup}') end.`;
  await user.open(packed(JSON.stringify({ kind: "program", name: markup, text, view: "run" })));
  await user.sees("#stage", "Step through the program");
  await user.click("▶ Run");
  await user.sees(".output", markup);
  assert.equal(await user.page.locator("img").count(), 0);
  await user.open(`#grammar=${encodeURIComponent(`S -> '${markup}' S | b`)}&view=pictures`);
  await user.page.getByRole("img", { name: "Automaton" }).waitFor();
  assert.equal(await user.page.locator("img").count(), 1);
});

test("a file opens in its own encoding, and is saved in UTF-8", async () => {
  await user.open();
  const give = (name, buffer) =>
    user.page.locator("input[type=file]").setInputFiles({ name, buffer, mimeType: "text/plain" });
  await give(
    "hello.pas",
    Buffer.from("begin\r\n  writeln('\xcf\xf0\xe8\xe2\xe5\xf2')\r\nend.\x1a", "latin1"),
  );
  await user.sees(".banner", "read as windows-1251");
  const [download] = await Promise.all([user.page.waitForEvent("download"), user.click("Save")]);
  assert.equal(download.suggestedFilename(), "hello.pas");
  assert.equal(readFileSync(await download.path(), "utf8"), "begin\n  writeln('Привет')\nend.");

  await give("hello.exe", Buffer.from("MZ\x90\0\x03\0\0\0\x04\0\0\0\0\0\0\0PE", "latin1"));
  await user.sees(".banner", "binary file");
  assert.match(await user.text(), /Привет/);
  await give("sums.y", Buffer.from("\ufeff%%\ns : s '+' 'n' | 'n' ;\n", "utf16le"));
  await user.sees(".methods", "LALR(1)");
  await user.click("Program");
  await give("notes.txt", Buffer.from("S -> a S | b\n"));
  await user.sees(".toolbar [aria-pressed=true]", "Grammar");
});

test("a huge paste gives a message, and can be saved or undone", async () => {
  await user.open();
  await user.write(MINE);
  await user.paste("x := x + 1;\n".repeat(600_000));
  await user.sees(".problem", "too long for the playground");
  await user.sees(".banner", "no room to keep this");
  const [download] = await Promise.all([user.page.waitForEvent("download"), user.click("Save")]);
  assert.equal(readFileSync(await download.path()).length, MINE.length + 12 * 600_000);
  await user.page.locator(".cm-content").press("Control+z");
  await user.sees(".problems", "No mistakes");
  assert.equal(await user.text(), MINE);
});

test("an engine that cannot be fetched, or that crashes, gives a message and comes back", async () => {
  const faults = {
    "**/engine.bin": [{ body: "not the engine" }, "could not be started"],
    "**/engine_worker.js": [
      { body: "onmessage = () => { throw 'broken'; };", contentType: "text/javascript" },
      "has stopped",
    ],
  };
  for (const [file, [response, message]] of Object.entries(faults)) {
    await user.context.route(file, (route) => route.fulfill(response));
    await user.open(`#program=${encodeURIComponent(MINE)}`);
    await user.sees(".problem", message);
    assert.equal(await user.text(), MINE);
    await user.context.unroute(file);
    await user.write("begin end.");
    await user.sees(".problems", "No mistakes");
  }
});

test("work can be renamed, and Back returns to it", async () => {
  await user.open();
  await user.write(MINE);
  await user.page.getByLabel("File name").fill("my first.pas");
  await user.page.keyboard.press("Enter");
  await user.sees("h1", "my_first.pas");
  await user.page.goto(`${site.address}#program=begin%20end.`);
  await user.sees(".banner", "came from a link");
  await user.choose("hanoi.pas");
  await user.page.goBack();
  await user.sees("h1", "my_first.pas");
});
