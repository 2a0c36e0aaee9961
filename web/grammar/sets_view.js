// Nullable, FIRST and FOLLOW, and how the five methods fare.
import { classes, counted, html, pane, refill, scrollWithin } from "../common/dom.js";
import { entryOf } from "./study.js";

/**
 * @param {import("./study.js").Study} study
 * @param {import("./recorded.js").Method} method
 */
export function verdictOn(study, { key, conflicts }) {
  if (!conflicts) return "too large";
  if (conflicts.count > 0) return `✗ ${counted(conflicts.count, "conflict")}`;
  return study.grammar.methods[key].in_class === "yes" ? "✓ no conflict" : "✓ by precedence";
}

/**
 * @param {string[]} headings
 * @param {HTMLElement} body
 */
function ruledTable(headings, body) {
  return html(
    "table",
    "ruled",
    html(
      "thead",
      {},
      html(
        "tr",
        {},
        headings.map((text) => html("th", {}, text)),
      ),
    ),
    body,
  );
}

/** @param {import("./study.js").Study} study */
function methodsTable(study) {
  return ruledTable(
    ["Method", "States", "This grammar", "This input"],
    html(
      "tbody",
      {},
      study.data.methods.map((method) =>
        html(
          "tr",
          classes({ chosen: method === study.method }),
          html("th", {}, method.title),
          html("td", {}, study.grammar.methods[method.key].states ?? "–"),
          html("td", "unbroken", verdictOn(study, method)),
          html("td", {}, method.verdict),
        ),
      ),
    ),
  );
}

/**
 * @param {import("./study.js").Study} study
 * @returns {import("../common/frame.js").View}
 */
export function setsView(study) {
  const { nonterminals, nullable, first, follow, left_recursion } = study.grammar;
  const body = html("tbody");
  const sheet = html(
    "div",
    { class: "prose", tabindex: 0 },
    ruledTable(["Nonterminal", "Nullable", "FIRST", "FOLLOW"], body),
    left_recursion.length > 0 &&
      html("p", {}, "Left-recursive: ", html("code", {}, left_recursion.flat().join(", "))),
    html("h3", {}, "The five methods"),
    methodsTable(study),
  );
  /** @type {(sets: Record<string, string[]>, name: string) => HTMLElement} */
  const setCell = (sets, name) =>
    html(
      "td",
      {},
      entryOf(sets, name)?.map((member) => study.symbolButton(member)),
    );
  const update = () => {
    const { focus } = study;
    const chosen =
      focus.nonterminal ?? study.grammar.rules[(focus.rule ?? 0) - 1]?.left ?? focus.symbol;
    refill(
      body,
      nonterminals.map((name) =>
        html(
          "tr",
          classes({ lit: name === chosen }),
          html("th", {}, study.symbolButton(name)),
          html("td", {}, nullable.includes(name) ? "yes" : "no"),
          setCell(first, name),
          setCell(follow, name),
        ),
      ),
    );
    scrollWithin(sheet, body.querySelector("tr.lit > th"), 40);
  };
  return { element: pane("FIRST and FOLLOW", null, sheet), update };
}
