// What each scope declares, and the type of each expression.
import { classes, counted, html, pane } from "../common/dom.js";
import { Rows } from "../common/rows.js";
import { columnsOf } from "./token_view.js";

/**
 * @param {import("./recorded.js").Meaning} meaning
 * @returns {{token: number, heading?: string, cells: string[]}[]}
 */
function symbolRows({ blocks, declarations }) {
  /** @type {number[][]} */
  const tokens = blocks.map(() => []);
  for (const [block, token] of declarations) tokens[block].push(token);
  return blocks.flatMap(({ kind, name, parent, symbols }, block) => [
    {
      token: -1,
      heading: `${kind} ${name}${parent === null ? "" : `, inside ${blocks[parent].name}`}`,
      cells: [],
    },
    ...symbols.map((symbol, i) => {
      const details = [
        symbol.value && `= ${symbol.value}`,
        symbol.size !== undefined && counted(symbol.size, "byte"),
        symbol.storage,
      ];
      return {
        token: tokens[block][i],
        cells: [symbol.name, symbol.kind, symbol.type, details.filter(Boolean).join(", ")],
      };
    }),
  ]);
}

/**
 * @param {import("./recording.js").Recording} recording
 * @param {import("./recording.js").Typed} expression
 */
function findingsAbout(recording, expression) {
  const { type, usedAs, value, declaration } = expression;
  return [
    value && value !== recording.quote(expression, 60) && `known to be ${value}`,
    usedAs !== type && `converted to ${usedAs}`,
    declaration !== undefined && `declared on line ${recording.tokens[declaration]?.line}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/**
 * @param {import("./recording.js").Recording} recording
 * @param {import("./recorded.js").Meaning} meaning
 * @param {import("./choice.js").Choice} choice
 * @returns {import("../common/frame.js").View}
 */
export function symbolView(recording, meaning, choice) {
  const rows = symbolRows(meaning);
  /** @param {{token: number}} row */
  const isLit = ({ token }) => choice.holds(token) || token === choice.declaration;
  /** @type {Rows} */
  const symbols = new Rows(
    "Symbols",
    rows.length,
    (index) => {
      const { heading, cells } = rows[index];
      return heading
        ? html("div", "heading", heading)
        : html("div", classes({ columns: true, lit: isLit(rows[index]) }), columnsOf(cells));
    },
    (index) => {
      const { token } = rows[index];
      choice.set(token < 0 ? { first: 0, end: 0 } : { first: token, end: token + 1 }, symbols, {
        token,
      });
    },
  );

  const { expressions, tokens } = recording;
  /** @param {import("./recording.js").Typed} one */
  const isChosen = (one) =>
    choice.encloses(one) || (one.declaration === choice.first && choice.end === choice.first + 1);
  /** @type {Rows} */
  const types = new Rows(
    "Types",
    expressions.length,
    (index) => {
      const one = expressions[index];
      return html(
        "div",
        classes({ columns: true, lit: isChosen(one) }),
        columnsOf([
          String(tokens[one.first].line),
          recording.quote(one, 60),
          one.type,
          findingsAbout(recording, one),
        ]),
      );
    },
    (index) => choice.set(expressions[index], types),
  );

  const upper = pane(
    "Symbols, scope by scope",
    null,
    html("div", "columns head", columnsOf(["Name", "Kind", "Type", "Value, size and storage"])),
    symbols.element,
  );
  const lower = pane(
    "The type of each expression",
    null,
    html("div", "columns head", columnsOf(["Line", "Expression", "Type", "Also found"])),
    types.element,
  );
  upper.style.setProperty("--columns", "2fr minmax(5.5rem, 2fr) 5fr 5fr");
  lower.style.setProperty("--columns", "3rem 4fr 4fr 6fr");
  for (const one of [upper, lower]) one.classList.add("broad");
  const update = () => {
    if (choice.origin !== symbols) symbols.current = rows.findIndex(isLit);
    if (choice.origin !== types) types.current = expressions.findIndex(isChosen);
    for (const list of [symbols, types]) list.show(list.current);
  };
  return { element: html("div", "column", upper, lower), update };
}
