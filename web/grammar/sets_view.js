// Nullable, FIRST and FOLLOW for each nonterminal, and which of the five methods can parse the
// grammar.
import { classes, counted, html, pane } from "../common/dom.js";
import { prose, refill, ruledTable, scrollWithin } from "../common/dom.js";

/**
 * @param {GrammarModel} model
 * @param {import("./recorded.js").Method} method
 */
export function verdictOn(model, { key, conflicts }) {
  if (!conflicts) return "too large";
  if (conflicts.count > 0) return `✗ ${counted(conflicts.count, "conflict")}`;
  return model.grammar.methods[key].in_class === "yes" ? "✓ no conflict" : "✓ by precedence";
}

/** @param {GrammarModel} model */
function methodsTable(model) {
  const rows = model.data.methods.map((method) =>
    html(
      "tr",
      classes({ chosen: method === model.method }),
      html("th", {}, method.title),
      html("td", {}, model.grammar.methods[method.key].states ?? "–"),
      html("td", "unbroken", verdictOn(model, method)),
      html("td", {}, method.verdict),
    ),
  );
  return ruledTable(["Method", "States", "This grammar", "This input"], html("tbody", {}, rows));
}

/**
 * @param {GrammarModel} model
 * @returns {View}
 */
export function setsView(model) {
  const { nonterminals, nullable, left_recursion } = model.grammar;
  const body = html("tbody");
  const sheet = prose(
    ruledTable(["Nonterminal", "Nullable", "FIRST", "FOLLOW"], body),
    left_recursion.length > 0 &&
      html("p", {}, "Left-recursive: ", html("code", {}, left_recursion.flat().join(", "))),
    html("h3", {}, "The five methods"),
    methodsTable(model),
  );
  const update = () => {
    const { selection } = model;
    const chosen =
      selection.nonterminal ??
      model.grammar.rules[(selection.rule ?? 0) - 1]?.left ??
      selection.symbol;
    refill(
      body,
      nonterminals.map((name) =>
        html(
          "tr",
          classes({ lit: name === chosen }),
          html("th", {}, model.symbolButton(name)),
          html("td", {}, nullable.includes(name) ? "yes" : "no"),
          html("td", {}, model.memberButtons("first", name)),
          html("td", {}, model.memberButtons("follow", name)),
        ),
      ),
    );
    scrollWithin(sheet, body.querySelector("tr.lit > th"), 40);
  };
  return { element: pane("FIRST and FOLLOW", null, sheet), update };
}
