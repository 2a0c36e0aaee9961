// The WebAssembly build against the native one, on every case and example.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import createModule from "../../build-site/engine/engine.mjs";
import { Engine } from "../../web/playground/engine.js";
import { root } from "../web/browser.js";

const compiled = await WebAssembly.compile(
  readFileSync(join(root, "build-site/engine/engine.wasm")),
);
const startEngine = () => Engine.start(createModule, compiled);

// In a new folder that holds only `files`.
function native(words, files = {}, input = "") {
  const cwd = mkdtempSync(join(tmpdir(), "duet-engine-"));
  try {
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(cwd, name), bytes);
    return spawnSync(join(root, "build/duet"), words, { cwd, input, maxBuffer: 1 << 28 });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const recordingIn = ({ stdout }) =>
  JSON.parse(`${stdout}`.match(/id="recording">(.*?)<\/script>/s)[1]);

// `next` gives what is to be typed whenever the program asks.
async function runInEngine(request, next = () => assert.fail("it asks for input")) {
  const engine = await startEngine();
  const started = engine.answer(request);
  assert.equal(started.status, 0, started.failure);
  const written = [[], [], []];
  for (let more = {}; ;) {
    const reply = engine.answer({ words: ["resume"], ...more });
    assert.equal(reply.failure, undefined);
    for (const { descriptor, bytes } of engine.written) written[descriptor].push(bytes);
    if (reply.resume_after > 0) await sleep(reply.resume_after + 1);
    more = reply.wants_input ? next() : {};
    if (reply.wants_input || reply.resume_after !== undefined) continue;
    const [, stdout, stderr] = written.map((pieces) => Buffer.concat(pieces).toString("latin1"));
    return { stdout, stderr, ...reply.run };
  }
}

// A line at a time, and then the end.
function typist(bytes) {
  const lines = bytes
    .toString("latin1")
    .split(/(?<=\n)/)
    .filter(Boolean);
  return () => ({
    input: Buffer.from(lines[0] ?? "", "latin1"),
    endsInput: !lines.shift()?.endsWith("\n"),
  });
}

const checker = await startEngine();
const folders = readdirSync(join(root, "tests/cases")).map((name) => `tests/cases/${name}`);

for (const folder of [...folders, "examples"]) {
  const read = (name) => readFileSync(join(root, folder, name));
  const names = readdirSync(join(root, folder));
  const included = names.filter((name) => name.endsWith(".inc")).map((name) => [name, read(name)]);

  for (const name of names.filter((one) => one.endsWith(".pas"))) {
    test(`${folder}/${name}`, async () => {
      const files = { ...Object.fromEntries(included), [name]: read(name) };
      const marked = (kind) =>
        `${files[name]}`.match(new RegExp(`\\{! ${kind} ([^}]*) \\}`))?.[1].split(" ") ?? [];
      const words = [name, ...marked("options")];

      const [report] = JSON.parse(native(["check", "--format=json", ...words], files).stdout).files;
      assert.deepEqual(
        checker.answer({ words: ["check", ...words], files }).diagnostics,
        report.diagnostics,
      );

      // Tokens, both parsers' steps, the trees, the symbols, and the IR with its flow graphs.
      const expected = recordingIn(native(["explain", "--target=x86-64", ...words], files));
      for (const key of ["passes", "run"]) delete expected[key];
      for (const key of ["optimised", "assembly"]) delete expected.code?.[key];
      const recorded = checker.answer({ words: ["explain", ...words], files });
      assert.equal(recorded.failure, undefined);
      assert.deepEqual(JSON.parse(recorded.output), expected);

      // A case with a warning and no output is not meant to be run.
      const beside = (ending) => name.replace(/pas$/, ending);
      if (!report.ok || !(names.includes(beside("out")) || `${files[name]}`.includes("{! fault")))
        return;
      const input = existsSync(join(root, folder, beside("in"))) ? read(beside("in")) : Buffer.of();
      const running = ["run", ...words, "--", ...marked("arguments")];
      const theirs = native(running, files, input);
      const results = [await runInEngine({ words: running, files, input, endsInput: true })];
      if (input.length > 0)
        results.push(await runInEngine({ words: running, files }, typist(input)));
      for (const ours of results) {
        assert.equal(ours.stdout, theirs.stdout.toString("latin1"));
        assert.equal(ours.status, theirs.status);
        // The stack overflows at another depth.
        const callers = ours.status === 202 ? [] : (ours.callers ?? []);
        const report = [ours.error ?? "", ...callers].join("\n  ");
        assert.ok(`${theirs.stderr}`.startsWith(ours.stderr + report), report);
        assert.equal(/runtime error/.test(theirs.stderr), ours.error !== undefined);
      }
    });
  }
}

test("the workbench gives the native build's recordings and pictures", () => {
  for (const name of readdirSync(join(root, "examples/grammars"))) {
    const files = { [name]: readFileSync(join(root, "examples/grammars", name)) };
    const ask = (...words) => checker.answer({ words, files }).output;
    const explain = ["grammar", "explain", name];
    assert.deepEqual(JSON.parse(ask(...explain)), recordingIn(native(explain, files)), name);
    for (const [command, ...options] of [["automaton", "--format=dot"], ["diagram"], ["sample"]]) {
      const words = ["grammar", command, name, ...options];
      assert.equal(ask(...words), `${native(words, files).stdout}`, words.join(" "));
    }
  }
  const files = { "pascal.l": readFileSync(join(root, "examples/lexing/pascal.l")) };
  for (const operand of ["(a|b)*abb", "pascal.l"]) {
    const words = ["regex", operand, "--format=html", "--input=abb := 1..2"];
    assert.deepEqual(
      JSON.parse(checker.answer({ words, files }).output),
      recordingIn(native(words, files)),
    );
  }
});

test("input that is typed line by line is read as a file would be", async () => {
  const programs = [
    "var x: real; begin while not eof do begin read(x); writeln(x:0:1) end end.",
    "var n: integer; begin while not seekeof do begin read(n); writeln(n) end end.",
    "var s: string; begin while not eof do begin readln(s); writeln('<', s, '>') end end.",
    "{$mode iso} program p(input, output); begin while not eof do begin write(ord(input^)); get(input) end end.",
  ];
  const input = Buffer.from("1 2\n\n  \n3\n\n");
  for (const program of programs) {
    const request = { words: ["run", "p.pas"], files: { "p.pas": program } };
    const theirs = native(request.words, request.files, input);
    assert.equal(theirs.status, 0, `${theirs.stderr}`);
    assert.equal((await runInEngine(request, typist(input))).stdout, `${theirs.stdout}`, program);
  }
});

test("steps are the native build's, and go on after input", async () => {
  const files = {
    "p.pas": "var a, b: integer; begin write('a? '); readln(a); readln(b); writeln(a + b) end.",
  };
  const input = Buffer.from("3\n4\n");
  const ours = await runInEngine({ words: ["step", "p.pas"], files }, typist(input));
  const { run } = recordingIn(native(["explain", "p.pas"], files, input));
  assert.deepEqual(ours, { stdout: "", stderr: "", ...run });
});

test("files are decoded as the native build decodes them", () => {
  const encoded = {
    "Größe für alle": Buffer.from("{ Gr\xf6\xdfe f\xfcr alle }", "latin1"),
    "Grüße zurück": Buffer.from("{ Gr\x81\xe1e zur\x81ck }", "latin1"),
    Привет: Buffer.from("{ \xcf\xf0\xe8\xe2\xe5\xf2 }", "latin1"),
    привет: Buffer.from("{ \xaf\xe0\xa8\xa2\xa5\xe2 }", "latin1"),
    "π ≈ 3": Buffer.from("\ufeff{ π ≈ 3 }", "utf16le"),
    "π ≈ 😀": Buffer.from("\ufeff{ π ≈ 😀 }", "utf16le").swap16(),
    a: Buffer.from(
      [..."\ufeff{ a }"].flatMap((c) => [c.charCodeAt(0) & 255, c.charCodeAt(0) >> 8, 0, 0]),
    ),
  };
  for (const [text, bytes] of Object.entries(encoded)) {
    const { output } = checker.answer({ words: ["decode", "p.pas"], files: { "p.pas": bytes } });
    assert.equal(output, `{ ${text} }`);
  }
});
