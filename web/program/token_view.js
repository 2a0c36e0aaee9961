// The lexer's output: the tokens, one to a row.
import { classes, counted, hint, html, shortened } from "../common/dom.js";
import { Rows, columnsOf, columnsPane } from "../common/rows.js";

/**
 * @param {Recording} recording
 * @param {SourceSelection} selection
 * @returns {View}
 */
export function tokenView({ tokens, data }, selection) {
  /** @type {Rows} */
  const list = new Rows(
    "Tokens",
    tokens.length,
    (index) => {
      const { line, column, id, group, text } = tokens[index];
      return html(
        "div",
        classes({ columns: true, lit: selection.holds(index) }),
        columnsOf([`${line}:${column}`, shortened(text, 200), id, group === "end" ? "" : group]),
      );
    },
    (index) => selection.set({ first: index, end: index + 1 }, list, { token: index }),
  );
  const element = columnsPane(list, {
    title: "Tokens",
    tools: hint(counted(data.token_count, "token")),
    headings: ["Line:column", "As written", "Kind", "Class"],
    widths: "6rem 2fr minmax(7.5rem, 1fr) minmax(4.5rem, 1fr)",
  });
  const update = () => {
    list.current = selection.mainToken;
    list.show(list.current);
  };
  return { element, update };
}
