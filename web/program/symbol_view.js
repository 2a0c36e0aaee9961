// What each scope declares, and the type of each expression.
import { classes, counted, html } from "../common/dom.js";
import { Rows, columnsOf, columnsPane } from "../common/rows.js";

/**
 * @param {import("./recorded.js").SemaRecord} meaning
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
        symbol.where,
      ];
      return {
        token: tokens[block][i],
        cells: [symbol.name, symbol.kind, symbol.type, details.filter(Boolean).join(", ")],
      };
    }),
  ]);
}

/**
 * @param {Recording} recording
 * @param {import("./recording.js").TypedExpression} expression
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
 * @param {Recording} recording
 * @param {import("./recorded.js").SemaRecord} meaning
 * @param {SourceSelection} selection
 * @returns {View}
 */
export function symbolView(recording, meaning, selection) {
  const rows = symbolRows(meaning);
  /** @param {{token: number}} row */
  const isLit = ({ token }) => selection.holds(token) || token === selection.declaration;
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
      selection.set(token < 0 ? { first: 0, end: 0 } : { first: token, end: token + 1 }, symbols, {
        token,
      });
    },
  );

  const { expressions, tokens } = recording;
  /** @param {import("./recording.js").TypedExpression} one */
  const isSelected = (one) =>
    selection.encloses(one) ||
    (one.declaration === selection.first && selection.end === selection.first + 1);
  /** @type {Rows} */
  const types = new Rows(
    "Types",
    expressions.length,
    (index) => {
      const one = expressions[index];
      return html(
        "div",
        classes({ columns: true, lit: isSelected(one) }),
        columnsOf([
          String(tokens[one.first].line),
          recording.quote(one, 60),
          one.type,
          findingsAbout(recording, one),
        ]),
      );
    },
    (index) => selection.set(expressions[index], types),
  );

  const upper = columnsPane(symbols, {
    title: "Symbols, scope by scope",
    headings: ["Name", "Kind", "Type", "Value, size and storage"],
    widths: "2fr minmax(5.5rem, 2fr) 5fr 5fr",
  });
  const lower = columnsPane(types, {
    title: "The type of each expression",
    headings: ["Line", "Expression", "Type", "Also found"],
    widths: "3rem 4fr 4fr 6fr",
  });
  for (const one of [upper, lower]) one.classList.add("broad");
  const update = () => {
    if (selection.origin !== symbols) symbols.current = rows.findIndex(isLit);
    if (selection.origin !== types) types.current = expressions.findIndex(isSelected);
    for (const list of [symbols, types]) list.show(list.current);
  };
  return { element: html("div", "column", upper, lower), update };
}
