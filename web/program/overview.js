// The first view: what each phase made of the program and of the choice, and what went wrong.
import { counted, html, notice, pane, refill } from "../common/dom.js";

/**
 * Why a phase has nothing to show.
 * @param {import("./recording.js").Recording} recording
 * @param {string} what
 * @returns {import("../common/frame.js").View}
 */
export function missingView({ data }, what) {
  const errors = data.diagnostics.filter(({ is_error }) => is_error);
  if (errors.length === 0) return { element: notice(data.left_out) };
  const why = notice(`The program has a mistake, so the compiler made no ${what}.`);
  return {
    element: pane(
      "Errors",
      null,
      html(
        "div",
        "prose",
        why,
        errors.map(({ text }) => html("pre", {}, text)),
      ),
    ),
  };
}

/**
 * @param {import("./recording.js").Recording} recording
 * @param {import("./choice.js").Choice} choice
 * @returns {[id: string, phase: string, whole: string | undefined, chosen?: string][]}
 */
function tally(recording, choice) {
  const { data, nodes, expressions, tokens } = recording;
  const { code, meaning, descent, lalr } = data;
  /** @type {(id: string, phase: string, listing?: import("./recorded.js").Listing) => [string, string, string | undefined, string]} */
  const lines = (id, phase, listing) => [
    id,
    phase,
    listing && counted(listing.line_count, "line"),
    counted(listing?.tokens.filter((token) => choice.yields(token)).length ?? 0, "line"),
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
      counted(Math.min(choice.end, tokens.length) - choice.first, "token"),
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
      counted(nodes.filter((node) => choice.encloses(node)).length, "node"),
    ],
    [
      "symbols",
      "Symbols and types",
      meaning &&
        `${counted(meaning.declarations.length, "name")} in ${counted(meaning.blocks.length, "scope")}`,
      counted(expressions.filter((one) => choice.encloses(one)).length, "typed expression"),
    ],
    lines("ir", "IR", code?.lowered),
    lines("ir", `IR after -O${data.optimisation}`, code?.optimised),
    [
      "flow",
      "Control flow",
      code && `${counted(blocks, "block")} in ${counted(code.lowered.routines.length, "routine")}`,
    ],
    lines("assembly", "Assembly", code?.assembly),
  ];
}

const KEYS = [
  ["1 … 8", "open a view"],
  ["← → ↑ ↓", "move in the source, a list or a picture; Tab goes from one to the next"],
  ["← →  Space", "step and play the parsers; with Shift, a whole token"],
  ["Esc", "choose nothing"],
];

/**
 * @param {import("./recording.js").Recording} recording
 * @param {import("./choice.js").Choice} choice
 * @returns {import("../common/frame.js").View}
 */
export function overview(recording, choice) {
  const { diagnostics, left_out } = recording.data;
  const body = html("tbody");
  const headings = ["Phase", "The whole program", "What you chose"].map((text) =>
    html("th", {}, text),
  );
  const element = pane(
    "From text to machine code",
    null,
    html(
      "div",
      { class: "prose", tabindex: 0 },
      left_out && notice(left_out),
      html("table", "ruled phases", html("thead", {}, html("tr", {}, headings)), body),
      diagnostics.length > 0 && [
        html("h3", {}, "What the compiler said"),
        ...diagnostics.map(({ text }) => html("pre", {}, text)),
      ],
      html("h3", {}, "Keys"),
      html(
        "dl",
        "facts",
        KEYS.flatMap(([keys, use]) => [html("dt", {}, html("kbd", {}, keys)), html("dd", {}, use)]),
      ),
    ),
  );
  const update = () =>
    refill(
      body,
      tally(recording, choice).map(([id, phase, whole, chosen]) =>
        html(
          "tr",
          {},
          html("th", {}, html("a", { href: `#${id}` }, phase)),
          html("td", whole ? "" : "hint", whole ?? "not reached"),
          html("td", {}, whole && !choice.isEmpty && chosen),
        ),
      ),
    );
  return { element, update };
}
