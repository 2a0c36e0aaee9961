// The first view: what each phase made of the program and of the selection, and what went wrong.
import { counted, factList, html, notice, pane, prose, refill, ruledTable } from "../common/dom.js";

/**
 * Why a phase has nothing to show.
 * @param {Recording} recording
 * @param {string} what
 * @returns {View}
 */
export function missingView({ data }, what) {
  const errors = data.diagnostics.filter(({ is_error }) => is_error);
  if (errors.length === 0) return { element: notice(data.left_out) };
  const why = notice(`The program has a mistake, so the compiler made no ${what}.`);
  const messages = errors.map(({ text }) => html("pre", {}, text));
  return { element: pane("Errors", null, html("div", "prose", why, messages)) };
}

/**
 * In place of what only the optimiser or a back end can make, when the recording has none.
 * @param {Recording} recording
 * @param {string} what
 * @param {string} command
 */
export function commandFor({ data }, what, command) {
  return notice(
    `${what} needs parts of LLVM that are too large for a browser, so only the examples have it here. With duet installed: `,
    html("code", {}, ["duet", command, ...(data.options ?? []), data.files[0].path].join(" ")),
  );
}

/**
 * @param {Recording} recording
 * @param {SourceSelection} selection
 * @returns {[id: string, phase: string, whole: string | undefined, chosen?: string][]}
 */
function phaseSummaries(recording, selection) {
  const { data, nodes, expressions, tokens } = recording;
  const { code, meaning, descent, lalr } = data;
  /** @type {(id: string, phase: string, listing?: import("./recorded.js").Listing) => [string, string, string | undefined, string]} */
  const lines = (id, phase, listing) => [
    id,
    phase,
    listing && counted(listing.line_count, "line"),
    counted(listing?.tokens.filter((token) => selection.ownsCodeAt(token)).length ?? 0, "line"),
  ];
  const verdict = !data.parsers_agree
    ? "they disagree"
    : descent.accepted
      ? "the same tree"
      : "both reject it";
  const blocks =
    code?.lowered.routines.reduce((sum, routine) => sum + routine.blocks.length, 0) ?? 0;
  return [
    [
      "tokens",
      "Tokens",
      counted(data.token_count, "token"),
      counted(Math.min(selection.end, tokens.length) - selection.first, "token"),
    ],
    [
      "parsers",
      "Parsers",
      `${counted(descent.step_count, "step")} by descent, ${lalr.step_count.toLocaleString("en")} by LALR(1): ${verdict}`,
    ],
    [
      "tree",
      "Tree",
      data.tree && counted(nodes.length, "node"),
      counted(nodes.filter((node) => selection.encloses(node)).length, "node"),
    ],
    [
      "symbols",
      "Symbols and types",
      meaning &&
        `${counted(meaning.declarations.length, "name")} in ${counted(meaning.blocks.length, "scope")}`,
      counted(expressions.filter((one) => selection.encloses(one)).length, "typed expression"),
    ],
    lines("ir", "IR", code?.lowered),
    lines("ir", `IR after -O${data.optimisation}`, code?.optimised),
    [
      "flow",
      "Control flow",
      code && `${counted(blocks, "block")} in ${counted(code.lowered.routines.length, "routine")}`,
    ],
    ["passes", "Passes", data.passes && counted(data.passes.changes.length, "change")],
    lines("assembly", "Assembly", code?.assembly),
    ["run", "Run", data.run && counted(data.run.steps.length, "step")],
  ];
}

const KEYS = [
  ["1 … 8, C, P, R", "open a view"],
  ["← → ↑ ↓", "move in the source, a list or a picture; Tab goes from one to the next"],
  ["← →  Space", "step and play the parsers, the passes or the run"],
  ["L", "large type"],
  ["Esc", "choose nothing, or shrink a pane that fills the window"],
];

/**
 * @param {Recording} recording
 * @param {SourceSelection} selection
 * @returns {View}
 */
export function overview(recording, selection) {
  const { diagnostics, left_out, code } = recording.data;
  const body = html("tbody");
  const table = ruledTable(["Phase", "The whole program", "What you chose"], body);
  table.classList.add("phases");
  const element = pane(
    "From text to machine code",
    null,
    prose(
      left_out && notice(left_out),
      table,
      diagnostics.length > 0 && [
        html("h3", {}, "What the compiler said"),
        ...diagnostics.map(({ text }) => html("pre", {}, text)),
      ],
      html("h3", {}, "Keys"),
      factList(KEYS.map(([keys, use]) => [html("kbd", {}, keys), use])),
    ),
  );
  const update = () =>
    refill(
      body,
      phaseSummaries(recording, selection).map(([id, phase, whole, chosen]) =>
        html(
          "tr",
          {},
          html("th", {}, html("a", { href: `#${id}` }, phase)),
          html("td", whole ? "" : "hint", whole ?? (code ? "not made here" : "not reached")),
          html("td", {}, whole && !selection.isEmpty && chosen),
        ),
      ),
    );
  return { element, update };
}
