// The rules, and the transition tables of the two DFAs.
import { html, notice, pane, prose, refill, ruledTable } from "../common/dom.js";
import { startNames } from "./picture.js";

/** @typedef {import("./recorded.js").Recorded} Recorded */

const MAX_CELLS = 60_000;

/** @type {(headings: string[], rows: (string | number)[][]) => HTMLElement} */
function tableOf(headings, rows) {
  const cells = rows.map((row) => row.map((text) => html("td", {}, text)));
  const lines = cells.map((row) => html("tr", {}, row));
  return ruledTable(headings, html("tbody", {}, lines));
}

/** @param {Recorded} data */
function rulesTable({ rules, conditions }) {
  const hasConditions = conditions.length > 1;
  return tableOf(
    ["Rule", "Pattern", "Token", ...(hasConditions ? ["Active in"] : [])],
    rules.map((rule) => [
      rule.number,
      rule.pattern,
      rule.name,
      ...(hasConditions ? [rule.conditions.join(" ")] : []),
    ]),
  );
}

/** @type {(data: Recorded, dfa: import("./recorded.js").Dfa) => HTMLElement} */
function transitionTable({ rules }, dfa) {
  const { states, columns, dead } = dfa;
  if (states.length * columns.length > MAX_CELLS)
    return notice("This table is too large for the page. The command line can print it.");
  const rows = states.map(({ id, name, rule, transitions }) => {
    const targets = columns.map(({ ranges: [[letter]] }) => {
      const edge = transitions.find(({ ranges }) =>
        ranges.some(([first, last]) => first <= letter && letter <= last),
      );
      return edge ? states[edge.to].name : "";
    });
    const token = rule && (rules.length > 1 ? `${rule} ${rules[rule - 1].name}` : "yes");
    const start = startNames(dfa, id);
    return [
      start ? `${name} (${start})` : name,
      token || (id === dead ? "never: dead" : ""),
      ...targets,
    ];
  });
  return tableOf(["State", "Accepts", ...columns.map(({ on }) => on)], rows);
}

/** @type {(data: Recorded, side: HTMLElement) => View} */
export function tablesView(data, side) {
  /** @type {(title: string, content: HTMLElement) => HTMLElement[]} */
  const section = (title, content) => [html("h3", {}, title), content];
  const content = prose(
    data.read_as.length > 0 &&
      section("In the notation of lex", html("pre", {}, data.read_as.join("\n"))),
    data.alphabet && html("p", {}, `The alphabet Σ is ${data.alphabet}.`),
    data.rules.length > 1 && section("The rules", rulesTable(data)),
    section("The DFA", transitionTable(data, data.dfa)),
    section("The minimal DFA", transitionTable(data, data.minimal)),
  );
  content.classList.add("transitions");
  return { element: pane("Tables", null, content), update: () => refill(side) };
}
