// What the playground's menu offers: the files of examples/, and the lessons of docs/course.md.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { makeWork } from "../playground/work.js";

/**
 * `compiling` has the options with which the example's code is recorded.
 * @typedef {import("../playground/work.js").CatalogueEntry & {compiling?: string[]}} Entry
 */

/**
 * The programs that the lessons name are the course's own.
 * @type {{lesson: number, program?: string, text?: string, view: string, compiling?: string[], note: string}[]}
 */
const LESSONS = [
  {
    lesson: 1,
    program: "gcd.pas",
    view: "tokens",
    note: "Find the five tokens of line 10, and see that the comment has none. Then type 1..5 and 1.5 somewhere: how far must the lexer look past the 1? What does it make of < >?",
  },
  {
    lesson: 2,
    text: "program Order;\nvar a, b, c: integer;\nbegin\n  read(a, b, c);\n  writeln(a - b * c)\nend.\n",
    view: "parsers",
    note: "Press Next decision to see how each parser makes * bind tighter than -. Then change the * to a -: what makes the two minus signs group to the left?",
  },
  {
    lesson: 3,
    text: "program Dangling;\nvar a, b: boolean;\nbegin\n  a := true; b := false;\n  if a then if b then write('x') else write('y')\nend.\n",
    view: "parsers",
    note: "The else fits either if. Press Next decision to see how each parser gives it to the nearer. Then open dangling-else.txt from the menu, and rewrite it until it has no conflict.",
  },
  {
    lesson: 4,
    text: "program Stray;\nvar a: integer;\nbegin\n  a := 1;\n  while a > 0 1 2 do a := 0\nend.\n",
    view: "parsers",
    note: "Press Next error to see what each parser skips, and why. Then leave out the do as well. Where does each take up again?",
  },
  {
    lesson: 5,
    program: "gcd.pas",
    view: "symbols",
    note: "Put the cursor on a name to see its declaration and its uses. Change mod to /, and read the error. Then make rest a real: which conversions appear under Checked?",
  },
  {
    lesson: 6,
    program: "nest.pas",
    view: "run",
    note: "Step until Add has called itself, and compare the newest frame's static link with its dynamic link. Then nest a third procedure in Add, and have it change total.",
  },
  {
    lesson: 7,
    program: "gcd.pas",
    view: "ir",
    note: "Put the cursor on mod, and find its instructions. One comparison is not in the source: what does it check? Under Passes, the first pass builds SSA form. Why does rest need no phi?",
  },
  {
    lesson: 8,
    program: "scale.pas",
    view: "passes",
    compiling: ["-O1", "--no-checks"],
    note: "Step through the passes until licm moves x * y out of the loop. Why is that safe?",
  },
  {
    lesson: 9,
    program: "gcd.pas",
    view: "assembly",
    compiling: ["-O1", "--target=riscv64"],
    note: "Put the cursor on mod to find remw. Nothing in the loop is loaded or stored: which registers hold a and b? Where has the loop's test gone?",
  },
];

const PATTERNS = [
  { text: "(a|b)*abb", input: "ababb" },
  { text: "[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?", input: "6.02e23" },
];

/**
 * The first of each kind is what the playground opens with.
 * @param {string} root
 * @returns {Entry[]}
 */
export function readCatalogue(root) {
  /** @param {string} path */
  const read = (path) =>
    existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : "";
  /** @type {(folder: string, ending: string, first: string) => string[]} */
  const list = (folder, ending, first) =>
    readdirSync(join(root, folder))
      .filter((name) => name.endsWith(ending))
      .sort((one, other) => Number(other === first) - Number(one === first))
      .map((name) => `${folder}/${name}`);
  /** @type {(group: string, kind: string, path: string, input?: string) => Entry} */
  const fromFile = (group, kind, path, input) => {
    const work = makeWork({ kind, name: basename(path), text: read(path), input });
    return { group, title: work.name, work };
  };

  const course = read("docs/course.md");
  const lessons = LESSONS.map(({ lesson, program, text, view, compiling, note }) => {
    const title = course.match(new RegExp(`^## (${lesson}\\. .*)`, "m"))?.[1];
    const listed = course.split("```pascal\n").find((block) => block.startsWith(`{ ${program} }`));
    text ??= listed?.split("```")[0] ?? read(`examples/${program}`);
    if (!title || !text) throw new Error(`docs/course.md no longer has lesson ${lesson}'s program`);
    const name = program ?? `lesson${lesson}.pas`;
    const work = makeWork({ kind: "program", name, text, view, options: compiling });
    return { group: "Lessons", title, work, note, compiling };
  });
  return [
    ...list("examples", ".pas", "gcd.pas").map((path) =>
      fromFile("Programs", "program", path, read(path.replace(/pas$/, "in"))),
    ),
    ...lessons,
    ...list("examples/grammars", "", "expression.txt").map((path) =>
      fromFile("Grammars", "grammar", path),
    ),
    ...PATTERNS.map((parts) => ({
      group: "Patterns",
      title: parts.text,
      work: makeWork({ kind: "regex", ...parts }),
    })),
    ...list("examples/lexing", ".l", "small.l").map((path) =>
      fromFile("Patterns", "regex", path, "if x1 <= 1..2"),
    ),
  ];
}
