// A piece of work: a program, a grammar or a regular expression, with all that goes with it. This
// is what the editor shows, a link carries and the browser keeps.

/** @typedef {"program" | "grammar" | "regex"} Kind */

/**
 * @typedef {object} Work
 * @property {Kind} kind
 * @property {string} name Of its file.
 * @property {string} text
 * @property {string} input
 * @property {string} view The id of a tab.
 * @property {string[]} options As on duet's command line.
 */

/**
 * An example or a lesson. `recording` names the file with its optimised IR, passes and assembly.
 * @typedef {{title: string, group: string, work: Work, note?: string, recording?: string}} CatalogueEntry
 */

/** The most characters that the engine is given, or a link may hold. */
export const MAX_TEXT = 2_000_000;

/** @type {Record<Kind, {title: string, name: string, view: string, endings: RegExp, options: RegExp}>} */
export const KINDS = {
  program: {
    title: "Program",
    name: "program.pas",
    view: "tree",
    endings: /\.(pas|pp|p|dpr|lpr|inc)$/i,
    options: /^--(std=iso|no-checks|check-unset)$/,
  },
  grammar: {
    title: "Grammar",
    name: "grammar.txt",
    view: "table",
    endings: /\.(y|yy|e?bnf|g4)$/i,
    options: /^--method=(ll1|lr0|slr|lalr|lr1)$/,
  },
  regex: {
    title: "Regex",
    name: "pattern.txt",
    view: "nfa",
    endings: /\.(l|ll|f?lex)$/i,
    options: /^--(notation=(textbook|lex)|complete)$/,
  },
};

export const KIND_NAMES = /** @type {Kind[]} */ (Object.keys(KINDS));

/**
 * Makes sound work of whatever a link or the browser's storage held.
 * @param {{[Key in keyof Work]?: unknown}} parts
 * @returns {Work}
 */
export function makeWork(parts) {
  const kind = KIND_NAMES.find((name) => name === parts.kind);
  if (!kind) throw new Error("it holds no program, grammar or pattern");
  /** @type {(value: unknown, otherwise?: string) => string} */
  const string = (value, otherwise = "") =>
    typeof value === "string" && value ? value.replace(/\r\n?/g, "\n") : otherwise;
  // The engine must take the name for that of a plain file, and a shell for a plain word.
  const name = string(parts.name, KINDS[kind].name)
    .slice(-60)
    .replace(/[^\p{L}\p{N}._-]|^[.-]/gu, "_");
  const options = Array.isArray(parts.options) ? parts.options.map(String) : [];
  return {
    kind,
    name: name.includes(".") ? name : `${name}.txt`,
    text: string(parts.text).replace(/^\uFEFF/, ""),
    input: string(parts.input),
    view: string(parts.view, KINDS[kind].view),
    options: options.filter((option) => KINDS[kind].options.test(option)),
  };
}
