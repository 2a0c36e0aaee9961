// Makes build-site/site from the playground's scripts, the engine and the examples. `./dev site`
// has built build/duet and the engine by then.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { readCatalogue } from "./catalogue.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const [engine, scratch, site] = ["engine", "scratch", "site"].map((name) =>
  join(root, "build-site", name),
);

/** @type {Map<string, Uint8Array>} The files of the site, apart from its page, by their names. */
const assets = new Map();

/**
 * Has build/duet record the example, and keeps what the engine cannot make.
 * @param {import("./catalogue.js").Entry} entry
 * @returns {string | undefined} The name of the asset.
 */
function recordCode({ work, compiling = ["--target=x86-64"] }) {
  writeFileSync(join(scratch, work.name), work.text);
  const words = ["explain", ...compiling, work.name];
  const { stdout, stderr } = spawnSync(join(root, "build/duet"), words, {
    cwd: scratch,
    input: "",
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const json = stdout?.match(/id="recording">(.*?)<\/script>/s)?.[1];
  if (!json) throw new Error(`duet ${words.join(" ")}: ${stderr}`);
  const { code, passes, optimisation, target } = JSON.parse(json);
  if (!code) return undefined; // it has a mistake, on purpose
  delete code.lowered;
  const packed = gzipSync(JSON.stringify({ code, passes, optimisation, target }), { level: 9 });
  const name = `code-${digest([packed])}.bin`;
  assets.set(name, packed);
  return name;
}

/** @param {Iterable<Uint8Array>} contents */
function digest(contents) {
  const hash = createHash("sha256");
  for (const bytes of contents) hash.update(bytes);
  return hash.digest("hex").slice(0, 10);
}

/** @param {string[]} bundled The paths of the files that went into the scripts. */
function licences(bundled) {
  const packages = new Set(
    bundled.map((path) => path.match(/.*node_modules\/(@.+?\/)?[^/]+/)?.[0]),
  );
  const ofPackages = [...packages].flatMap((folder) => {
    if (!folder) return [];
    const { name, version, license } = JSON.parse(
      readFileSync(join(root, folder, "package.json"), "utf8"),
    );
    const file = readdirSync(join(root, folder)).find((one) => /^licen[cs]e/i.test(one));
    return [
      [`${name} ${version}`, file ? readFileSync(join(root, folder, file), "utf8") : license],
    ];
  });
  const ofEngine = readdirSync(engine)
    .filter((name) => name.endsWith("-licence.txt"))
    .map((name) => [name.split("-")[0], readFileSync(join(engine, name), "utf8")]);
  const graphviz = [
    "Graphviz, in @viz-js/viz",
    "Eclipse Public License. Its source is at graphviz.org.",
  ];
  const sections = [...ofEngine, ...ofPackages, graphviz].map(
    ([name, text]) => `==== ${name}\n\n${text}\n`,
  );
  return ["The duet playground contains this software.\n", ...sections].join("\n");
}

rmSync(scratch, { recursive: true, force: true });
mkdirSync(scratch, { recursive: true });
const catalogue = readCatalogue(root).map((entry) => ({
  ...entry,
  compiling: undefined,
  recording: entry.work.kind === "program" ? recordCode(entry) : undefined,
}));
writeFileSync(join(scratch, "catalogue.json"), JSON.stringify(catalogue));

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: ["main.js", "engine_worker.js", "graphviz_worker.js", "playground.css"].map(
    (name) => `web/playground/${name}`,
  ),
  alias: {
    "duet:engine": join(engine, "engine.mjs"),
    "duet:catalogue": join(scratch, "catalogue.json"),
  },
  bundle: true,
  minify: true,
  format: "esm",
  outdir: "/",
  write: false,
  metafile: true,
});
for (const { path, contents } of outputFiles) assets.set(path.slice(1), contents);
assets.set("engine.bin", gzipSync(readFileSync(join(engine, "engine.wasm")), { level: 9 }));

// The folder's name changes with its contents, so no cache can mix the files of two releases.
const folder = digest(assets.values());
const fresh = join(scratch, "site");
mkdirSync(join(fresh, folder), { recursive: true });
for (const [name, contents] of assets) writeFileSync(join(fresh, folder, name), contents);
const page = readFileSync(join(root, "web/playground/index.html"), "utf8");
writeFileSync(join(fresh, "index.html"), page.replaceAll("ASSETS", folder));
writeFileSync(join(fresh, "licences.txt"), licences(Object.keys(metafile.inputs)));
rmSync(site, { recursive: true, force: true });
renameSync(fresh, site);
console.log(`The site is in ${site}`);
